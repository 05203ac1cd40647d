package edrsr.graph.extract.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import edrsr.graph.citation.Citation;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Compares the citations of one decision with its label. Labels spell acts as texts do, so names are compared loosely. */
public final class Comparison {
    private static final Pattern NOISE = Pattern.compile("(?U)\\b(?:та|і|й)\\b|[\\W_ʼ]");

    /** In letters. Texts shorten a law's title, and amendments lengthen it. */
    private static final int SHORTEST_COMMON_START = 12;

    static final String PART = "part";
    static final String EDITION = "edition";

    private final Label label;
    private final Catalog catalog;
    private final List<ScoredTarget> verdicts = new ArrayList<>();

    private Comparison(Label label, Catalog catalog) {
        this.label = label;
        this.catalog = catalog;
    }

    public static List<ScoredTarget> of(Label label, List<Citation> citations, Catalog catalog) {
        Comparison comparison = new Comparison(label, catalog);
        comparison.articles(only(Citation.OfArticle.class, citations).toList());
        comparison.cases(only(Citation.OfCase.class, citations).map(Citation.OfCase::number));
        comparison.laws(only(Citation.OfLaw.class, citations)
                .map(law -> requireNonNull(law.act().number())));
        comparison.ruling(only(Citation.OfRuling.class, citations).findAny().isPresent());
        return comparison.verdicts;
    }

    private void articles(List<Citation.OfArticle> citations) {
        Map<Optional<Label.ActLabel>, List<Citation.OfArticle>> byLabel =
                citations.stream().collect(groupingBy(citation -> labelOf(citation.act())));
        byLabel.getOrDefault(Optional.<Label.ActLabel>empty(), List.of()).stream()
                .map(stray -> new ScoredTarget(
                        label.docId(),
                        stray.type(),
                        ScoredTarget.Kind.FALSE,
                        stray.act().name() + " " + stray.article()))
                .distinct()
                .forEach(verdicts::add);
        for (Label.ActLabel act : label.articles()) {
            List<Citation.OfArticle> ofAct = byLabel.getOrDefault(Optional.of(act), List.of());
            articles(act, ofAct);
            details(act, ofAct);
        }
    }

    private void articles(Label.ActLabel act, List<Citation.OfArticle> citations) {
        String name = nameOf(act);
        Citation.Type type =
                citations.isEmpty() ? typeOf(name) : citations.get(0).type();
        Set<String> found = citations.stream()
                .map(citation -> citation.article().toString())
                .collect(toCollection(TreeSet::new));
        Set<String> spanned = new HashSet<>();
        for (String article : expand(
                Stream.concat(act.explicit().stream(), act.implicit().stream()).toList(), spanned)) {
            add(type, found.remove(article) ? ScoredTarget.Kind.HIT : ScoredTarget.Kind.MISSED, name + " " + article);
        }
        found.removeAll(expand(act.unsure(), new HashSet<>()));
        found.stream()
                .filter(article -> !spanned.contains(article.split("-", -1)[0]))
                .forEach(article -> add(type, ScoredTarget.Kind.FALSE, name + " " + article));
    }

    private void details(Label.ActLabel act, List<Citation.OfArticle> citations) {
        new TreeMap<>(act.parts())
                .forEach((article, parts) -> compare(
                        PART,
                        nameOf(act) + " " + article + " ч. ",
                        parts,
                        citations.stream()
                                .filter(citation ->
                                        citation.article().toString().equals(article))
                                .map(Citation.OfArticle::part)
                                .filter(Objects::nonNull)
                                .flatMap(listed -> Stream.of(listed.split(",", -1)))));
        if (act.edition() != null) {
            compare(
                    EDITION,
                    nameOf(act) + "@",
                    List.of(act.edition().toString()),
                    citations.stream()
                            .map(citation -> citation.act().edition())
                            .filter(Objects::nonNull)
                            .map(String::valueOf));
        }
    }

    private void compare(String type, String prefix, List<String> wanted, Stream<String> cited) {
        Set<String> found = cited.collect(toCollection(TreeSet::new));
        for (String one : new TreeSet<>(wanted)) {
            verdicts.add(new ScoredTarget(
                    label.docId(),
                    type,
                    found.remove(one) ? ScoredTarget.Kind.HIT : ScoredTarget.Kind.MISSED,
                    prefix + one));
        }
        found.forEach(
                one -> verdicts.add(new ScoredTarget(label.docId(), type, ScoredTarget.Kind.FALSE, prefix + one)));
    }

    private static String nameOf(Label.ActLabel act) {
        return requireNonNullElse(act.act(), String.valueOf(act.number()));
    }

