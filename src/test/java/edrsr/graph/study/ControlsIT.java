package edrsr.graph.study;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Harness;
import edrsr.graph.sample.SyntheticRegister;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.stats.Information;
import edrsr.graph.study.bridges.Bridges;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.regimes.Regimes;
import edrsr.graph.study.shock.Shock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    void findsNoDomainsWhereThereAreNone() throws IOException {
        load(8000, "domains,editions", Schema.CORPUS, Schema.ARTICLE, Schema.COHORT, Schema.CITED_IN, Schema.CO_CITED);
        Communities.Found found =
                analyze("communities", "--periods", "2007-2008").result(new Communities());

        assertThat(agreementWithPlanted(found)).isLessThan(0.05);
        assertThat(found.clearStructure()).isFalse();
    }

    private void load(int decisions, String without, GraphTable... files) throws IOException {
        Cli.ok(
                "generate",
                "--decisions",
                decisions,
                "--short",
                "--without",
                without,
                "--to",
                folder.resolve("control.jsonl"));
        Cli.ok("extract", folder.resolve("control.jsonl"), "-w", folder.resolve("workspace"));
        Harness.load(folder.resolve("workspace"), files);
    }

    private Results analyze(String... arguments) throws IOException {
        Cli.ok("analyze", List.of(arguments), "--uri", Harness.uri(), "-w", folder.resolve("remote"));
        return new Results(folder.resolve("remote/results"));
    }
}
