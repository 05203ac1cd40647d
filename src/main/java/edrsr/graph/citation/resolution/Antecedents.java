package edrsr.graph.citation.resolution;

import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.Numbering;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Text;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which act «цього Кодексу» or a bare «стаття 54» means from the acts named around it, or declines. */
final class Antecedents extends Rule {
    /** In sentences, how long an act stays the one that is being set out. */
    private static final int NEAR = 3;

    /** In sentences, how far away an act may be when something more ties an article to it. */
    private static final int FAR = 2 * NEAR;

    /** Every act has numbers up to this, so among them closeness says little. */
    private static final int LOW_NUMBERS = 50;

    /** A guess from context is believed up to this many times the last article on record. */
    private static final double BEYOND_RECORD = 1.5;

    /** In tokens, how far back the opening quote of a quotation is looked for. */
    private static final int LONGEST_QUOTATION = 110;

    /** In mentions, how far an antecedent is looked for. It bounds the time. */
    private static final int REACH = 60;

    /** How far in number an article may lie from the one before, to be read as going on with the same chapter. */
    private static final int SAME_CHAPTER = 25;

    /**
     * An act at its place in the text.
     *
     * @param act null for one that was named and not understood
     * @param article the number of the last article that was cited with it there, or 0
     */
    record Place(@Nullable Editions act, Act.Kind kind, int article, boolean isAmending, int first, int next) {}

    private final List<Place> places;
    private final Editions humanRightsConvention;

    /** The last act so far that stands alone in its line, and how many places were looked at for it. */
    private @Nullable Place heading;

    private int placesSeen;

    /** @param places the acts that the text names, in its order */
    Antecedents(Tokens tokens, List<Place> places, Editions humanRightsConvention) {
        super(tokens);
        this.places = places;
        this.humanRightsConvention = humanRightsConvention;
    }

    /** @param next the index of the first place after the list */
    @Nullable
    Editions resolve(ActRef.Pointer pointer, Mention.Articles list, int next) {
        return switch (pointer) {
            case THIS_CODE -> {
                // A code does not name itself, so one that is named inside a quotation is not its source.
                int first =
                        next > 0 && places.get(next - 1).kind() == Act.Kind.CODE ? firstInQuotation(list, next) : next;
                yield first < next ? fitting(previous(first, Act.Kind.CODE), list) : thisCode(list, next);
            }
            case SAID_CODE -> actOf(previous(next, Act.Kind.CODE));
            case THIS_LAW, LAW -> law(list, next, pointer == ActRef.Pointer.LAW);
            case HEADING -> fitting(headingBefore(next), list);
            case CONVENTION -> convention(list, next);
            case NONE, NONE_BUT_QUOTED -> bare(list, next, pointer == ActRef.Pointer.NONE_BUT_QUOTED);
            case NONE_IN_BRACKETS -> inBrackets(list, next);
            case ITS ->
                next > 0 && distance(places.get(next - 1).next(), list.first()) <= 1 && fits(places.get(next - 1), list)
                        ? places.get(next - 1).act()
                        : null;
            case UNKNOWN_CODE, UNKNOWN_LAW, UNKNOWN_TREATY, UNKNOWN, NOT_LEGISLATION -> null;
        };
    }

    /**
     * «цього Кодексу» stands in a quotation from a code, whose source opens the sentence, closes it in brackets, or was
     * given shortly before.
     */
    private @Nullable Editions thisCode(Mention.Articles list, int next) {
        Place before = previous(next, Act.Kind.CODE);
        Place after = following(next, Act.Kind.CODE);
        Place opening = null;
        for (int i = next - 1;
                i >= Math.max(0, next - REACH) && distance(places.get(i).next(), list.first()) == 0;
                i--) {
            opening = places.get(i).kind() == Act.Kind.CODE ? places.get(i) : opening;
        }
        if (opening != null) {
            return fits(opening, list) ? opening.act() : actOf(before);
        }
        if (after != null && distance(list.next(), after.first()) == 0 && closesBracket(after)) {
            return after.act();
        }
        if (before == null) {
            return after != null && distance(list.next(), after.first()) <= 1 ? after.act() : null;
        }
        return fits(before, list) && (distance(before.next(), list.first()) <= FAR || isSame(before, after))
                ? before.act()
                : null;
    }

    /**
     * «Згідно з Конституцією України … (частина перша статті 8)»: the one act that the sentence has named. A summary of the
     * Constitution often runs on into the next sentence.
     */
    private @Nullable Editions inBrackets(Mention.Articles list, int next) {
        Place before = next == 0 ? null : places.get(next - 1);
        if (before == null || !fits(before, list)) {
            return null;
        }
        for (int i = next - 2;
                i >= Math.max(0, next - REACH) && distance(places.get(i).next(), list.first()) == 0;
                i--) {
            if (!isSame(before, places.get(i))) {
                return null;
            }
        }
        return distance(before.next(), list.first()) <= (before.kind() == Act.Kind.CONSTITUTION ? 1 : 0)
                ? before.act()
                : null;
    }

    /** The index of the first place inside the quotation in which a list stands; {@code next} if there is none. */
    private int firstInQuotation(Mention.Articles list, int next) {
        int depth = 0;
        for (int at = list.first() - 1; at >= Math.max(0, list.first() - LONGEST_QUOTATION); at--) {
            depth += is(at, Token.QUOTE) ? closing(tokens.start(at)) : 0;
            if (depth < 0) {
                int first = next;
                while (first > 0 && places.get(first - 1).first() > at) {
                    first--;
                }
                return first;
            }
        }
        return next;
    }

