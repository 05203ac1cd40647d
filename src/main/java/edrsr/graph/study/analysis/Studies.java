package edrsr.graph.study.analysis;

import static edrsr.graph.base.error.BadInputException.require;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.study.Reported;
import edrsr.graph.study.Results;
import edrsr.graph.study.ScriptRows;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.bridges.Bridges;
import edrsr.graph.study.centrality.Centrality;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.courts.CourtStudy;
import edrsr.graph.study.ontology.Ontology;
import edrsr.graph.study.overview.Overview;
import edrsr.graph.study.powerlaw.PowerLawFit;
import edrsr.graph.study.precedents.PrecedentStudy;
import edrsr.graph.study.prediction.Prediction;
import edrsr.graph.study.regimes.Regimes;
import edrsr.graph.study.retrieval.Retrieval;
import edrsr.graph.study.script.Script;
import edrsr.graph.study.shock.Shock;
import edrsr.graph.study.similarity.Similarity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.Strings;

/** All studies, in the order of the report. */
public final class Studies {
    public static final List<Study<?>> ALL = List.of(
            new Overview(),
            new PowerLawFit(),
            new Centrality(),
            new Regimes(),
            new Bridges(),
            new Communities(),
            new Prediction(),
            new Shock(),
            new Similarity(),
            new Ontology(),
            new PrecedentStudy(),
            new Retrieval(),
            new CourtStudy());

    private Studies() {}

    /** The parameters of all studies, with these values by the names of their options. */
    public static StudyParameters parameters(Map<String, List<String>> given) {
        return new StudyParameters(ALL, given);
    }

    /** The studies with these names and then the scripts in these files, or all studies for none. */
    public static List<Study<?>> named(List<String> names) throws IOException {
        List<String> known = ALL.stream().map(Study::name).toList();
        List<Study<?>> chosen = new ArrayList<>(ALL.stream()
                .filter(study -> names.isEmpty() || names.contains(study.name()))
                .toList());
        for (String name :
                names.stream().distinct().filter(one -> !known.contains(one)).toList()) {
            require(
                    isScript(name),
                    "There is no study «" + name + "». The studies are " + String.join(", ", known) + ", and any FILE"
                            + Script.ENDING + ".");
            Script script = new Script(Path.of(name));
            require(
                    script.name().matches("(?U)\\w[\\w .-]*")
                            && !script.name().equals(Comparisons.NAME)
                            && !known.contains(script.name())
                            && chosen.stream().noneMatch(other -> other.name().equals(script.name())),
                    "A study is named by its file, and «" + script.name()
                            + "» is taken or cannot name a result. Rename " + name + ".");
            chosen.add(script);
        }
        return chosen;
    }

    static boolean isScript(String name) {
        return Strings.CI.endsWith(name, Script.ENDING);
    }

    /** Refuses a name that is neither an option of the studies nor a parameter of one of these scripts. */
    public static void requireParameter(String name, List<Study<?>> chosen) {
        require(
                isOption(name) || chosen.stream().anyMatch(study -> study instanceof Script script && script.has(name)),
                "There is no option «" + name
                        + "», and no script has it on its :param line. «analyze --help» lists the options.");
    }

    static boolean isOption(String name) {
        return StudyParameters.declaredBy(ALL).stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    /** All studies, and then the scripts and the sweep whose results a folder has. */
    public static List<Reported<?>> reportedIn(Results results) throws IOException {
        List<Reported<?>> all = new ArrayList<>(ALL);
        for (Path file : Disk.list(results.folder())) {
            String name = Strings.CS.removeEnd(String.valueOf(file.getFileName()), ".json");
            if (file.toString().endsWith(".json")
                    && !name.equals(Comparisons.NAME)
                    && ALL.stream().noneMatch(study -> study.name().equals(name))) {
                SavedScript.in(file, name).ifPresent(all::add);
            }
        }
        all.add(new Comparisons());
        return all;
    }

    /** A script that has been run. Its file is no longer needed. */
    private record SavedScript(String name, String title) implements Reported<ScriptRows> {
        /** None for a file of the user's own. */
        static Optional<SavedScript> in(Path file, String name) throws IOException {
            try {
                JsonNode result = Json.MAPPER.readTree(file.toFile());
                return Optional.of(new SavedScript(name, result.path("question").asText(name)))
                        .filter(script -> result.path("study").asText().equals(name) && result.has("corpus"));
            } catch (JsonProcessingException e) {
                return Optional.empty();
            }
        }

        @Override
        public Class<ScriptRows> resultType() {
            return ScriptRows.class;
        }
    }
}
