package edrsr.graph.extract.evaluation;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the precedents, other sources and outcome of one decision with its label. */
final class SourceComparison {
    static final List<String> SOURCES = List.of(
            "precedent",
            "plenum_resolution",
            "constitutional_decision",
            "echr_case",
            "bylaw",
            "transitional_provision");
    static final List<String> DETAILS =
            List.of("its points", "its forum", "departure", "distinguished", "outcome", "reviewed");

    /** Texts decline and shorten a name, so the beginnings of its first words stand for it. */
    private static final Pattern WORD = Pattern.compile("(?U)(\\w{3,5})\\w*");

    private static final int WORDS_OF_TITLE = 3;

    private final SourceLabel label;
    private final List<Authority> found;
    private final List<ScoredTarget> verdicts = new ArrayList<>();

    private SourceComparison(SourceLabel label, List<Authority> found) {
        this.label = label;
        this.found = found;
    }

    static List<ScoredTarget> of(SourceLabel label, Authorities found) {
        SourceComparison all = new SourceComparison(label, found.sources());
        all.compare(
                Authority.Precedent.class,
                "precedent",
                label.precedents(),
                ruling -> ruling.caseNumber() + " " + ruling.date(),
                (ruling, entry) -> first(agree(ruling.caseNumber(), entry.caseNumber(), Comparison::numberKey))
                        && Objects.equals(day(ruling.date()), entry.date()),
                all::treatments);
        all.compare(
                Authority.PlenumResolution.class,
                "plenum_resolution",
                label.plenum(),
                plenum -> plenum.number() + " " + plenum.date(),
                (plenum, entry) -> sameNumbered(plenum.number(), null, plenum.date(), entry),
                (entry, rows) -> {});
        all.compare(
                Authority.ConstitutionalDecision.class,
                "constitutional_decision",
                label.constitutional(),
                decision -> decision.number() + " " + decision.date(),
                (decision, entry) -> sameNumbered(decision.number(), null, decision.date(), entry),
                (entry, rows) -> {});
        all.compare(
                Authority.EchrCase.class,
                "echr_case",
                label.echr(),
                echr -> echr.name() + " " + echr.application(),
                (echr, entry) -> first(agree(echr.application(), entry.application(), text -> text))
                        || first(agree(echr.name(), entry.name(), name -> stems(name, 1))),
                (entry, rows) -> {});
        all.compare(
                Authority.Bylaw.class,
                "bylaw",
                label.bylaws(),
                bylaw -> bylaw.number() + " " + bylaw.title(),
                (bylaw, entry) -> sameNumbered(bylaw.number(), bylaw.title(), bylaw.date(), entry),
                (entry, rows) -> all.sets(
                        "its points",
                        entry.told() + " п. ",
                        rows.stream().flatMap(bylaw -> bylaw.points().stream()),
                        listed(entry.points())));
        all.compare(
                Authority.TransitionalProvision.class,
                "transitional_provision",
                label.transitional(),
                provision -> provision.act().name() + " " + provision.point(),
                (provision, entry) -> provision.point().equals(entry.point())
                        && sameAct(provision.act(), requireNonNullElse(entry.act(), "")),
                (entry, rows) -> {});
        if (!Boolean.TRUE.equals(label.unsureOutcome())) {
            all.sets(
                    "outcome",
                    "",
                    found.disposition().stream().map(done -> done.outcome().label()),
                    Stream.ofNullable(label.outcome()));
            all.sets(
                    "reviewed",
                    "",
                    found.disposition().stream()
                            .flatMap(done -> done.days().stream())
                            .map(LocalDate::toString),
                    listed(label.reviewed()));
        }
        return all.verdicts;
    }

    private <A extends Authority> void compare(
            Class<A> kind,
            String type,
            @Nullable List<SourceLabel.Entry> labelled,
            Function<A, String> name,
            BiPredicate<A, SourceLabel.Entry> same,
            BiConsumer<SourceLabel.Entry, List<A>> details) {
        List<A> rows = found.stream().filter(kind::isInstance).map(kind::cast).toList();
        listed(labelled).filter(entry -> !Boolean.TRUE.equals(entry.unsure())).forEach(entry -> {
            List<A> matches = rows.stream().filter(row -> same.test(row, entry)).toList();
            verdicts.add(new ScoredTarget(
                    label.docId(),
                    type,
                    matches.isEmpty() ? ScoredTarget.Kind.MISSED : ScoredTarget.Kind.HIT,
                    entry.told()));
            if (!matches.isEmpty()) {
                details.accept(entry, matches);
            }
        });
        sets(
                type,
                "",
                rows.stream()
                        .filter(row -> listed(labelled).noneMatch(entry -> same.test(row, entry)))
                        .map(name),
                Stream.empty());
    }

    private void treatments(SourceLabel.Entry entry, List<Authority.Precedent> rows) {
        Map.of("departure", Set.of("departed", "reported_departed"), "distinguished", Set.of("distinguished"))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(group -> sets(
                        group.getKey(),
                        entry.told() + " ",
                        rows.stream().map(row -> row.treatment().label()).filter(group.getValue()::contains),
                        Stream.ofNullable(entry.treatment()).filter(group.getValue()::contains)));
        if (entry.forum() != null) {
            sets(
                    "its forum",
                    entry.told() + " ",
                    rows.stream()
                            .map(Authority.Precedent::forum)
                            .filter(Objects::nonNull)
                            .map(Authority.Forum::label),
                    Stream.of(entry.forum()));
        }
    }

    private void sets(String type, String prefix, Stream<String> said, Stream<String> meant) {
        Set<String> left = said.collect(toCollection(TreeSet::new));
        meant.distinct()
                .forEach(value -> verdicts.add(new ScoredTarget(
                        label.docId(),
                        type,
                        left.remove(value) ? ScoredTarget.Kind.HIT : ScoredTarget.Kind.MISSED,
                        prefix + value)));
        left.forEach(
                value -> verdicts.add(new ScoredTarget(label.docId(), type, ScoredTarget.Kind.FALSE, prefix + value)));
    }

    private static boolean sameNumbered(
            @Nullable String number, @Nullable String title, @Nullable LocalDate date, SourceLabel.Entry entry) {
        return first(
                agree(number, entry.number(), Comparison::numberKey),
                agree(title, entry.title(), text -> stems(text, WORDS_OF_TITLE)),
                agree(day(date), entry.date(), text -> text));
    }

    private static boolean sameAct(Act act, String labelled) {
        String one = Comparison.nameKey(act.name());
        String other = Comparison.nameKey(labelled);
        return one.equals(other)
                || Comparison.beginAlike(one, other)
                || (act.number() != null
                        && Comparison.sameNumber(Comparison.numberKey(act.number()), Comparison.numberKey(labelled)));
    }

    /** Null unless both are given. */
    private static @Nullable Boolean agree(@Nullable String one, @Nullable String other, Function<String, Object> key) {
        return (one == null || other == null) ? null : key.apply(one).equals(key.apply(other));
    }

    /** The first answer that there is. */
    private static boolean first(@Nullable Boolean... answers) {
        return Arrays.stream(answers).filter(Objects::nonNull).findFirst().orElse(false);
    }

    private static List<String> stems(String name, int words) {
        return WORD.matcher(name.toLowerCase(Locale.ROOT))
                .results()
                .limit(words)
                .map(word -> word.group(1))
                .toList();
    }

    private static @Nullable String day(@Nullable LocalDate date) {
        return date == null ? null : date.toString();
    }

    private static <T> Stream<T> listed(@Nullable List<T> list) {
        return list == null ? Stream.empty() : list.stream();
    }
}
