package edrsr.graph.citation.grammar;

import edrsr.graph.citation.text.Letters;
import edrsr.graph.citation.text.Text;
import edrsr.graph.citation.token.Token;
import edrsr.graph.citation.token.Tokens;
import edrsr.graph.legislation.Act;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds «ЦК України» where it stands with no article, since «цього Кодексу» may point at it. An abbreviation is no anchor, so it is
 * sought only in the text that leads up to such a pointer.
 */
final class AbbreviatedCodes {
    /** In characters, how far before a pointer. */
    private static final int REACH = 1200;

    /** In letters. «ПК» or «ЖК» without «України» is as often a computer or a housing estate. */
    private static final int SHORTEST_ALONE = 3;

    private final Tokens tokens;
    private final ActRule acts;

    AbbreviatedCodes(Tokens tokens, ActRule acts) {
        this.tokens = tokens;
        this.acts = acts;
    }

    /** The mentions, with those codes in their places. */
    List<Mention> among(List<Mention> mentions) {
        List<Mention> all = new ArrayList<>(mentions.size());
        int pointer = 0;
        int readUpTo = 0;
        for (int i = 0; i < mentions.size(); i++) {
            while (pointer < mentions.size() && (pointer < i || !pointsAtCode(mentions.get(pointer)))) {
                pointer++;
            }
            if (pointer == mentions.size()) {
                all.addAll(mentions.subList(i, pointer));
                break;
            }
            Mention next = mentions.get(i);
            read(Math.max(readUpTo, mentions.get(pointer).start() - REACH), next.start(), all);
            all.add(next);
            readUpTo = Math.max(readUpTo, next.end());
        }
        return all;
    }

    private static boolean pointsAtCode(Mention mention) {
        return mention instanceof Mention.Articles list
                && (list.act() == ActRef.Pointer.THIS_CODE || list.act() == ActRef.Pointer.SAID_CODE);
    }

    private void read(int from, int to, List<Mention> found) {
        Text text = tokens.text;
        for (int at = from; at < to; at++) {
            if (!Character.isUpperCase(text.at(at))
                    || Letters.isLetter(text.folded(at - 1))
                    || !(Character.isUpperCase(text.at(at + 1)) || Character.isUpperCase(text.at(at + 2)))) {
                continue;
            }
            tokens.moveTo(at);
            Parsed<ActRef> act = tokens.width(0) >= SHORTEST_ALONE || tokens.is(1, Token.UKRAINE) ? acts.at(0) : null;
            if (act != null
                    && act.value() instanceof ActRef.Named named
                    && named.editions().get(0).kind() == Act.Kind.CODE
                    && tokens.end(act.next() - 1) <= to) {
                int end = tokens.end(act.next() - 1);
                found.add(new Mention.OfAct(named, tokens.is(-1, Token.EDITION), at, end));
                at = end;
            }
        }
    }
}
