package edrsr.graph.spark;

import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.embed.spark.Lake;
import edrsr.graph.embed.spark.Product;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Spark on the driver. Each chunk is a job of one task, so its shard comes back as soon as it is made. */
final class SparkCluster implements Cluster, AutoCloseable {
    /** The jars that reading and scanning need. Neo4j's stay on the driver. */
    private static final Pattern FOR_EXECUTORS = Pattern.compile(
            "edrsr-graph.jar|.*(jackson-(core|databind|annotations|datatype)|commons-|parquet|hadoop|fastutil|postgresql|zstd|snappy|brotli|xz|jsoup|slf4j|jts|poi|xmlbeans|log4j-api).*");

    private record Started(JavaSparkContext context, ScanChunk work) {}

    private final ClassLoader spark = Thread.currentThread().getContextClassLoader();
    private final List<Path> jars;
    private final List<Path> copies = new ArrayList<>();
    private @Nullable Started started;

    SparkCluster(List<Path> jars) {
        this.jars = jars;
    }

    @Override
    public Lake lake() {
        return new HadoopLake(started().context().hadoopConfiguration(), spark);
    }

    @Override
    public int chunksAtOnce() {
        return Math.max(1, started().context().getConf().getInt("spark.edrsr.chunks", 256));
    }

    /** Spark knows a file by its name alone, and two catalogs may have the same. */
    @Override
    public synchronized String share(Path file) {
        return inSpark(() -> {
            Path copy = Files.createTempFile(
                    "edrsr-", "-" + String.valueOf(file.getFileName()).replaceAll("[^\\w.]", "_"));
            copies.add(copy);
            Files.write(copy, Files.readAllBytes(file));
            started().context().addFile(copy.toUri().toString());
            return String.valueOf(copy.getFileName());
        });
    }

    @Override
    public Product.Scanned scan(String place, String task) {
        Started running = started();
        return inSpark(() -> {
            running.context().setJobDescription(place);
            try {
                return running.context()
                        .parallelize(List.of(task), 1)
                        .map(running.work())
                        .collect()
                        .get(0);
            } catch (Exception e) {
                // Scala throws checked exceptions without declaring them.
                throw new IllegalStateException(
                        String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            }
        });
    }

    @Override
    public synchronized void close() throws IOException {
        if (started != null) {
            started.context().close();
        }
        for (Path copy : copies) {
            Files.deleteIfExists(copy);
        }
    }

    private synchronized Started started() {
        if (started == null) {
            started = inSpark(() -> {
                // A second copy of a slow task would open one more connection, and Kryo cannot write records.
                JavaSparkContext context = new JavaSparkContext(new SparkConf()
                        .setIfMissing("spark.app.name", "edrsr-graph")
                        .set("spark.speculation", "false")
                        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer"));
                List<String> names = new ArrayList<>();
                for (Path jar : jars) {
                    String name = String.valueOf(jar.getFileName());
                    if (FOR_EXECUTORS.matcher(name).matches()) {
                        context.addFile(jar.toUri().toString());
                        names.add(name);
                    }
                }
                return new Started(
                        context,
                        new ScanChunk(
                                names,
                                context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()))));
            });
        }
        return started;
    }

    private <T> T inSpark(ProductLoader.Work<T> work) {
        try {
            return ProductLoader.with(spark, work);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