    /** The articles of a list. Adds to {@code spanned} those whose inserted articles a range may or may not include. */
    private static Set<String> expand(List<String> listed, Set<String> spanned) {
        Set<String> articles = new TreeSet<>();
        for (String entry : listed) {
            String[] ends = entry.split("\\.\\.", -1);
            articles.addAll(List.of(ends));
            if (ends.length == 2) {
                ArticleNumber first = ArticleNumber.parse(ends[0]).orElseThrow();
                ArticleNumber last = ArticleNumber.parse(ends[1]).orElseThrow();
                for (int base = first.base(); base < last.base(); base++) {
                    spanned.add(Integer.toString(base));
                    articles.add(Integer.toString(base + 1));
                }
                for (int i = first.inserted() + 1; first.base() == last.base() && i < last.inserted(); i++) {
                    articles.add(first.base() + "-" + i);
                }
            }
        }
        return articles;
    }

    /** The label that fits best: by name and number, by name, by number, by the beginning of the title. */
    private Optional<Label.ActLabel> labelOf(Act act) {
        String name = nameKey(act.name());
        Predicate<Label.ActLabel> byName = entry -> Stream.concat(Stream.ofNullable(entry.act()), entry.also().stream())
                .anyMatch(other -> nameKey(other).equals(name));
        Predicate<Label.ActLabel> byNumber = entry -> act.number() != null
                && entry.number() != null
                && sameNumber(numberKey(act.number()), numberKey(entry.number()));
        Predicate<Label.ActLabel> byStart = entry -> entry.act() != null && beginAlike(name, nameKey(entry.act()));
        return Stream.of(byName.and(byNumber), byName, byNumber, byStart)
                .flatMap(fits -> label.articles().stream().filter(fits))
                .findFirst();
    }

    private void cases(Stream<String> cited) {
        Set<String> found = keys(cited);
        for (String number : keys(label.cases().stream())) {
            add(
                    Citation.Type.CASE_REFERENCE,
                    found.remove(number) ? ScoredTarget.Kind.HIT : ScoredTarget.Kind.MISSED,
                    number);
        }
        found.removeAll(keys(label.unsureCases().stream()));
        found.forEach(number -> add(Citation.Type.CASE_REFERENCE, ScoredTarget.Kind.FALSE, number));
    }

    private void laws(Stream<String> cited) {
        Set<String> found = keys(cited);
        Set<String> wanted = keys(label.lawNumbers().stream());
        wanted.forEach(number -> add(
                Citation.Type.LAW_BY_NUMBER,
                isAmong(number, found) ? ScoredTarget.Kind.HIT : ScoredTarget.Kind.MISSED,
                number));
        found.stream()
                .filter(number -> !isAmong(number, wanted))
                .forEach(number -> add(Citation.Type.LAW_BY_NUMBER, ScoredTarget.Kind.FALSE, number));
    }

    private void ruling(boolean found) {
        Boolean wanted = label.supremeCourt();
        if (wanted != null && (wanted || found)) {
            add(
                    Citation.Type.SUPREME_COURT_RULING,
                    !wanted ? ScoredTarget.Kind.FALSE : found ? ScoredTarget.Kind.HIT : ScoredTarget.Kind.MISSED,
                    "");
        }
    }

    private void add(Citation.Type type, ScoredTarget.Kind kind, String target) {
        verdicts.add(new ScoredTarget(label.docId(), type, kind, target));
    }

    private Citation.Type typeOf(String name) {
        return catalog.editions(name).stream()
                .findFirst()
                .map(act -> Citation.Type.ofArticle(act.kind()))
                .orElse(Citation.Type.LAW_ARTICLE);
    }

    private static <C extends Citation> Stream<C> only(Class<C> kind, List<Citation> citations) {
        return citations.stream().filter(kind::isInstance).map(kind::cast);
    }

    static String nameKey(String name) {
        return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    static boolean beginAlike(String one, String other) {
        return one.startsWith("про")
                && Math.min(one.length(), other.length()) >= SHORTEST_COMMON_START
                && (one.startsWith(other) || other.startsWith(one));
    }

    private static Set<String> keys(Stream<String> numbers) {
        return numbers.map(Comparison::numberKey).collect(toCollection(TreeSet::new));
    }

    static String numberKey(String number) {
        return StringUtils.replaceChars(
                number.replaceAll("(?U)[\\s№]", "").toUpperCase(Locale.ROOT), "ІХУСВР", "IXVCBP");
    }

    private static boolean isAmong(String number, Set<String> numbers) {
        return numbers.stream().anyMatch(other -> sameNumber(number, other));
    }

    /** A text may give only the digits of a number whose suffix the catalog knows. */
    static boolean sameNumber(String one, String other) {
        return one.equals(other) || one.split("-", -1)[0].equals(other) || other.split("-", -1)[0].equals(one);
    }
}
