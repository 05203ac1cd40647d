package edrsr.graph.citation.resolution;

import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.LawNumber;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells which law a reference means, from the catalog and from what the same text says elsewhere. */
final class LawResolver {
    private final ActIndex acts;
    private final @Nullable LocalDate date;

    /** What the text gives with each number, and with each title. */
    private final Map<Integer, String> fullNumbers = new HashMap<>();

    private final Map<Integer, ActRef.Law> titledByDigits = new HashMap<>();
    private final NavigableMap<String, ActRef.Law> titledInText = new TreeMap<>();
    private final List<ActRef.Law> withTitles = new ArrayList<>();
    private final Map<String, Optional<ActRef.Law>> numberedByTitle = new HashMap<>();

    /** One reference is asked about several times, and one title is often written many times. */
    private final IdentityHashMap<ActRef.Law, @Nullable Editions> meant = new IdentityHashMap<>(0);

    private final Map<String, String> keys = new HashMap<>();

    LawResolver(ActIndex acts, List<Mention> mentions, @Nullable LocalDate date) {
        this.acts = acts;
        this.date = date;
        for (Mention mention : mentions) {
            if (mention instanceof Mention.OfAct named && named.act() instanceof ActRef.Law law) {
                remember(law);
            }
        }
    }

    /** The law meant, or null if the reference does not tell one. */
    @Nullable
    Editions of(ActRef.Law written) {
        Editions known = meant.get(written);
        if (known == null) {
            known = resolve(written);
            meant.put(written, known);
        }
        return known;
    }

    private @Nullable Editions resolve(ActRef.Law written) {
        ActRef.Law law = asOfDate(written);
        List<Act> titled = law.titled();
        LawNumber number = law.number();
        if (number == null) {
            return byTitle(law);
        }
        Act act = byNumber(law, number);
        if (!titled.isEmpty() && !isSeries(titled) && !titled.contains(act)) {
            // Titles are mistyped less often than numbers, but a law that the catalog lacks may share a title.
            Act same = member(titled, number.digits(), law.adopted());
            return same != null
                    ? Editions.only(same)
                    : law.adopted() == null ? Editions.choose(titled, law.hint(), date) : Editions.only(act);
        }
        return act.kind() == Act.Kind.LAW
                ? Editions.only(act)
                : Editions.choose(acts.catalog.editions(act.name()), law.hint(), date);
    }

    /** The law that has the number of this reference. */
    Act byNumber(ActRef.Law law, LawNumber number) {
        Act titled =
                isSeries(law.titled()) && number.full() != null ? null : member(law.titled(), number.digits(), null);
        if (titled != null) {
            return titled;
        }
        String full = number.full() != null ? number.full() : fullNumbers.get(number.digits());
        ActRef.Law told = hasTitle(law) ? law : titledByDigits.getOrDefault(number.digits(), law);
        LawNumber toldNumber = told.number();
        if (full != null && toldNumber != null && toldNumber.full() != null && !full.equals(toldNumber.full())) {
            told = law;
        }
        Act known = full != null ? acts.withNumber(full) : member(told.titled(), number.digits(), null);
        if (known == null && full == null && !hasTitle(told)) {
            known = onlyWithDigits(number.digits(), law.adopted());
        }
        if (known != null) {
            return known;
        }
        return unknown(
                told.titled().isEmpty() ? told.title() : told.titled().get(0).name(),
                full != null ? full : Integer.toString(number.digits()),
                full != null);
    }

    /** A title that the catalog has only for later laws is that of a predecessor which it lacks. */
    private ActRef.Law asOfDate(ActRef.Law law) {
        LocalDate adopted = law.titled().isEmpty() ? null : law.titled().get(0).adopted();
        return date != null && adopted != null && adopted.isAfter(date)
                ? new ActRef.Law(List.of(), law.titled().get(0).name(), law.number(), law.adopted(), law.hint())
                : law;
    }

