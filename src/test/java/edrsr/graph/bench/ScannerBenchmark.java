package edrsr.graph.bench;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Shared;
import edrsr.graph.authority.AuthorityFinder;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation is all the shared decisions, on one thread, with the launcher's JVM options. */
@State(Scope.Benchmark)
@Fork(
        value = 2,
        jvmArgsAppend = {"-XX:+UseParallelGC", "-XX:FreqInlineSize=60", "-XX:InlineSmallCode=300"})
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
public class ScannerBenchmark {
    private static final String ARTICLES = "(?:ст\\.|статт[яіею]+|статей)\\s*(\\d+(?:\\s*(?:[,–-]|та)\\s*\\d+)*)\\s+";

    /** The paper's six types, written from its description. They only match: nothing is expanded or resolved. */
    private static final List<Pattern> PATTERNS = Stream.of(
                    "(?:частин[аиі]\\s+\\d+\\s+)?" + ARTICLES
                            + "(ЦК|КК|ГК|ГПК|КПК|КАС|ЦПК|КЗпП|СК|ЗК|ПК|МК|БК|ВК|ЛК|ЖК|КУпАП|КАСУ)(?:\\s+України)?",
                    ARTICLES + "Закону\\s+України\\s+(?:«([^»]+)»|№\\s*(\\d+))",
                    ARTICLES + "Конституції\\s+України",
                    "справ[аиіу]\\s*№\\s*(\\d+/\\d+/\\d{2})",
                    "Закон[а-я]*\\s+України\\s+(?:від\\s+\\d{2}\\.\\d{2}\\.\\d{4}\\s+)?№\\s*(\\d+(?:-[IVX]+)?)",
                    "постанов[аиіу]\\s+(?:Великої\\s+Палати|Пленуму)\\s+(?:Верховного\\s+Суду|ВС)")
            .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();

    /** With escapes, every text has RTF's {@code \~} for its no-break spaces and after «ст.» and «№», and needs repair. */
    @Param({"false", "true"})
    public boolean escapes;

    private static final AuthorityFinder FINDER = AuthorityFinder.standard();

    private record Decision(String text, LocalDate date, String ownCase) {}

    private final List<Decision> decisions = new ArrayList<>();

    @Setup
    public void read() throws IOException {
        for (JsonNode decision : Shared.decisions()) {
            String text = decision.get("full_text").asText();
            decisions.add(new Decision(
                    escapes ? text.replaceAll("\u00a0|(?<=ст\\.|№) ", "\\\\~") : text,
                    LocalDate.parse(decision.get("adjudication_date").asText()),
                    decision.path("cause_num").asText(null)));
        }
    }

    @Benchmark
    public void scanner(Blackhole sink) {
        for (Decision decision : decisions) {
            sink.consume(FINDER.find(decision.text(), decision.date(), decision.ownCase()));
        }
    }

    @Benchmark
    public void sixPatterns(Blackhole sink) {
        for (Decision decision : decisions) {
            for (Pattern pattern : PATTERNS) {
                for (Matcher match = pattern.matcher(decision.text()); match.find(); ) {
                    sink.consume(match.group());
                }
            }
        }
    }
}
