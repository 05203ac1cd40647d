package edrsr.graph.answer.draft;

import static java.util.Objects.requireNonNull;

import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.LawNumber;
import edrsr.graph.citation.resolution.LawTitles;
import edrsr.graph.law.NumberedLaw;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.RadaIds;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds a law's title, number and day against each other. */
final class LawCheck {
    /** In letters, what tells a word in any of its forms. */
    private static final int STEM = 4;

    private final ActIndex acts;

    LawCheck(ActIndex acts) {
        this.acts = acts;
    }

    Finding of(ActRef.Law law) {
        LawNumber number = law.number();
        String full = number == null ? null : number.full();
        List<Act> meant = law.titled().stream()
                .filter(act -> number == null || hasNumber(act, number))
                .toList();
        if (!meant.isEmpty()) {
            return day(law, meant, number != null);
        }
        if (full == null) {
            return number == null || law.titled().isEmpty()
                    ? Finding.NONE
                    : Finding.doubt("the catalog's law of this title is № " + numbersOf(law));
        }
        Act known = acts.withNumber(full);
        NumberedLaw numbered = known != null && known.adopted() != null
                ? new NumberedLaw(known.adopted(), known.title())
                : NumberedLaw.of(full).orElse(null);
        String title =
                law.titled().isEmpty() ? law.title() : law.titled().get(0).title();
        if (numbered == null || numbered.title().isEmpty()) {
            if (!law.titled().isEmpty()) {
                return Finding.doubt("the catalog's law of this title is № " + numbersOf(law));
            }
        } else if (title != null && !isAlike(title, numbered.title())) {
            // A title that the catalog lacks may be a former one, or a common name.
            return law.titled().isEmpty()
                    ? Finding.doubt("№ " + full + " is «" + numbered.title() + "»")
                    : Finding.fault("the title and the number are of two laws: № " + full + " is «" + numbered.title()
                            + "», and this title is that of № " + numbersOf(law));
        }
        return known != null
                ? day(
                        law,
                        acts.catalog.editions(known.name()).stream()
                                .filter(act -> full.equals(act.number()))
                                .toList(),
                        true)
                : numbered == null || law.adopted() == null || law.adopted().equals(numbered.adopted())
                        ? Finding.NONE
                        : Finding.fault(otherDay(full, numbered.adopted(), law.adopted()));
    }

    /** With no number, the day may be that of an earlier law of the same title. The day of effect is often given for that of adoption. */
    private static Finding day(ActRef.Law law, List<Act> meant, boolean isNumbered) {
        LocalDate given = law.adopted();
        if (given == null
                || meant.isEmpty()
                || meant.stream().anyMatch(act -> act.adopted() == null || given.equals(act.adopted()))) {
            return Finding.NONE;
        }
        Act act = meant.get(meant.size() - 1);
        LocalDate adopted = requireNonNull(act.adopted());
        boolean isSure = isNumbered && meant.stream().noneMatch(one -> given.equals(one.from()));
        return new Finding(
                isSure ? Verdict.FAULT : Verdict.DOUBT, otherDay(String.valueOf(act.number()), adopted, given));
    }

    private static String otherDay(String number, LocalDate adopted, LocalDate given) {
        return "№ " + number + " was adopted on " + adopted + ", and not on " + given;
    }

    private static boolean hasNumber(Act act, LawNumber number) {
        String own = act.number();
        // The fourteenth convocation was also called the third.
        return own != null
                && (number.full() == null
                        ? LawNumber.digitsOf(own) == number.digits()
                        : Objects.equals(RadaIds.ofLaw(own), RadaIds.ofLaw(number.full())));
    }

    private static String numbersOf(ActRef.Law law) {
        return law.titled().stream().map(Act::number).filter(Objects::nonNull).collect(Collectors.joining(", "));
    }

    /** Most words of the shorter are in the other. A law that amends another is not that law. */
    private static boolean isAlike(String one, String other) {
        Set<String> first = stems(one);
        Set<String> second = stems(other);
        return LawTitles.isAboutAnotherAct(one) == LawTitles.isAboutAnotherAct(other)
                && 3 * first.stream().filter(second::contains).count() >= 2L * Math.min(first.size(), second.size());
    }

    private static Set<String> stems(String title) {
        return Pattern.compile("\\P{L}+")
                .splitAsStream(title.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() >= STEM && !word.startsWith("україн"))
                .map(word -> word.substring(0, STEM))
                .collect(Collectors.toSet());
    }
}
