package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.embed.spark.Lake;
import edrsr.graph.embed.spark.Product;
import edrsr.graph.pipeline.ExecutorScans;
import java.io.IOException;

/** The program inside the Spark job, which finds this class by its name. */
public final class OnSpark implements Product {
    private final ExecutorScans scans = new ExecutorScans(Console.standard());

    @Override
    public int run(Cluster cluster, String[] arguments) {
        return Main.run(Console.standard(), System.in, cluster, arguments);
    }

    @Override
    public Scanned scan(String task, Lake lake) throws IOException {
        return scans.scan(task, lake);
    }
}
