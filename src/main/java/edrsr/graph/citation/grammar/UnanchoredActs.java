package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds «ЦК України» or «Загальна декларація прав людини» where it stands with no article, since «цього Кодексу» or an article in
 * brackets may point at it. Such a name has no anchor, so it is sought only in the text that leads up to a pointer.
 */
final class UnanchoredActs extends Rule {
    /** In characters, how far before a pointer. */
    private static final int REACH = 1200;

    /** «ПК» or «ЖК» without «України» is as often a computer or a housing estate. */
    private static final String MAY_BEGIN_NAME = "!≤2 || _ UKRAINE";

    private final ActRule acts;

    UnanchoredActs(Tokens tokens, ActRule acts) {
        super(tokens);
        this.acts = acts;
    }

    /** The mentions, with those acts in their places. */
    List<Mention> among(List<Mention> mentions) {
        int pointer = nextPointer(mentions, 0);
        if (pointer == mentions.size()) {
            return mentions;
        }
        List<Mention> all = new ArrayList<>(mentions.size());
        int readUpTo = 0;
        for (int i = 0; i < mentions.size(); i++) {
            pointer = pointer < i ? nextPointer(mentions, i) : pointer;
            Mention next = mentions.get(i);
            if (pointer < mentions.size()) {
                int floor = tokens.start(mentions.get(pointer).first()) - REACH;
                int from = Math.min(next.first(), Math.max(readUpTo, tokens.at(floor)));
                read(from, next.first(), all);
            }
            all.add(next);
            readUpTo = Math.max(readUpTo, next.next());
        }
        return all;
    }

    private static int nextPointer(List<Mention> mentions, int from) {
        int next = from;
        while (next < mentions.size() && !pointsBack(mentions.get(next))) {
            next++;
        }
        return next;
    }

    private static boolean pointsBack(Mention mention) {
        return mention instanceof Mention.Articles list
                && list.act() instanceof ActRef.Pointer pointer
                && switch (pointer) {
                    case THIS_CODE, SAID_CODE, NONE_IN_BRACKETS, HEADING -> true;
                    default -> false;
                };
    }

    private void read(int from, int to, List<Mention> found) {
        for (int i = from; i < to; i++) {
            Parsed<ActRef> act = tokens.isCapitalised(i) && at(i, MAY_BEGIN_NAME) ? acts.at(i) : null;
            if (act != null && act.value() instanceof ActRef.Named named && act.next() <= to) {
                Act.Kind kind = named.editions().get(0).kind();
                if (kind == Act.Kind.CODE || kind == Act.Kind.TREATY) {
                    found.add(new Mention.OfAct(
                            named,
                            follows(i, "EDITION") ? Mention.Standing.OF_EDITION : Mention.Standing.NAMED,
                            i,
                            act.next()));
                    i = act.next() - 1;
                }
            }
        }
    }
}
