package edrsr.graph.bulk;

import static java.util.Objects.requireNonNull;

import edrsr.graph.citation.Citation;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Target;
import edrsr.graph.io.Table;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Lookups;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the acts and articles that a loaded decision cites, and lists what the catalog lacks or rules out. */
final class LegislationFiles {
    /** A row of {@code unknown-laws.csv}, with the catalog's own column names. */
    record UnknownLaw(String act, @Nullable String number, long citations) {}

    /** A row of {@code impossible-articles.csv}. */
    record Impossible(String act, String numbers, long citations, long exampleDocId) {}

    private final Legislation legislation;
    private final Catalog catalog;
    private final long[] citedByNumber;
    private final long[] actMentions;
    private final Map<List<String>, Impossible> impossible = new HashMap<>();

    LegislationFiles(Legislation legislation, Catalog catalog) {
        this.legislation = legislation;
        this.catalog = catalog;
        this.citedByNumber = new long[legislation.acts().size()];
        this.actMentions = new long[citedByNumber.length];
    }

    void add(Batch.Decision decision) {
        for (int i = 0; i < decision.laws().length; i++) {
            citedByNumber[decision.laws()[i]]++;
            actMentions[decision.laws()[i]] += decision.lawMentions()[i];
        }
        Outcome.Row row = decision.row();
        for (int i = 0; i < row.targets().length; i++) {
            Target target = row.targets()[i];
            if (target.kind() == Target.Kind.IMPOSSIBLE_ARTICLE) {
                String act = requireNonNull(target.act()).key();
                impossible.merge(
                        List.of(act, target.label()),
                        new Impossible(act, target.label(), row.mentions()[i], row.docId()),
                        (known, more) -> new Impossible(
                                act, known.numbers(), known.citations() + more.citations(), known.exampleDocId()));
            }
        }
    }

    void write(ArticleCounts counts, Map<String, String> titles, CsvFiles files) throws IOException {
        Lines articles = new Lines();
        Lines partOf = new Lines();
        for (int id = 0; id < legislation.articles().size(); id++) {
            // An article that only a superseded duplicate cites has no node.
            if (counts.decisions[id] > 0) {
                Legislation.Article article = legislation.articles().get(id);
                Act act = legislation.actOf(id);
                Citation.Type type = Citation.Type.ofArticle(act.kind());
                actMentions[article.act()] += counts.citations[id];
                articles.number(id)
                        .text(act.keyOf(article.number()))
                        .text(caption(act) + " " + article.number())
                        .text(act.name())
                        .optional(act.edition())
                        .text(article.number().toString())
                        .text(title(act, article.number(), titles))
                        .text(type.label());
                counts.describe(id, articles).text(typeLabel(type)).end();
                partOf.number(id).number(article.act()).end();
            }
        }
        Lines acts = new Lines();
        for (int id = 0; id < actMentions.length; id++) {
            Act act = legislation.acts().get(id);
            if (actMentions[id] > 0) {
                acts.number(id)
                        .text(act.key())
                        .text(act.name())
                        .text(act.title())
                        .text(act.number())
                        .text(act.radaId())
                        .text(act.kind().name().toLowerCase(Locale.ROOT))
                        .optional(act.edition())
                        .date(act.from())
                        .date(act.until())
                        .text(Boolean.toString(isNewest(act)))
                        .text(Boolean.toString(act.catalogued()))
                        .number(actMentions[id])
                        .number(citedByNumber[id])
                        .end();
            }
        }
        files.append(CsvFile.ARTICLES, articles);
        files.append(CsvFile.PART_OF, partOf);
        files.append(CsvFile.ACTS, acts);
    }

    /** Writes the two lists, most cited first. Call it after {@link #write}. */
    Manifest.Declined list(Path folder, long unclear) throws IOException {
        List<UnknownLaw> unknown = IntStream.range(0, actMentions.length)
                .filter(id -> actMentions[id] > 0 && !legislation.acts().get(id).catalogued())
                .mapToObj(id -> new UnknownLaw(
                        legislation.acts().get(id).name(),
                        legislation.acts().get(id).number(),
                        actMentions[id]))
                .sorted(Comparator.comparingLong(UnknownLaw::citations).reversed())
                .toList();
        List<Impossible> numbers = impossible.values().stream()
                .sorted(Comparator.comparingLong(Impossible::citations)
                        .reversed()
                        .thenComparing(Impossible::act)
                        .thenComparing(Impossible::numbers))
                .toList();
        Table.of(UnknownLaw.class, unknown).save(folder.resolve("unknown-laws.csv"));
        Table.of(Impossible.class, numbers).save(folder.resolve("impossible-articles.csv"));
        return new Manifest.Declined(
                numbers.stream().mapToLong(Impossible::citations).sum(), unclear, unknown.size());
    }

    /** «ЦК» for the newest edition, «ЦК (1963)» for another. */
    private String caption(Act act) {
        String name = act.kind() == Act.Kind.LAW && act.name().startsWith("Про ") ? "«" + act.name() + "»" : act.name();
        if (!act.catalogued()) {
            // Its title may be another law's too.
            boolean titledAndNumbered =
                    act.key().equals(act.number()) && !act.name().startsWith("Закон №");
            return name
                    + (titledAndNumbered
                            ? " (" + act.number() + ")"
                            : catalog.editions(act.name()).isEmpty() ? "" : " (попередній)");
        }
        return isNewest(act) ? name : name + " (" + (act.edition() != null ? act.edition() : act.number()) + ")";
    }

    /** A restated code keeps its Rada id, and titles are those of today's edition. */
    private @Nullable String title(Act act, ArticleNumber number, Map<String, String> titles) {
        String radaId = act.radaId();
        boolean restated = !isNewest(act)
                && catalog.editions(act.name()).stream()
                                .filter(other -> Objects.equals(other.radaId(), radaId))
                                .count()
                        > 1;
        return radaId == null || restated ? null : titles.get(Lookups.titleKey(radaId, number.toString()));
    }

    private boolean isNewest(Act act) {
        List<Act> editions = catalog.editions(act.name());
        return !act.catalogued() || editions.get(editions.size() - 1).equals(act);
    }

    /** A second label, by which GDS can leave one type out. */
    private static String typeLabel(Citation.Type type) {
        return switch (type) {
            case CODEX_ARTICLE -> "CodeArticle";
            case LAW_ARTICLE -> "LawArticle";
            case CONSTITUTION -> "ConstitutionArticle";
            default -> "TreatyArticle";
        };
    }
}
