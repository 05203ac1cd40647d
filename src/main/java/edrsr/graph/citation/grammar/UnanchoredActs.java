package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds «ЦК України» or «Загальна декларація прав людини» where it stands with no article, since «цього Кодексу» or an article in
 * brackets may point at it. Such a name has no anchor, so it is sought only in the text that leads up to a pointer.
 */
final class UnanchoredActs {
    /** In characters, how far before a pointer. */
    private static final int REACH = 1200;

    /** In letters. «ПК» or «ЖК» without «України» is as often a computer or a housing estate. */
    private static final int SHORTEST_ALONE = 3;

    private static final Set<Act.Kind> KINDS = Set.of(Act.Kind.CODE, Act.Kind.TREATY);

    private final Tokens tokens;
    private final ActRule acts;

    UnanchoredActs(Tokens tokens, ActRule acts) {
        this.tokens = tokens;
        this.acts = acts;
    }

    /** The mentions, with those acts in their places. */
    List<Mention> among(List<Mention> mentions) {
        List<Mention> all = new ArrayList<>(mentions.size());
        int pointer = 0;
        int readUpTo = 0;
        for (int i = 0; i < mentions.size(); i++) {
            while (pointer < mentions.size() && (pointer < i || !pointsBack(mentions.get(pointer)))) {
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

    private static boolean pointsBack(Mention mention) {
        return mention instanceof Mention.Articles list
                && (list.act() == ActRef.Pointer.THIS_CODE
                        || list.act() == ActRef.Pointer.SAID_CODE
                        || list.act() == ActRef.Pointer.NONE_IN_BRACKETS);
    }

    private void read(int from, int to, List<Mention> found) {
        Text text = tokens.text;
        for (int at = from; at < to; at++) {
            if (!Character.isUpperCase(text.at(at)) || Letters.isLetter(text.folded(at - 1))) {
                continue;
            }
            tokens.moveTo(at);
            Parsed<ActRef> act = tokens.width(0) >= SHORTEST_ALONE || tokens.is(1, Token.UKRAINE) ? acts.at(0) : null;
            if (act != null
                    && act.value() instanceof ActRef.Named named
                    && KINDS.contains(named.editions().get(0).kind())
                    && tokens.end(act.next() - 1) <= to) {
                int end = tokens.end(act.next() - 1);
                found.add(new Mention.OfAct(named, tokens.is(-1, Token.EDITION), at, end));
                at = end;
            }
        }
    }
}
