package edrsr.graph.release;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.cli.Main;
import edrsr.graph.study.analysis.Studies;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The part of the released surface that shows without a server. */
class SurfaceTest {
    private static final String EVERY_FIELD =
            "п. 4 ч. 2 ст. 4 Закону № 3674-VI, ст. 175 ЦПК, ст. 999 КК, ст. 2 Закону «Про мед» № 9991-IX,"
                    + " постанова Верховного Суду у справі № 910/55/19";

    private static final String EVERY_SOURCE = """
            У справі № 910/1/20 суд відступає від висновку у постанові Верховного Суду від 03.02.2021 у справі № 200/11/20 \
            (https://reyestr.court.gov.ua/Review/94000001). Див. https://reyestr.court.gov.ua/Review/94000002. \
            Пункт 3 Порядку обчислення заробітної плати, затвердженого постановою КМУ від 08.02.1995 № 100. \
            Пункт 10 розділу XX Перехідних положень ПК України. Пункт 2 Прикінцевих положень Закону № 3674-VI. \
            Пункт 5 постанови Пленуму Верховного Суду України від 30.03.2007 № 3 «Про практику». \
            Рішення Конституційного Суду України від 20.03.2002 № 5-рп/2002. \
            Справа «Хант проти України» (Hunt v. Ukraine), заява № 31111/04.
            ПОСТАНОВИВ:
            Апеляційну скаргу залишити без задоволення, а рішення районного суду від 04.05.2021 залишити без змін.""";

    @TempDir
    Path folder;

    @Test
    void keepsEveryCommandAndFlag() throws IOException {
        List<String> lines = new ArrayList<>();
        Main.commands(Cli.silent(), InputStream.nullInputStream())
                .getSubcommands()
                .forEach((name, command) -> {
                    CommandSpec spec = command.getCommandSpec();
                    lines.add(name);
                    spec.optionsMap().forEach((flag, option) -> lines.addAll(describe(name + " " + flag, option)));
                    spec.positionalParameters()
                            .forEach(given -> lines.addAll(describe(name + " argument " + given.index(), given)));
                });
        Studies.ALL.forEach(study -> lines.add("analyze " + study.name()));

        Released.assertKept("commands", lines);
    }

    @Test
    void keepsEveryOutputField() throws IOException {
        Path decisions = Records.write(folder.resolve("d.jsonl"), Records.line(1, "2024-01-01", EVERY_FIELD), "{\n");
        Path labels = Records.write(
                folder.resolve("l.jsonl"),
                "{\"doc_id\": 1, \"articles\": [{\"act\": \"ЦПК\", \"explicit\": [\"175\"]}]}");
        Path workspace = folder.resolve("workspace");
        Cli.ok("extract", decisions, "-w", workspace);
        List<Stream<String>> lines = new ArrayList<>();
        Stream.of(Cli.withInput(EVERY_FIELD, "cite"), Cli.run("cite", decisions))
                .flatMap(run -> run.jsonLines().stream())
                .forEach(line -> lines.add(Released.fields("cite", line)));
        lines.add(Released.fields(
                "evaluate",
                Cli.ok("evaluate", decisions, labels, "--format", "json").json()));
        lines.add(Released.columns(
                "evaluate",
                Cli.ok("evaluate", decisions, labels, "--format", "csv").out()));
        Cli.withInput(EVERY_SOURCE, "cite", "--all")
                .jsonLines()
                .forEach(line ->
                        lines.add(Released.fields("cite " + line.get("type").asText(), line)));
        lines.add(Released.fields(
                "check",
                Cli.withInput(EVERY_FIELD + ". " + EVERY_SOURCE, "check", "-", "--no-corpus", "--format", "json")
                        .json()));
        lines.add(Released.columns("query", Cli.ok("query", "--format", "csv").out()));
        lines.add(Released.fields(
                "manifest",
                Json.MAPPER.readTree(workspace.resolve("manifest.json").toFile())));
        for (String files : List.of("lists", "csv/headers")) {
            for (Path file : Disk.list(workspace.resolve(files))) {
                lines.add(Released.columns(files + "/" + file.getFileName(), Files.readString(file)));
            }
        }
        Studies.ALL.forEach(study -> lines.add(fields(study.name(), Json.MAPPER.constructType(study.resultType()))));

        Released.assertKept("fields", lines.stream().flatMap(part -> part).toList());
    }

    @Test
    void keepsEveryToolOfTheAssistant() throws IOException {
        String input = """
                {"jsonrpc": "2.0", "id": 0, "method": "initialize", "params": {"protocolVersion": "2025-06-18", "capabilities": {}, "clientInfo": {"name": "test", "version": "1"}}}
                {"jsonrpc": "2.0", "method": "notifications/initialized"}
                {"jsonrpc": "2.0", "id": 1, "method": "tools/list"}
                {"jsonrpc": "2.0", "id": 2, "method": "resources/list"}
                """;
        List<String> lines = new ArrayList<>();
        for (JsonNode answer : Cli.withInput(input, "mcp", "-w", folder.resolve("none"))
                .succeeded()
                .jsonLines()) {
            answer.at("/result/resources")
                    .forEach(resource ->
                            lines.add("resource " + resource.get("uri").asText()));
            for (JsonNode tool : answer.at("/result/tools")) {
                String name = tool.get("name").asText();
                lines.add(name + " requires " + tool.at("/inputSchema/required"));
                tool.at("/inputSchema/properties").forEachEntry((argument, schema) -> {
                    String takes = name + " takes " + argument + " ";
                    lines.add(takes + schema.get("type"));
                    // An argument may come to take more types.
                    schema.path("type").forEach(type -> lines.add(takes + type));
                });
                tool.at("/outputSchema/properties")
                        .forEachEntry(
                                (field, schema) -> lines.add(name + " gives " + field + " " + schema.get("type")));
            }
        }

        Released.assertKept("mcp", lines);
    }

    @Test
    void generatesTheSameBytes() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String options : List.of(
                "--decisions 300",
                "--decisions 30000 --short --seed 7",
                "--decisions 2000 --short --without domains",
                "--decisions 3000 --with dirt,precedents,tail",
                "--decisions 2000 --short --without bridges,editions,shock")) {
            Cli.ok("generate", List.of(options.split(" ", -1)), "--to", folder.resolve("synthetic.jsonl"));
            lines.add(options + " " + Digest.of((Object) Files.readAllBytes(folder.resolve("synthetic.jsonl"))));
        }

        Released.assertKept("generate", lines);
    }

    private static List<String> describe(String name, ArgSpec argument) {

        List<String> lines =
                new ArrayList<>(List.of(name + " takes " + argument.arity() + (argument.required() ? ", required" : "")
                        + (argument.splitRegex().isEmpty() ? "" : ", a list")));
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(value -> lines.add(name + " " + value.toLowerCase(Locale.ROOT)));
        }
        return lines;
    }

    /** By the type and not by an example, since many fields of a result are absent on any one corpus. */
    private static Stream<String> fields(String path, JavaType type) {
        if (type.isCollectionLikeType()) {
            return fields(path + "[]", type.getContentType());
        }
        if (!type.isRecordType()) {
            Class<?> value = ClassUtils.primitiveToWrapper(type.getRawClass());
            return Stream.of(path
                    + (Number.class.isAssignableFrom(value)
                            ? " number"
                            : value == Boolean.class ? " boolean" : " string"));
        }
        return Json.MAPPER.getSerializationConfig().introspect(type).findProperties().stream()
                .flatMap(field -> fields(path + "." + field.getName(), field.getPrimaryType()));
    }
}
