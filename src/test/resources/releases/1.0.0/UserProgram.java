import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.Numbering;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * A user's program for release 1.0.0. No switch has a default, and every record is taken apart. UserProgram.jar is this
 * file compiled against that release with {@code javac --release 21}, and UserProgram.out is what it printed there.
 */
public final class UserProgram {
    public static void main(String[] args) {
        Catalog catalog = Catalog.standard().with(List.of(Map.of("act", "Про мед", "number", "9991-IX")));
        String text = "ч. 2 ст.\\~625 ЦК, ст. 8 Конституції, ст. 6 Конвенції, ст. 2 Закону № 9991-IX, ст. 999 КК,"
                + " постанова Великої Палати Верховного Суду у справі № 910/55/19";
        LocalDate day = LocalDate.of(2024, 3, 1);
        if (new CitationFinder(catalog).find(text, day, "761/9584/15-ц")
                instanceof Findings(List<Citation> citations, List<Doubt> doubts, var damage, String ownCase)) {
            citations.forEach(citation -> System.out.println(type(citation.type()) + " " + target(citation)));
            doubts.forEach(doubt -> System.out.println(doubt(doubt)));
            damage.forEach(kind -> System.out.println(damage(kind)));
            System.out.println(ownCase);
        }
        Act own = new Act("k", Act.Kind.LAW, "n", "t", null, null, null, day, null, null, Numbering.UNKNOWN, false);
        System.out.println(own.inForceOn(day) + " " + own.keyOf(ArticleNumber.parse("111-1").orElseThrow()));
        System.out.println(CitationFinder.standard().find("", null).citations());
    }

    private static String target(Citation citation) {
        return switch (citation) {
            case Citation.OfArticle(Act act, ArticleNumber(int base, int inserted), String part, String point,
                    boolean assumed, int start, int end) -> act(act) + " " + base + "/" + inserted + " " + part;
            case Citation.OfLaw(Act act, int start, int end) -> act(act);
            case Citation.OfCase(String number, int start, int end) -> number + " " + start + "-" + end;
            case Citation.OfRuling(Citation.Forum forum, int start, int end) -> switch (forum) {
                case SUPREME_COURT, GRAND_CHAMBER -> "bench " + forum.label();
                case PLENUM -> "plenum";
            };
        };
    }

    private static String act(Act whole) {
        return switch (whole) {
            case Act(String key, Act.Kind kind, String name, String title, Integer edition, String number,
                    String radaId, LocalDate adopted, LocalDate from, LocalDate until, Numbering numbering,
                    boolean catalogued) -> key + switch (kind) {
                case CODE, LAW -> " statute";
                case CONSTITUTION -> " constitution";
                case TREATY -> " treaty";
            };
        };
    }

    private static String type(Citation.Type type) {
        return switch (type) {
            case CODEX_ARTICLE, LAW_ARTICLE, CONSTITUTION, TREATY_ARTICLE -> "article";
            case CASE_REFERENCE, LAW_BY_NUMBER, SUPREME_COURT_RULING -> type.label();
        };
    }

    private static String doubt(Doubt doubt) {
        return switch (doubt) {
            case Doubt(Doubt.Reason reason, Act act, String numbers, int start, int end) -> switch (reason) {
                case NO_SUCH_ARTICLE, RANGE_TOO_WIDE -> "wrong number " + numbers;
                case ACT_UNCLEAR -> "unclear";
            };
        };
    }

    private static String damage(Damage damage) {
        return switch (damage) {
            case RTF_ESCAPES, INTERLEAVED_F, READ_AS_LATIN1, READ_AS_WINDOWS_1251, HTML_MARKUP, INVALID_CHARACTERS,
                    FLATTENED_SUPERSCRIPTS -> "repaired";
            case OVERLOAD_PAGE -> "no decision";
        };
    }
}
