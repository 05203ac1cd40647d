package edrsr.graph.embed.spark;

import java.io.IOException;
import java.io.Serializable;

/** The program, as the Spark job sees it. */
public interface Product {
    /** The name of the class that implements it. */
    String CLASS = "edrsr.graph.cli.OnSpark";

    /** The bytes of a shard, or why the chunk cannot be read however often it is tried. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Scanned(byte[] shard, String refusal) implements Serializable {}

    /** On the driver: runs a command, and returns its exit status. */
    int run(Cluster cluster, String[] arguments);

    /** On an executor. */
    Scanned scan(String task, Lake lake) throws IOException;
}
