package edrsr.graph.register.postgres;

import static edrsr.graph.base.error.BadInputException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.register.postgres.Settings.Given;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** libpq's {@code pg_service.conf}: a line {@code [NAME]} for each service, and under it lines {@code setting=value}. */
final class ServiceFile {
    private ServiceFile() {}

    /** The settings of a service, from the user's file or else from the one in {@code PGSYSCONFDIR}. */
    static List<Given> read(String service, Path home, Map<String, String> environment) {
        String named = environment.getOrDefault("PGSERVICEFILE", "");
        String folder = environment.getOrDefault("PGSYSCONFDIR", "");
        List<Path> files = new ArrayList<>();
        files.add(named.isEmpty() ? home.resolve(".pg_service.conf") : Path.of(named));
        require(named.isEmpty() || Files.exists(files.get(0)), "PGSERVICEFILE names " + named + ", which is missing.");
        if (!folder.isEmpty()) {
            files.add(Path.of(folder, "pg_service.conf"));
        }
        for (Path file : files) {
            List<String> lines = lines(file);
            int header = lines.indexOf("[" + service + "]");
            if (header >= 0) {
                return section(file, lines, header + 1);
            }
        }
        throw new BadInputException("The service that the URL or PGSERVICE names is not in "
                + String.join(" or ", files.stream().map(Path::toString).toList())
                + ". Name its file in PGSERVICEFILE.");
    }

    private static List<String> lines(Path file) {
        try {
            return Files.exists(file)
                    ? new String(Files.readAllBytes(file), UTF_8)
                            .lines()
                            .map(String::strip)
                            .toList()
                    : List.of();
        } catch (IOException e) {
            throw new BadInputException("The service file " + file + " cannot be read. Check its permissions.", e);
        }
    }

    /** Of two lines for one setting the first counts, as in libpq. */
    private static List<Given> section(Path file, List<String> lines, int first) {
        Map<String, Given> settings = new LinkedHashMap<>();
        for (int i = first; i < lines.size() && !lines.get(i).startsWith("["); i++) {
            String line = lines.get(i);
            if (!line.isEmpty() && !line.startsWith("#")) {
                String place = "line " + (i + 1) + " of " + file;
                require(line.matches("\\w+=.*"), "The text on " + place + " is not of the form setting=value.");
                String[] halves = line.split("=", 2);
                require(!halves[0].equals("service"), "The service on " + place + " stands inside another. Remove it.");
                settings.putIfAbsent(halves[0], new Given(halves[0], halves[1], halves[0] + " on " + place));
            }
        }
        return List.copyOf(settings.values());
    }
}
