package edrsr.graph.spark;

import edrsr.graph.embed.spark.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The main class for {@code spark-submit}. It takes the program's own commands, and their chunks are scanned on the executors. */
public final class Job {
    private Job() {}

    public static void main(String[] arguments) throws Exception {
        Path home = Path.of(Job.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("..")
                .normalize();
        if (!Files.exists(home.resolve("edrsr-graph.jar"))) {
            System.err.println(
                    "Error: submit this jar in client mode, from its place in the unpacked archive, whose libraries it needs.");
            System.exit(2);
        }
        System.setProperty("edrsr.home", home.toString());
        List<Path> jars;
        try (Stream<Path> libraries = Files.list(home.resolve("lib"))) {
            jars = Stream.concat(
                            Stream.of(home.resolve("edrsr-graph.jar")),
                            libraries.filter(Files::isRegularFile).sorted())
                    .toList();
        }
        int status;
        try (SparkCluster cluster = new SparkCluster(jars)) {
            ProductLoader loader = new ProductLoader(jars);
            Product product = loader.product();
            status = ProductLoader.with(loader, () -> product.run(cluster, arguments));
        }
        System.exit(status);
    }
}
