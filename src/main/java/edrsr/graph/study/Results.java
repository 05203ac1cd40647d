package edrsr.graph.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.output.Table;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A folder of results: for each study {@code NAME.json}, and {@code NAME-TABLE.csv} for each of its tables. */
public record Results(Path folder) {

    public Optional<StudyOutcome> outcome(Study<?> study) throws IOException {
        return Json.read(file(study), StudyOutcome.class);
    }

    /** The result of a study that was done. */
    public <R extends Study.Result> R result(Study<R> study) throws IOException {
        return Json.read(file(study), study.resultType()).orElseThrow();
    }

    /** The lists of records in a result, by the names of their files. */
    public static Map<String, Table> tables(Study<?> study, Study.Result result) {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (RecordComponent component : result.getClass().getRecordComponents()) {
            if (component.getGenericType() instanceof ParameterizedType list
                    && list.getRawType() == List.class
                    && list.getActualTypeArguments()[0] instanceof Class<?> row
                    && row.isRecord()) {
                try {
                    String name = component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
                    tables.put(study.name() + "-" + name + ".csv", Table.of(row, (List<?>)
                            component.getAccessor().invoke(result)));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(result.getClass() + " must be a public record", e);
                }
            }
        }
        return tables;
    }

    /** Replaces all files of a study. */
    public void save(Study<?> study, StudyOutcome outcome, Study.@Nullable Result result) throws IOException {
        for (Path old : Disk.list(folder)) {
            if (String.valueOf(old.getFileName()).matches(Pattern.quote(study.name()) + "-.*\\.csv")) {
                Files.delete(old);
            }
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

    private Path file(Study<?> study) {
        return folder.resolve(study.name() + ".json");
    }
}
