package edrsr.graph.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.output.Table;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder of results: for each study {@code NAME.json}, and {@code NAME-TABLE.csv} for each of its tables. */
public record Results(Path folder) {

    public Optional<StudyOutcome> outcome(Reported<?> study) throws IOException {
        return Json.read(file(study), StudyOutcome.class);
    }

    /** The result of a study that was done. */
    public <R extends Study.Result> R result(Reported<R> study) throws IOException {
        return Json.read(file(study), study.resultType()).orElseThrow();
    }

    /** The lists of records in a result, by the names of their files. */
    public static Map<String, Table> tables(Reported<?> study, Study.Result result) {
        Map<String, Table> tables = new LinkedHashMap<>();
        tableComponents(study).forEach((file, component) -> {
            try {
                tables.put(
                        file,
                        result instanceof ScriptRows own
                                ? own.table()
                                : Table.of((Class<?>) itemOf(component), (List<?>)
                                        component.getAccessor().invoke(result)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(result.getClass() + " must be a public record", e);
            }
        });
        return tables;
    }

    /** The names of the CSV files that a study may have. */
    public static Set<String> tableFiles(Reported<?> study) {
        return tableComponents(study).keySet();
    }

    private static Map<String, RecordComponent> tableComponents(Reported<?> study) {
        Map<String, RecordComponent> components = new LinkedHashMap<>();
        for (RecordComponent component : study.resultType().getRecordComponents()) {
            Type item = itemOf(component);
            if ((item instanceof Class<?> row && row.isRecord())
                    || (item instanceof ParameterizedType map && map.getRawType() == Map.class)) {
                components.put(
                        study.name() + "-"
                                + component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + ".csv",
                        component);
            }
        }
        return components;
    }

    private static Type itemOf(RecordComponent component) {
        return component.getGenericType() instanceof ParameterizedType list && list.getRawType() == List.class
                ? list.getActualTypeArguments()[0]
                : Void.class;
    }

    /** Replaces all files of a study. */
    public void save(Reported<?> study, StudyOutcome outcome, Study.@Nullable Result result) throws IOException {
        for (String old : tableFiles(study)) {
            Files.deleteIfExists(folder.resolve(old));
        }
        ObjectNode json = Json.MAPPER.valueToTree(outcome);
        if (result != null) {
            json.setAll(Json.MAPPER.<ObjectNode>valueToTree(result));
            for (Map.Entry<String, Table> table : tables(study, result).entrySet()) {
                table.getValue().save(folder.resolve(table.getKey()));
            }
        }
        Json.write(file(study), json);
    }

    private Path file(Reported<?> study) {
        return folder.resolve(study.name() + ".json");
    }
}
