package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Completes each mention of a by-law from the others of its text, and drops those that point at none. */
final class BylawJoining {
    /** In by-laws, how many of those named last a mention may be. It bounds the time. */
    private static final int REACH = 60;

    /** So many first words tell a title from the others of one text. */
    private static final int TELLING_WORDS = 3;

    /** One by-law of the text. */
    private static final class Known {
        final BylawMention facts;
        final Set<String> names = new HashSet<>();

        @Nullable
        String key;

        Known(BylawMention first) {
            facts = new BylawMention(first.kind);
            facts.strength = first.strength;
            facts.first = first.first;
        }

        void take(BylawMention mention) {
            facts.issuer = facts.issuer != null ? facts.issuer : mention.issuer;
            facts.number = facts.number != null ? facts.number : mention.number;
            facts.date = facts.date != null ? facts.date : mention.date;
            boolean isBetter = facts.title == null
                    || (facts.isTitleOpen && !mention.isTitleOpen)
                    || (facts.title.startsWith("Про ")
                            && !mention.isTitleOpen
                            && mention.title != null
                            && !mention.title.startsWith("Про "));
            if (mention.title != null && isBetter && mention.strength != BylawMention.Strength.POINTER) {
                facts.title = mention.title;
                facts.isTitleOpen = mention.isTitleOpen;
                facts.kind = mention.kind;
                key = mention.titleKey();
            }
            names.add(mention.kind);
            if (mention.alias != null) {
                facts.alias = mention.alias;
                names.add(mention.alias);
            }
        }
    }

    private final List<Known> known = new ArrayList<>();
    private final Map<BylawMention, Known> meaning = new HashMap<>();

    private BylawJoining() {}

    /** The mentions are in the order of the text. */
    static void addTo(List<Authority> sources, List<BylawMention> mentions, Tokens tokens) {
        BylawJoining joining = new BylawJoining();
        // Those that say most come first, so that a short name before the full one finds it too.
        joining.join(mentions, one -> one.number != null && one.issuer != null);
        joining.join(
                mentions, one -> one.number == null && (one.date != null || (one.title != null && !one.isTitleOpen)));
        joining.join(mentions, one -> one.number != null && one.issuer == null);
        Map<String, Known> lastOfName = new HashMap<>();
        Map<String, Known> aliased = new HashMap<>();
        for (BylawMention mention : mentions) {
            if (mention.number == null && mention.date == null && (mention.title == null || mention.isTitleOpen)) {
                joining.point(mention, aliased.getOrDefault(mention.kind, lastOfName.get(mention.kind)));
            }
            Known meant = joining.meaning.get(mention);
            if (meant == null) {
                continue;
            }
            meant.names.forEach(name -> lastOfName.put(name, meant));
            lastOfName.put(Titles.actOf(meant.facts.issuer), meant);
            if (mention.alias != null) {
                aliased.put(mention.alias, meant);
            }
        }
        for (BylawMention mention : mentions) {
            Known meant = joining.meaning.get(mention);
            if (meant != null && meant.facts.strength != BylawMention.Strength.FOREIGN) {
                BylawMention all = meant.facts;
                sources.add(new Authority.Bylaw(
                        all.issuer,
                        all.number,
                        all.date,
                        all.title,
                        all.kind,
                        mention.points,
                        Spans.of(tokens, mention.first, mention.next)));
            }
        }
    }

    private void join(List<BylawMention> mentions, Predicate<BylawMention> which) {
        for (BylawMention mention : mentions) {
            if (which.test(mention)) {
                join(mention);
            }
        }
    }

    private void join(BylawMention mention) {
        Known same = mention.number != null ? byNumber(mention) : null;
        same = same != null ? same : byTitle(mention);
        if (same == null && mention.strength != BylawMention.Strength.POINTER) {
            same = new Known(mention);
            known.add(same);
        }
        if (same != null) {
            same.take(mention);
            meaning.put(mention, same);
        }
    }

    /** A bare «Порядку» is the one that the text said it would call so, or else the last one. */
    private void point(BylawMention mention, @Nullable Known last) {
        Known same = mention.title == null ? null : byTitle(mention);
        if (same == null
                && mention.title != null
                && mention.strength != BylawMention.Strength.POINTER
                && (last == null
                        || mention.points.isEmpty()
                        || mention.alias != null
                        || !mention.kind.equals(last.facts.alias))) {
            join(mention);
        } else if (same != null || (last != null && !mention.points.isEmpty())) {
            meaning.put(mention, requireNonNullElse(same, last));
        }
    }

    /** Numbers start again each year, so with two of one number the kind or the nearer one tells. */
    private @Nullable Known byNumber(BylawMention mention) {
        Known best = null;
        for (Known one : recent()) {
            BylawMention facts = one.facts;
            boolean fits = requireNonNull(mention.number).equalsIgnoreCase(facts.number)
                    && (mention.date == null || facts.date == null || mention.date.getYear() == facts.date.getYear())
                    && (mention.issuer == null || facts.issuer == null || mention.issuer.equals(facts.issuer));
            if (fits
                    && (best == null
                            || (one.names.contains(mention.kind) == best.names.contains(mention.kind)
                                    ? facts.first < mention.first
                                    : one.names.contains(mention.kind)))) {
                best = one;
            }
        }
        return best;
    }

    private @Nullable Known byTitle(BylawMention mention) {
        String key = known.isEmpty() ? null : mention.titleKey();
        Known best = null;
        int most = 0;
        for (Known one : recent()) {
            boolean contradicts = (mention.number != null && one.facts.number != null)
                    || (mention.date != null && one.facts.date != null && !mention.date.equals(one.facts.date));
            if (contradicts) {
                continue;
            }
            if (key == null || one.key == null) {
                best = best == null && mention.date != null && mention.date.equals(one.facts.date) ? one : best;
                continue;
            }
            int shared = Titles.sharedWords(key, one.key);
            boolean isCut = key.startsWith(one.key) || one.key.startsWith(key);
            boolean isOpen = mention.isTitleOpen || one.facts.isTitleOpen;
            if (shared > most && (isCut || (isOpen && shared >= TELLING_WORDS))) {
                best = one;
                most = shared;
            }
        }
        return best;
    }

    private List<Known> recent() {
        return known.subList(Math.max(0, known.size() - REACH), known.size());
    }
}
