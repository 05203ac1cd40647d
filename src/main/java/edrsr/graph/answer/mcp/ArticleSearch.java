package edrsr.graph.answer.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.law.LawRecord;
import edrsr.graph.law.Provision;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.uk.UkrainianMorfologikAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/** Finds articles by the words of their titles and texts. A dictionary of Ukrainian brings each word to its first form. The index is in memory. */
final class ArticleSearch {
    /** What the graph knows of an article. */
    record Cited(String key, String article, @Nullable String title, long decisions) {}

    /** {@code matched} is «title» or «text». {@code decisions} is null without a corpus. */
    record Found(
            String article,
            String key,
            @Nullable String title,
            @Nullable Long decisions,
            String matched) {}

    private static final String TITLE = "title";
    private static final String ALL = "text";

    private final Analyzer analyzer = new UkrainianMorfologikAnalyzer();
    private final List<Found> articles = new ArrayList<>();
    private final IndexSearcher searcher;

    /** Takes the corpus's articles, or null without one, and the acts that are in force on a day. */
    ArticleSearch(@Nullable List<Cited> corpus, LawRecord law, LocalDate day) throws IOException {
        Map<String, Cited> known = new TreeMap<>();
        requireNonNullElse(corpus, List.<Cited>of()).forEach(cited -> known.put(cited.key, cited));
        Map<String, String> texts = new HashMap<>();
        Map<String, List<String>> titled = law.titles().keySet().stream()
                .collect(Collectors.groupingBy(
                        key -> StringUtils.substringBefore(key, " "),
                        Collectors.mapping(key -> StringUtils.substringAfter(key, " "), Collectors.toList())));
        for (Act act : law.catalog().acts().stream()
                .filter(one -> one.inForceOn(day) && one.radaId() != null)
                .toList()) {
            titled
                    .getOrDefault(
                            LawRecord.titleKey(requireNonNull(act.radaId()), "").strip(), List.of())
                    .stream()
                    .flatMap(number -> ArticleNumber.parse(number).stream())
                    .forEach(number -> add(known, act, number, law.title(act, number)));
            law.provisions(act, day).stream().filter(Provision::hasText).forEach(provision -> {
                add(known, act, provision.number(), provision.title());
                texts.put(
                        act.keyOf(provision.number()),
                        provision.lines().stream()
                                .filter(line -> !line.startsWith("{"))
                                .collect(Collectors.joining("\n")));
            });
        }
        Directory index = new ByteBuffersDirectory();
        try (IndexWriter writer =
                new IndexWriter(index, new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE))) {
            for (Cited one : known.values()) {
                String title = Objects.toString(one.title, "");
                if (one.title != null || texts.containsKey(one.key)) {
                    writer.addDocument(List.of(
                            new TextField(TITLE, title, Field.Store.NO),
                            new TextField(ALL, title + "\n" + texts.getOrDefault(one.key, ""), Field.Store.NO)));
                    articles.add(
                            new Found(one.article, one.key, one.title, corpus == null ? null : one.decisions, ALL));
                }
            }
        }
        searcher = new IndexSearcher(DirectoryReader.open(index));
    }

    int size() {
        return articles.size();
    }

    /** Those that have all the words, the most cited first, and then those that have them in their title. */
    List<Found> find(String words) throws IOException {
        Set<Integer> inTitle = hits(TITLE, words);
        return hits(ALL, words).stream()
                .map(id -> {
                    Found one = articles.get(id);
                    return new Found(
                            one.article, one.key, one.title, one.decisions, inTitle.contains(id) ? TITLE : ALL);
                })
                .sorted(Comparator.<Found>comparingLong(one -> -requireNonNullElse(one.decisions, 0L))
                        .thenComparing(one -> !one.matched.equals(TITLE))
                        .thenComparingInt(one -> StringUtils.length(one.title))
                        .thenComparing(Found::key))
                .toList();
    }

    private Set<Integer> hits(String field, String words) throws IOException {
        Query query = new QueryBuilder(analyzer).createBooleanQuery(field, words, BooleanClause.Occur.MUST);
        BadInputException.require(query != null, "«" + words + "» has no word to search for.");
        return Arrays.stream(searcher.search(query, Math.max(1, articles.size())).scoreDocs)
                .map(hit -> hit.doc)
                .collect(Collectors.toSet());
    }

    private static void add(Map<String, Cited> known, Act act, ArticleNumber number, @Nullable String title) {
        known.merge(
                act.keyOf(number),
                new Cited(
                        act.keyOf(number),
                        (act.kind() == Act.Kind.LAW ? "«" + act.name() + "»" : act.name()) + " " + number,
                        title,
                        0),
                (cited, more) -> new Cited(
                        cited.key, cited.article, more.title != null ? more.title : cited.title, cited.decisions));
    }
}