    /** 1 for a mark that closes a quotation, -1 for one that opens it. Its place tells which, as typists mix the kinds. */
    private int closing(int at) {
        Text text = tokens.text;
        char mark = text.at(at);
        if ("«»„“”\"".indexOf(mark) < 0) {
            return 0;
        }
        boolean followsWord = Character.isLetterOrDigit(text.at(at - 1));
        boolean leadsWord = Character.isLetterOrDigit(text.at(at + 1));
        if (followsWord != leadsWord) {
            return followsWord ? 1 : -1;
        }
        // Between two letters it is an apostrophe.
        return followsWord ? 0 : mark == '«' || mark == '„' ? -1 : 1;
    }

    /** «Кримінальний кодекс України» in a line of its own, as in «Витяг з Кримінального кодексу України:». */
    private @Nullable Place headingBefore(int next) {
        for (; placesSeen < next; placesSeen++) {
            Place place = places.get(placesSeen);
            boolean isAlone =
                    place.article() == 0 && at(place.first(), "¶ || ¶ !¶{2} @") && at(place.next(), ":|.? ¶|(");
            heading = isAlone ? place : heading;
        }
        return heading;
    }

    /** A bare «Закону» passes over a law that was named only as amending another. */
    private @Nullable Editions law(Mention.Articles list, int next, boolean isBare) {
        int end = next;
        while (isBare
                && end > Math.max(0, next - REACH)
                && (places.get(end - 1).isAmending() || places.get(end - 1).kind() != Act.Kind.LAW)) {
            end--;
        }
        Place before = previous(end, Act.Kind.LAW);
        Place after = following(next, Act.Kind.LAW);
        if (after != null
                && distance(list.next(), after.first()) == 0
                && closesBracket(after)
                && (before == null || distance(before.next(), list.first()) > 0)) {
            return after.act();
        }
        return fitting(before, list);
    }

    private @Nullable Editions convention(Mention.Articles list, int next) {
        for (int i = next - 1; i >= Math.max(0, next - REACH); i--) {
            Editions act = places.get(i).act();
            if (places.get(i).kind() == Act.Kind.TREATY
                    && (act == null || act.chosen().name().startsWith("Конвенція"))) {
                return distance(places.get(i).next(), list.first()) > 0 && isOfEuropeanCourt(list)
                        ? humanRightsConvention
                        : act;
            }
        }
        return humanRightsConvention;
    }

    /** That court applies its own convention, whichever the text has named before. */
    private boolean isOfEuropeanCourt(Mention.Articles list) {
        int start = Math.max(tokens.sentenceStart(list.first()), list.first() - LONGEST_QUOTATION);
        return has("єспл || європейськ*&^ суд*", start, list.first());
    }

    /**
     * A bare article is taken only where it is set out soon after an act, and something more ties it to that: the act is
     * also the next to be named, or the number is close to that of the article before.
     */
    private @Nullable Editions bare(Mention.Articles list, int next, boolean isQuoted) {
        Place before = next == 0 ? null : places.get(next - 1);
        if (!isQuoted || before == null || distance(before.next(), list.first()) > NEAR || !fits(before, list)) {
            return null;
        }
        Place after = next == places.size() ? null : places.get(next);
        boolean between = after != null && isSame(before, after) && distance(list.next(), after.first()) <= FAR;
        int step = list.items().get(0).chain().get(0).base() - before.article();

        return between || (before.article() > LOW_NUMBERS && Math.abs(step) <= SAME_CHAPTER) ? before.act() : null;
    }

    private @Nullable Place previous(int next, Act.Kind kind) {
        for (int i = next - 1; i >= Math.max(0, next - REACH); i--) {
            if (places.get(i).kind() == kind) {
                return places.get(i);
            }
        }
        return null;
    }

    private @Nullable Place following(int next, Act.Kind kind) {
        for (int i = next; i < Math.min(places.size(), next + REACH); i++) {
            if (places.get(i).kind() == kind) {
                return places.get(i);
            }
        }
        return null;
    }

    private boolean closesBracket(Place place) {
        return is(place.next(), Token.CLOSE);
    }

    private static boolean fits(Place place, Mention.Articles list) {
        Editions act = place.act();
        if (act == null) {
            return false;
        }
        // A plain citation is believed far beyond the record of a law; a guess from context is not.
        ArticleReader.Reading reading = ArticleReader.read(list.items().get(0), act);
        Numbering numbering = reading.act().numbering();
        return reading.doubt() == null
                && (!numbering.isKnown() || reading.articles().get(0).base() <= numbering.last() * BEYOND_RECORD);
    }

    private static boolean isSame(Place one, @Nullable Place other) {
        Editions act = one.act();
        Editions otherAct = actOf(other);
        return act != null
                && otherAct != null
                && act.chosen().name().equals(otherAct.chosen().name());
    }

    private static @Nullable Editions fitting(@Nullable Place place, Mention.Articles list) {
        return place != null && fits(place, list) ? place.act() : null;
    }

    private static @Nullable Editions actOf(@Nullable Place place) {
        return place == null ? null : place.act();
    }

    private int distance(int from, int to) {
        return tokens.sentenceOf(to) - tokens.sentenceOf(from);
    }
}
