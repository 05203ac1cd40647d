package edrsr.graph.embed.spark;

import java.nio.file.Path;

/** Spark, as the program sees it on the driver. It is started at the first call. */
public interface Cluster {
    Lake lake();

    /** How many chunks may be handed over at once, where the source sets no limit. */
    int chunksAtOnce();

    /** Sends a file to every executor, and returns the name by which {@link Lake#shared} finds it there. */
    String share(Path file);

    /** Has some executor {@linkplain Product#scan scan} a chunk, and waits. The task is in no configuration, log or page.
     *
     * @throws IllegalStateException if Spark has given up
     */
    Product.Scanned scan(String place, String task);
}
