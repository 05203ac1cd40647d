package edrsr.graph.spark;

import edrsr.graph.Program;
import edrsr.graph.Release;
import edrsr.graph.Scratch;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Spark's own launcher, master and workers on loopback, with two executor processes. {@code .ci/outside} fetches its jars. */
public final class RealSpark {
    private static final List<String> OPENS = Stream.of(
                    "java.lang",
                    "java.lang.invoke",
                    "java.net",
                    "java.nio",
                    "java.util",
                    "java.util.concurrent",
                    "sun.nio.ch",
                    "sun.util.calendar")
            .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
            .toList();

    private static final String MASTER = "local-cluster[2,1,1024]";

    private RealSpark() {}

    /** As {@code spark-submit} with these settings would run the release's job. */
    public static Program submit(Map<String, String> environment, Map<String, String> settings, Object... arguments)
            throws Exception {
        return start(
                environment,
                "",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                MASTER,
                each(settings).flatMap(setting -> Stream.of("--conf", setting)).toList(),
                jar(),
                List.of(arguments));
    }

    static Program sql(Path decisions, String query, Path result) throws Exception {
        Map<String, String> settings = Map.of(
                "spark.master",
                MASTER,
                "spark.jars",
                jar().toUri().toString(),
                "spark.sql.extensions",
                "edrsr.graph.spark.Functions",
                "spark.app.name",
                "test");
        return start(
                Map.of(),
                ":" + jar(),
                each(settings).map(setting -> "-D" + setting).toList(),
                Installation.file("src/test/resources/spark/CiteInSql.java"),
                decisions,
                query,
                result);
    }

    private static Stream<String> each(Map<String, String> settings) {
        return Stream.concat(
                Stream.of("spark.ui.enabled=false", "spark.executor.extraJavaOptions=" + compiler()),
                settings.entrySet().stream().map(Object::toString));
    }

    private static String compiler() {
        return System.getProperty("edrsr.spark.jvm", "-XX:TieredStopAtLevel=1");
    }

    private static Path jar() throws Exception {
        return Release.home().resolve("spark/edrsr-graph-spark.jar");
    }

    private static Program start(Map<String, String> environment, String classPath, Object... command)
            throws Exception {
        Path jars = Installation.file(".").resolve("target/spark/jars");
        Shared.require(Files.isDirectory(jars), "Spark is not fetched; .ci/outside does that");
        Path home = Scratch.folder();
        Files.createSymbolicLink(home.resolve("jars"), jars);
        Map<String, String> variables = new HashMap<>(environment);
        variables.putAll(Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost",
                "LC_ALL",
                "C.UTF-8"));

        return new Program(
                variables,
                Path.of(System.getProperty("java.home"), "bin/java"),
                OPENS,
                compiler(),
                "-cp",
                jars + "/*" + classPath,
                List.of(command));
    }
}
