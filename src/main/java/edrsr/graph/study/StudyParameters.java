package edrsr.graph.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.authority.Authority;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.CodeNames;
import edrsr.graph.register.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of all parameters in one analysis. Those that every study shares are declared here. */
public final class StudyParameters {
    public static final Parameter<Years> YEARS =
            Parameter.of("years", "A-B", "Only these years.", Years.ALL, Years::parse);

    /** Empty for all. */
    public static final Parameter<List<Integer>> JUSTICE_KINDS = Parameter.among(
            "justice-kinds",
            "N",
            "Only these: 1 civil, 2 criminal, 3 commercial, 4 administrative, 5 offences.",
            text -> code(Field.JUSTICE_KIND, text));

    static final Parameter<List<Integer>> FORMS = Parameter.among(
            "forms",
            "FORM",
            "Only decisions of these forms, by name or code: вирок, постанова, рішення, ухвала.",
            text -> code(Field.JUDGMENT_CODE, text));
    static final Parameter<List<String>> REGIONS =
            Parameter.among("regions", "NAME", "Only the courts of these regions.", String::strip);
    static final Parameter<List<Integer>> INSTANCES = Parameter.among(
            "instances", "NAME", "Only these instances: first, appeal, cassation.", CodeNames::instanceOf);
    public static final Parameter<List<String>> ROLES = Parameter.among(
            "roles",
            "ROLE",
            "Only articles that are cited in these roles: reasoning, operative, basis, heading, retold.",
            StudyParameters::role);

    public static final Parameter<Double> RESOLUTION = Parameter.decimal(
                    "resolution",
                    "X",
                    "With another than 1, Leiden finds the domains. A higher one gives more of them",
                    1)
            .where(x -> x > 0 && x <= 1000, "must be above 0, and at most 1000");

    public static final Parameter<Long> SEED =
            Parameter.of("seed", "N", "For the bootstrap, Leiden and FastRP (default: 42).", 42L, Parameter::large);

    private static final Parameter<Boolean> PAPER_THRESHOLDS = new Parameter<>(
            "thresholds",
            "paperThresholds",
            "scaled|paper",
            "The paper's thresholds, scaled to the corpus (the default) or as they are.",
            "",
            List.of("scaled", "paper"),
            false,
            given -> {
                BadInputException.require(
                        given.get(0).matches("(?i)scaled|paper"),
                        "--thresholds takes scaled or paper, not «" + given.get(0) + "».");
                return given.get(0).equalsIgnoreCase("paper");
            });

    /** The order of the fields in release 1.0.0, so that a result that has not changed keeps its bytes. Others follow. */
    private static final List<String> ORDER = List.of(
            "years",
            "justice-kinds",
            "periods",
            "acts",
            "thresholds",
            "min-decisions",
            "min-weight",
            "min-citations",
            "bridge-citations",
            "new-citations",
            "riser-citations",
            "top",
            "damping",
            "seed",
            "bootstrap",
            "change",
            "split-year",
            "shock-year");

    private final List<Study<?>> studies;
    private final Map<String, List<String>> given;

    /**
     * Checks every value.
     *
     * @param studies all that there are, since each result records the parameters of all
     * @param given the values that were set, by the names of their options
     */
    public StudyParameters(List<Study<?>> studies, Map<String, List<String>> given) {
        this.studies = studies;
        this.given = Map.copyOf(given);
        declaredBy(studies).forEach(this::get);
    }

    /** The shared parameters and those of these studies, thresholds among them. */
    public static List<Parameter<?>> declaredBy(List<Study<?>> studies) {
        List<Parameter<?>> all = new ArrayList<>(
                List.of(YEARS, JUSTICE_KINDS, SEED, PAPER_THRESHOLDS, ROLES, REGIONS, INSTANCES, FORMS, RESOLUTION));
        studies.forEach(study -> all.addAll(study.parameters()));
        thresholdsOf(studies).forEach(threshold -> all.add(threshold.option()));
        all.sort(Comparator.comparingInt(
                parameter -> ORDER.contains(parameter.name()) ? ORDER.indexOf(parameter.name()) : ORDER.size()));
        return all;
    }

    public <T> T get(Parameter<T> parameter) {
        return parameter.read(given.getOrDefault(parameter.name(), List.of()));
    }

    /** As it was given; empty if it was not. */
    public List<String> written(String name) {
        return given.getOrDefault(name, List.of());
    }

    public StudyParameters with(String name, String value) {
        Map<String, List<String>> all = new HashMap<>(given);
        all.put(name, List.of(value));
        return new StudyParameters(studies, all);
    }

    /** These parameters with every threshold set, for a corpus of this size. */
    StudyParameters resolved(long decisions, long articles) {
        Map<String, List<String>> all = new HashMap<>(given);
        for (Threshold threshold : thresholdsOf(studies)) {
            long value = get(PAPER_THRESHOLDS) ? threshold.paper() : threshold.scaled(decisions, articles);
            all.putIfAbsent(threshold.option().name(), List.of(Long.toString(value)));
        }
        return new StudyParameters(studies, all);
    }

    /** As a result records them. One that was left out has no field. */
    public ObjectNode toJson() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        for (Parameter<?> parameter : declaredBy(studies)) {
            String[] path = parameter.field().split("\\.", -1);
            ObjectNode parent = path.length == 1 ? json : json.withObjectProperty(path[0]);
            Object value = get(parameter);
            (value instanceof Optional<?> optional ? optional : Optional.of(value))
                    .ifPresent(present -> parent.set(path[path.length - 1], Json.MAPPER.valueToTree(present)));
        }
        return json;
    }

    private static List<Threshold> thresholdsOf(List<Study<?>> studies) {
        return Stream.concat(Threshold.SHARED.stream(), studies.stream().flatMap(study -> study.thresholds().stream()))
                .toList();
    }

    private static int code(Field field, String text) {
        int named = CodeNames.codeOf(field, text.strip());
        if (named < 0 && !text.strip().matches("\\d{1,9}")) {
            throw new IllegalArgumentException("«" + text + "» is not a whole number, and no name of a code");
        }
        return named < 0 ? Parameter.whole(text.strip()) : named;
    }

    private static String role(String text) {
        List<String> roles = Arrays.stream(Authority.Role.values())
                .map(Authority.Role::label)
                .toList();
        String role = text.strip().toLowerCase(Locale.ROOT);
        if (!roles.contains(role)) {
            throw new IllegalArgumentException("«" + text + "» is none of " + String.join(", ", roles));
        }
        return role;
    }
}
