package edrsr.graph.spark;

import edrsr.graph.embed.spark.Lake;
import edrsr.graph.embed.spark.Product;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** The work of an executor: from a task to a shard. {@code jars} are the names of the program's shared jars. */
record ScanChunk(List<String> jars, Broadcast<SerializableConfiguration> hadoop)
        implements Function<String, Product.Scanned> {
    private static final Map<List<String>, Product> LOADED = new HashMap<>();

    @Override
    public Product.Scanned call(String task) throws IOException, ReflectiveOperationException {
        Lake lake =
                new HadoopLake(hadoop.value().value(), Thread.currentThread().getContextClassLoader());
        Product product;
        synchronized (LOADED) {
            product = LOADED.get(jars);
            if (product == null) {
                product = new ProductLoader(jars.stream().map(lake::shared).toList()).product();
                LOADED.put(jars, product);
            }
        }
        Product loaded = product;
        return ProductLoader.with(product.getClass().getClassLoader(), () -> loaded.scan(task, lake));
    }
}
