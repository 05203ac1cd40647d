package edrsr.graph.study.report;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.format.output.Table;
import edrsr.graph.study.CommonCharts;
import edrsr.graph.study.JusticeKind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as the report shows it. The template reads the components by name. */
public record ShownTable(
        String title, String file, List<Cell> columns, List<List<Cell>> rows, String extent, boolean open) {
    /** A table up to this long is shown whole, so that no year is cut off. A longer one has the rows of its chart. */
    private static final int SHORT = 30;

    private static final Pattern HIDDEN = Pattern.compile("key|otherKey|anchor|nameUk|folder");
    private static final Pattern CODE = Pattern.compile("(?i).*(year|docId|domain)|code|id|first|second|consensus");
    private static final Pattern SHARE =
            Pattern.compile("share|shareAtLeast|fitted|change|changePerDecision|topOverlap");
    private static final Pattern RANK = Pattern.compile("(degree|pagerank|eigenvector|authority)Rank|placesGained");

    /** The names that the text and the figures use. */
    private static final Map<String, String> NAMES = Map.of(
            "pagerank",
            "PageRank",
            "pagerankRank",
            "rank by PageRank",
            "degreeRank",
            "rank by degree",
            "ageRank",
            "standard deviations",
            "rho",
            "ρ",
            "nmi",
            "NMI",
            "auc",
            "AUC",
            "mrr",
            "MRR",
            "hitAt10",
            "Hit@10");

    public record Cell(String text, boolean number) {}

    /** {@code chosen} are the rows that the study asks for, if it does. */
    static ShownTable of(String name, String file, Table table, @Nullable List<?> chosen, Phrasebook words) {
        List<List<@Nullable Object>> all = chosen == null || chosen.isEmpty()
                ? table.rows()
                : Table.of(chosen.get(0).getClass(), chosen).rows();
        List<List<@Nullable Object>> shown = all.size() <= SHORT ? all : all.subList(0, CommonCharts.ROWS);
        List<String> names = table.columns();
        int[] kept = IntStream.range(0, names.size())
                .filter(i -> !HIDDEN.matcher(names.get(i)).matches()
                        && shown.stream().anyMatch(row -> row.get(i) != null))
                .toArray();
        List<List<Cell>> rows = shown.stream()
                .map(row -> Arrays.stream(kept)
                        .mapToObj(i -> cell(names.get(i), row.get(i), names.contains("rate"), words))
                        .toList())
                .toList();
        List<Cell> columns = IntStream.range(0, kept.length)
                .mapToObj(i -> new Cell(
                        words.say(heading(names.get(kept[i]))), rows.stream().anyMatch(row -> row.get(i).number)))
                .toList();
        String extent = (shown.size() < table.rows().size() ? shown.size() + " of " : "")
                + Numbers.count(table.rows().size(), "row");
        return new ShownTable(
                words.say(name.replace('-', ' ')), file, columns, rows, words.say(extent), chosen != null);
    }

    private static String heading(String column) {
        return NAMES.getOrDefault(column, column.replaceAll("[A-Z]|\\d+", " $0").toLowerCase(Locale.ROOT));
    }

    private static Cell cell(String column, @Nullable Object value, boolean isOfRates, Phrasebook words) {
        if (value instanceof Number number && !column.equals("justiceKind")) {
            return new Cell(words.language().number(number(column, number, isOfRates)), true);
        }
        return new Cell(
                words.say(
                        value instanceof Number kind
                                ? JusticeKind.english(kind.intValue())
                                : value instanceof Boolean yes
                                        ? (yes ? "yes" : "no")
                                        : column.matches("type|status")
                                                ? Objects.toString(value, "").replace('_', ' ')
                                                : Objects.toString(value, "")),
                false);
    }

    /** Articles that share places have their mean, which is shown rounded. */
    private static String number(String column, Number value, boolean isOfRates) {
        double exact = value.doubleValue();
        if (RANK.matcher(column).matches()) {
            return Numbers.count(Math.round(exact));
        }
        if (!(value instanceof Double)) {
            return CODE.matcher(column).matches() ? value.toString() : Numbers.count(value.longValue());
        }
        if (SHARE.matcher(column).matches() || (isOfRates && column.matches("rate|low|high"))) {
            return Numbers.percent(exact);
        }
        return exact != 0 && Math.abs(exact) < 1e-3
                ? String.format(Locale.ROOT, "%.1e", exact)
                : Numbers.decimal(exact, column.matches("(?i).*degree|plateau|expected|ageRank") ? 1 : 3);
    }
}
