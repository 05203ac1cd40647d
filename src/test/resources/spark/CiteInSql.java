import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Writes the rows of a query on a file of decisions, as a user's SQL would get them. */
public class CiteInSql {
    public static void main(String[] args) throws Exception {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            spark.read().json(args[0]).repartition(2).createOrReplaceTempView("decisions");
            Files.write(Path.of(args[2]), spark.sql(args[1]).toJSON().collectAsList());
        }
    }
}
