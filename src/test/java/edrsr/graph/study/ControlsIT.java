package edrsr.graph.study;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edrsr.graph.Cli;
import edrsr.graph.Harness;
import edrsr.graph.Served;
import edrsr.graph.base.stats.Information;
import edrsr.graph.register.sample.SyntheticRegister;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.study.bridges.Bridges;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.courts.CourtStudy;
import edrsr.graph.study.prediction.Prediction;
import edrsr.graph.study.regimes.Regimes;
import edrsr.graph.study.shock.Shock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Synthetic registers without what is planted in the demo, analysed over {@code --uri}. */
@ResourceLock(Harness.GRAPH)
class ControlsIT {
    @TempDir
    Path folder;

    static double agreementWithPlanted(Communities.Found found) {
        Map<String, Integer> planted = new SyntheticRegister(1, 1, Set.of(), true).plantedDomains();
        List<Communities.Member> members = found.members().stream()
                .filter(member -> planted.containsKey(member.key()))
                .toList();
        assertThat(members).hasSizeGreaterThan(500);
        return Information.nmi(
                members.stream().map(Communities.Member::domain).toList(),
                members.stream().map(member -> planted.get(member.key())).toList());
    }

    @Test
    void findsNoBridgeReformOrShockWhereThereIsNone() throws IOException {
        load(
                20_000,
                "bridges,editions,shock",
                Schema.CORPUS,
                Schema.ACT,
                Schema.ARTICLE,
                Schema.COHORT,
                Schema.PART_OF,
                Schema.CITED_IN);
        Results results = analyze("bridges", "regimes", "shock");

        assertThat(results.result(new Bridges()).bridges()).isEmpty();
        assertThat(results.result(new Regimes()).flagged()).isEmpty();
        assertThat(results.result(new Regimes()).editionChanges()).isEmpty();
        assertThat(results.result(new Shock()).drop()).isBetween(-0.05, 0.05);
        assertThat(results.result(new Shock()).newArticles()).isEmpty();
    }

    @Test
    void findsNoDomainsOrRegionalDifferencesWhereThereAreNone() throws IOException {
        load(
                8000,
                "domains,editions",
                Schema.CORPUS,
                Schema.ACT,
                Schema.ARTICLE,
                Schema.COHORT,
                Schema.COURT,
                Schema.DECISION,
                Schema.PART_OF,
                Schema.CITES,
                Schema.DECIDED_BY,
                Schema.CITED_IN,
                Schema.CO_CITED);
        Results results = analyze("communities", "courts", "--periods", "2007-2008");
        Communities.Found found = results.result(new Communities());

        assertThat(results.result(new CourtStudy()).comparisons()).isGreaterThan(1000);
        assertThat(results.result(new CourtStudy()).regions()).isEmpty();
        assertThat(found.chance().modularity()).isCloseTo(found.modularity(), within(0.02));

        assertThat(agreementWithPlanted(found)).isLessThan(0.05);
        assertThat(found.clearStructure()).isFalse();
    }

    /** The demo is the same register with dirt. */
    @Test
    void findsTheSameWithAndWithoutDirt() throws Exception {
        Results dirty = new Results(Served.demo().workspace().resolve("results"));
        load(
                20_000,
                "dirt",
                Schema.CORPUS,
                Schema.ACT,
                Schema.ARTICLE,
                Schema.COHORT,
                Schema.PART_OF,
                Schema.CITED_IN,
                Schema.CO_CITED);
        Results clean = analyze(
                "bridges",
                "regimes",
                "shock",
                "prediction",
                "communities",
                "--periods",
                "2007-2007",
                "--rewirings",
                "0");

        assertThat(planted(dirty))
                .isEqualTo(planted(clean))
                .allSatisfy((name, found) -> assertThat(found).as(name).isNotEmpty());
        Shock.Found shock = clean.result(new Shock());
        assertThat(dirty.result(new Shock()).drop()).isCloseTo(shock.drop(), within(0.02));
        assertThat(dirty.result(new Shock()).entropyAfter()).isCloseTo(shock.entropyAfter(), within(0.1));
        assertThat(dirty.result(new Prediction()).scores().get(0).auc())
                .isCloseTo(clean.result(new Prediction()).scores().get(0).auc(), within(0.02));
        assertThat(dirty.outcome(new Shock()).orElseThrow().leftOut())
                .extracting(LeftOut::unit)
                .contains("decision", "article");
        assertThat(clean.outcome(new Shock()).orElseThrow().leftOut()).isEmpty();
    }

    private static Map<String, List<String>> planted(Results results) throws IOException {
        Regimes.Found regimes = results.result(new Regimes());
        Set<String> wartime = SyntheticRegister.WARTIME.stream()
                .map(article -> "КК " + article.number())
                .collect(toSet());
        return Map.of(
                "domains",
                        sorted(results.result(new Communities()).domains().stream()
                                .limit(5)
                                .map(Domain::justiceKind)),
                "bridges",
                        sorted(results.result(new Bridges()).bridges().stream()
                                .filter(Bridges.Bridge::strict)
                                .map(Bridges.Bridge::key)),
                "regimes",
                        sorted(regimes.flagged().stream()
                                .filter(Regimes.ActYear::flaggedPerDecision)
                                .map(year -> year.act() + year.year())),
                "editions", sorted(regimes.editionChanges().stream()),
                "years", sorted(regimes.years().stream().map(year -> year.year() + year.coverage())),
                "adoption",
                        sorted(regimes.adoption().stream()
                                .filter(row -> wartime.contains(row.subject()))
                                .map(row -> row.subject() + row.firstMonth().substring(0, 4))),
                "new articles",
                        sorted(results.result(new Shock()).newArticles().stream()
                                .map(Shock.NewArticle::key)),
                "risers",
                        sorted(results.result(new Prediction()).risers().stream()
                                .map(Prediction.Riser::article)
                                .filter(wartime::contains)));
    }

    private static List<String> sorted(Stream<?> values) {
        return values.map(String::valueOf).sorted().toList();
    }

    private void load(int decisions, String without, GraphTable... files) throws IOException {
        Cli.ok(
                "generate",
                "--decisions",
                decisions,
                "--short",
                "--with",
                "courts",
                "--without",
                without,
                "--to",
                folder.resolve("control.jsonl"));
        Cli.ok(
                "extract",
                folder.resolve("control.jsonl"),
                "--metadata",
                folder.resolve("control.jsonl.courts.csv"),
                "-w",
                folder.resolve("workspace"));
        Harness.load(folder.resolve("workspace"), files);
    }

    private Results analyze(String... arguments) throws IOException {
        Cli.ok("analyze", List.of(arguments), "--uri", Harness.uri(), "-w", folder.resolve("remote"));
        return new Results(folder.resolve("remote/results"));
    }
}