    private @Nullable Editions byTitle(ActRef.Law law) {
        Act dated = member(law.titled(), -1, law.adopted());
        if (dated != null) {
            return Editions.only(dated);
        }
        ActRef.Law numbered = hasTitle(law)
                ? numberedByTitle.getOrDefault(titleKey(law), Optional.empty()).orElse(null)
                : null;
        if (numbered != null && law.titled().size() != 1 && law.hint().among(law.titled()) == null) {
            return of(numbered);
        }
        if (isSeries(law.titled())) {
            return Editions.only(unknown(law.titled().get(0).name(), null, false));
        }
        if (!law.titled().isEmpty()) {
            return Editions.choose(law.titled(), law.hint(), date);
        }
        ActRef.Law full = law.title() == null || LawTitles.isAboutAnotherAct(law.title()) ? null : inFull(law.title());
        if (full != null && !asOfDate(full).titled().isEmpty()) {
            return of(full);
        }
        return law.title() == null ? null : Editions.only(unknown(law.title(), null, false));
    }

    /** «Про оренду», where the text has one title that goes on from those words. */
    private ActRef.@Nullable Law inFull(String title) {
        String start = keyOf(title) + " ";
        if (titledInText.isEmpty()) {
            withTitles.forEach(law -> titledInText.putIfAbsent(
                    keyOf(
                            law.title() != null
                                    ? law.title()
                                    : law.titled().get(0).name()),
                    law));
        }
        Iterator<ActRef.Law> longer =
                titledInText.subMap(start, start + Character.MAX_VALUE).values().iterator();
        ActRef.Law first = longer.hasNext() ? longer.next() : null;
        return first == null || longer.hasNext() || first.titled().isEmpty() ? null : first;
    }

    private String keyOf(String title) {
        return keys.computeIfAbsent(title, LawTitles::key);
    }

    /** Laws that amend or ratify share their titles by the hundred, and are no editions of one law. */
    private static boolean isSeries(List<Act> titled) {
        return titled.size() > 1 && LawTitles.isAboutAnotherAct(titled.get(0).name());
    }

    private void remember(ActRef.Law law) {
        if (hasTitle(law)) {
            withTitles.add(law);
        }
        LawNumber number = law.number();
        if (number != null && number.full() != null) {
            fullNumbers.putIfAbsent(number.digits(), number.full());
        }
        if (number != null && hasTitle(law)) {
            titledByDigits.putIfAbsent(number.digits(), law);
            // With two laws of one title in the text, a mention without a number may mean either.
            numberedByTitle.merge(
                    titleKey(law),
                    Optional.of(law),
                    (earlier, same) ->
                            earlier.filter(e -> e.number() != null && e.number().digits() == number.digits()));
        }
    }

    private static boolean hasTitle(ActRef.Law law) {
        return law.title() != null || !law.titled().isEmpty();
    }

    private String titleKey(ActRef.Law law) {
        return law.title() != null ? keyOf(law.title()) : law.titled().get(0).name();
    }

    private static @Nullable Act member(List<Act> laws, int digits, @Nullable LocalDate adopted) {
        for (Act act : laws) {
            String number = act.number();
            if ((number != null && LawNumber.digitsOf(number) == digits)
                    || (adopted != null && adopted.equals(act.adopted()))) {
                return act;
            }
        }
        return null;
    }

    /** Each convocation counts from 1, so digits alone tell a law only if one law in the catalog can be meant. */
    private @Nullable Act onlyWithDigits(int digits, @Nullable LocalDate adopted) {
        List<Act> possible = acts.withDigits(digits).stream()
                .filter(act -> act.kind() == Act.Kind.LAW)
                .filter(act -> adopted != null ? adopted.equals(act.adopted()) : date == null || act.hadBegunBy(date))
                .toList();
        // The catalog's own laws are the much-cited ones, which are what digits alone are used for.
        List<Act> likely =
                possible.stream().filter(act -> !acts.isOnlyFromCard(act)).toList();
        return likely.size() == 1 ? likely.get(0) : possible.size() == 1 ? possible.get(0) : null;
    }

    private Act unknown(@Nullable String title, @Nullable String number, boolean isFull) {
        String name = title != null ? title : "Закон № " + number;
        String key = isFull && number != null ? number : title != null ? keyOf(title) : "№ " + number;
        return Act.unknownLaw(key, name, number);
    }
}
