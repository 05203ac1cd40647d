package edrsr.graph.answer.draft;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.source.EchrNames;
import edrsr.graph.law.EuropeanCase;
import edrsr.graph.text.Dates;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Holds a case of the European Court against the list of judgments against Ukraine. What the list lacks is never called invented. */
final class EuropeanCheck {
    private static final String STATE = " Ukraine";

    /** «від 10.02.2011 у справі», «(заява № 4909/04, рішення від 10 лютого 2011 року». */
    private static final Pattern DAY_BEFORE =
            Pattern.compile("від (\\d\\S*(?: \\p{L}+ \\d{4})?)(?: року| р\\.)? (?:[ув]|по) справі\\s*[«\"“„]?$");

    private static final Pattern DAY_AFTER =
            Pattern.compile("[^.;\\n«]{0,25}?від (\\d{1,2}(?:\\.\\d\\d\\.| \\p{L}+ )\\d{4})");
    private static final int NEAR = 60;

    private EuropeanCheck() {}

    static void check(Authority.EchrCase cited, String draft, CitationRow.Open row) {
        List<String> keys = Stream.of(cited.name(), cited.otherName())
                .filter(Objects::nonNull)
                .map(EchrNames::key)
                .toList();
        List<EuropeanCase> named = EuropeanCase.ALL.stream()
                .filter(one -> keys.contains(one.key()))
                .toList();
        String application = cited.application();
        List<EuropeanCase> numbered = EuropeanCase.ALL.stream()
                .filter(one -> application != null && one.applications().contains(application))
                .toList();
        List<EuropeanCase> meant = application == null
                ? named
                : numbered.stream()
                        .filter(one -> keys.stream().anyMatch(key -> isAlike(key, one.key())))
                        .toList();
        if (!meant.isEmpty()) {
            found(meant, dayBeside(cited.span(), draft), row);
            // Each of its two names may be that of a listed case.
            named.stream()
                    .filter(one -> !isAlike(one.key(), meant.get(0).key()))
                    .findFirst()
                    .ifPresent(other -> row.add(Finding.doubt("its other name is that of " + other.name())));
        } else if (!numbered.isEmpty()) {
            EuropeanCase owner = numbered.get(0);
            // The name of a firm may be translated, and a joined case goes by its first applicant.
            boolean isSure = owner.applications().size() == 1
                    && (!named.isEmpty() || cited.name().matches("(?iu)\\S+( та інші)? проти .*"));
            row.link = owner.link();
            row.add(new Finding(
                    isSure ? Verdict.FAULT : Verdict.DOUBT,
                    "application " + application + " is that of " + owner.name()));
        } else if (!named.isEmpty()) {
            EuropeanCase nearest = Collections.min(
                    named,
                    Comparator.comparingInt(one -> distance(
                            requireNonNull(application), one.applications().get(0))));
            boolean isSlip =
                    distance(requireNonNull(application), nearest.applications().get(0)) <= 2;
            row.link = nearest.link();
            row.add(new Finding(
                    isSlip ? Verdict.FAULT : Verdict.DOUBT,
                    "the listed judgment of this name has the application "
                            + nearest.applications().get(0)));
        } else {
            row.add(Finding.unchecked("the list has only judgments against Ukraine up to " + EuropeanCase.LAST_DAY
                    + ", and lacks this one"));
        }
    }

    private static void found(List<EuropeanCase> meant, @Nullable LocalDate day, CitationRow.Open row) {
        List<EuropeanCase> ofDay =
                meant.stream().filter(one -> one.date().equals(day)).toList();
        List<EuropeanCase> shown = ofDay.isEmpty() ? meant : ofDay;
        boolean isOne =
                shown.stream().map(EuropeanCase::applications).distinct().count() == 1;
        row.exists = CitationRow.Exists.YES;
        row.title = isOne ? shown.get(0).name() : null;
        row.link = isOne ? shown.get(0).link() : null;
        row.add(new Finding(
                day != null && ofDay.isEmpty() ? Verdict.DOUBT : isOne ? Verdict.OK : Verdict.UNCHECKED,
                shown.stream()
                        .map(one -> "judgment of " + one.date() + ", application "
                                + one.applications().get(0))
                        .collect(Collectors.joining("; "))));
        row.add(Finding.remark(day != null && ofDay.isEmpty() ? "the draft gives " + day : null));
    }

    private static @Nullable LocalDate dayBeside(Authority.Span span, String draft) {
        Matcher before = DAY_BEFORE.matcher(draft).region(Math.max(0, span.start() - NEAR), span.start());
        Matcher after = DAY_AFTER.matcher(draft).region(span.end(), Math.min(draft.length(), span.end() + NEAR));
        String written = before.find() ? before.group(1) : after.lookingAt() ? after.group(1) : null;
        Parsed<LocalDate> day = written == null ? null : Dates.at(new Rule(Tokens.of(written)), 0);
        return day == null ? null : day.value();
    }

    /** Romanisations differ, and a name may be cut after its first word. */
    private static boolean isAlike(String key, String listed) {
        String one = StringUtils.substringBefore(key, " ");
        String other = StringUtils.substringBefore(listed, " ");
        return key.contains(STATE)
                && (one.startsWith(other)
                        || other.startsWith(one)
                        || 3 * distance(one, other) <= Math.max(one.length(), other.length()));
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(one, other);
    }
}
