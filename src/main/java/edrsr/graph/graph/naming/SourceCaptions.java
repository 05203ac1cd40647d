package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;

import edrsr.graph.extract.SourceName;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** How a source is called in the graph and in the check of a draft. */
public final class SourceCaptions {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu");

    private SourceCaptions() {}

    /** «Порядок № 1210 від 23.11.2011 (КМУ)», «Серявін та інші проти України». */
    public static String of(SourceName name) {
        return switch (name.type()) {
            case BYLAW ->
                name.number() == null && name.title() != null
                        ? name.title()
                        : name.other()
                                + numberAndDay(name.number(), name.date())
                                + (name.issuer() == null || name.issuer().equals("other")
                                        ? ""
                                        : " (" + name.issuer() + ")");
            case BYLAW_POINT -> of(name.whole()) + ", п. " + name.point();
            case TRANSITIONAL_PROVISION ->
                requireNonNull(name.act()).name() + ", "
                        + (name.other() == null ? "прикінцеві або перехідні положення" : "розд. " + name.other())
                        + ", п. " + name.point();
            case PLENUM_RESOLUTION ->
                "Постанова Пленуму" + (name.issuer() == null ? "" : " " + name.issuer())
                        + numberAndDay(name.number(), name.date());
            case CONSTITUTIONAL_DECISION ->
                "Рішення КСУ" + numberAndDay(name.number(), name.number() == null ? name.date() : null);
            case ECHR_CASE -> requireNonNull(name.title());
        };
    }

    /** « № 1210 від 23.11.2011», or what is known of that. */
    public static String numberAndDay(@Nullable String number, @Nullable LocalDate date) {
        return (number == null ? "" : " № " + number) + (date == null ? "" : " від " + DAY.format(date));
    }
}
