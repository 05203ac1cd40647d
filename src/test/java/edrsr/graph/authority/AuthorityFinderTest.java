package edrsr.graph.authority;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Steps;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.citation.CitationFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorityFinderTest {
    private static final String SEED = "20261221";

    record Row(String text, String expected) {}

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Installation.file("src/test/resources/authorities.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replace("\\n", "\n").split("\t", -1))
                .map(cells -> new Row(cells[0], cells[1]))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void findsJustWhatTheTableSays(Row row) {
        assertThat(found(row.text())).as(row.text()).isEqualTo(row.expected());
    }

    @Test
    void spansAreOfTheTextAsGivenAndTheEvidenceIsItsSentence() {
        String text =
                "Спершу\\~інше. Суд відхиляє посилання на постанову ВС від\\~03.02.2021 у справі №\\~200/11/20. Далі п.\\~2.5 ПДР.";
        List<Authority> sources = find(text).sources();
        assertThat(sources)
                .extracting(source -> cut(text, source.span()))
                .containsExactly("від\\~03.02.2021 у справі №\\~200/11/20", "п.\\~2.5 ПДР");
        assertThat(cut(text, ((Authority.Precedent) sources.get(0)).evidence()))
                .startsWith("Суд відхиляє")
                .endsWith("200/11/20");
    }

    @Provide
    Arbitrary<Row> examples() throws IOException {
        return Arbitraries.of(rows());
    }

    @Provide
    Arbitrary<String> debris() throws IOException {
        List<String> words = rows().stream()
                .flatMap(row -> Pattern.compile("(?<=[ .,«(\\n-])").splitAsStream(row.text()))
                .toList();
        Arbitrary<String> passages = examples()
                .flatMap(row -> Arbitraries.integers()
                        .between(0, row.text().length())
                        .tuple2()
                        .map(ends -> row.text()
                                .substring(Math.min(ends.get1(), ends.get2()), Math.max(ends.get1(), ends.get2()))));
        return Arbitraries.oneOf(
                        Arbitraries.of(words),
                        passages,
                        Arbitraries.of("\\~", "«", "»", "(", ")", "99999999999", "𝒜", "¹", ". ", "ПОСТАНОВИВ: "))
                .list()
                .ofMaxSize(24)
                .map(list -> String.join("", list));
    }

    @Property(tries = 30_000, seed = SEED)
    void neverThrowsStaysInBoundsAndFindsTheSameCitations(@ForAll("debris") String text) {
        Authorities found = find(text);
        assertThat(Stream.concat(
                        found.sources().stream().map(Authority::span),
                        found.disposition().map(Disposition::span).stream()))
                .allMatch(span -> 0 <= span.start() && span.start() < span.end() && span.end() <= text.length());
        assertThat(found.findings()).isEqualTo(CitationFinder.standard().find(text, null));
    }

    @Property(tries = 2000, seed = SEED)
    void ignoresTheKindOfSpaces(@ForAll("examples") Row row, @ForAll Random random) {
        List<String> spaces = List.of(" ", "\u00a0", "\n", "\r\n", "  ", "\\~");
        // The letters of a spaced word keep their single spaces.
        String text = Pattern.compile("(?<!(?:^|\\s)\\p{L}) ")
                .matcher(row.text())
                .replaceAll(space -> Matcher.quoteReplacement(spaces.get(random.nextInt(spaces.size()))));
        assertThat(found(text)).as(text).isEqualTo(row.expected());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "у справі № 200/#/20, ",
                "від 03.02.2021, ",
                "від 3 лютого, ",
                "у справі № 200/#/20 відступила від висновку. ",
                "Верховного Суду ",
                "постановою КМУ від 03.02.2021 № #, ",
                ", № #",
                "п. #, ",
                "Порядку проведення № # ",
                "п. 1 Порядку проведення справи# ",
                "затвердженого постановою ",
                "«Про ",
                "Пленуму ВСУ № # ",
                "#-рп/2008 ",
                "«А# проти України», ",
                "п. 1 Перехідних положень ",
                "скасувати рішення суду ",
                "ухвалив ",
                "а ",
                "скасувати ",
                "/Review/#000 "
            })
    void readsHostileTextToItsEndInLinearTime(String unit) {
        Steps.assertLinear(Finding.class, length -> hostile(unit, length));
        assertThat(find(hostile(unit, 200_000)).sources()).last().isInstanceOf(Authority.EchrCase.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Позивач зазначає, що ст. 5 ЦК ",
                "Суд. ст. 5 ЦК.\n",
                "Мотиви суду\nст. 5 ЦК: ",
                "Керуючись ст. 5 ЦК, ",
                "скасувати рішення суду ",
                "від 03.02.2021 та ",
                "залишити без змін, а ухвалу ",
                "(суду ",
                "УХВАЛИВ: "
            })
    void readsRolesAndOutcomesInLinearTime(String unit) {
        Steps.assertLinear(Finding.class, length -> {
            String half = unit.repeat(length / 2 / unit.length());
            return "ВСТАНОВИВ:\n" + half + "\nПОСТАНОВИВ:\nАпеляційну скаргу задовольнити. " + half;
        });
    }

    public static final class Finding implements Consumer<String> {
        @Override
        public void accept(String text) {
            AuthorityFinder.standard().find(text, null, null);
        }
    }

    private static String hostile(String unit, int length) {
        StringBuilder text = new StringBuilder("ПОСТАНОВИВ: Див. постанову Верховного Суду у справі № 100/1/20 ");
        for (int i = 10_000; text.length() < length; i++) {
            text.append(unit.replace("#", Integer.toString(i)));
        }
        return text.append(" слово. Тут справа «Хант проти України»").toString();
    }

    private static Authorities find(String text) {
        return AuthorityFinder.standard().find(text, null, null);
    }

    private static String cut(String text, Authority.Span span) {
        return text.substring(span.start(), span.end());
    }

    private static String found(String text) {
        Authorities found = find(text);
        String all = Stream.concat(
                        found.sources().stream().map(AuthorityFinderTest::told),
                        found.disposition().stream().map(AuthorityFinderTest::told))
                .distinct()
                .collect(joining(" ; "));
        return all.isEmpty() ? "-" : all;
    }

    private static String told(Disposition done) {
        return done.outcome().label()
                + done.reviewed().stream()
                        .map(one -> " " + one.date() + "=" + one.outcome().label())
                        .collect(joining());
    }

    private static String told(Authority source) {
        if (source instanceof Authority.Precedent ruling) {
            return words(
                    ruling.caseNumber(),
                    ruling.date(),
                    ruling.forum() == null
                            ? null
                            : List.of("other", "SC", "GC").get(ruling.forum().ordinal()),
                    ruling.treatment().label(),
                    after("#", ruling.registerId()));
        } else if (source instanceof Authority.Bylaw bylaw) {
            return words(
                    bylaw.issuer(),
                    after("№", bylaw.number()),
                    bylaw.date(),
                    bylaw.title() == null ? null : "«" + bylaw.title() + "»",
                    points(bylaw.points()));
        } else if (source instanceof Authority.TransitionalProvision provision) {
            return words(provision.act().name(), provision.section(), points(List.of(provision.point())));
        } else if (source instanceof Authority.PlenumResolution plenum) {
            return words("Пленум", plenum.court(), after("№", plenum.number()), plenum.date(), points(plenum.points()));
        } else if (source instanceof Authority.ConstitutionalDecision decision) {
            return words("КСУ", decision.number(), decision.date());
        } else if (source instanceof Authority.EchrCase echr) {
            return words(echr.name(), after("= ", echr.otherName()), echr.application());
        }
        return "#" + ((Authority.RegisterLink) source).registerId();
    }

    private static String points(List<String> points) {
        return points.isEmpty() ? null : "п." + String.join(",", points);
    }

    private static String after(String prefix, Object value) {
        return value == null ? null : prefix + value;
    }

    private static String words(Object... parts) {
        return Arrays.stream(parts)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(joining(" "));
    }
}
