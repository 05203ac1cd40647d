package edrsr.graph.spark;

import edrsr.graph.embed.Citer;
import edrsr.graph.legislation.Catalog;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** {@code edrsr_cite(text, date)}: an array of the rows that {@code cite} prints, with the standard catalog. */
final class Cite implements UDF2<String, Object, List<Row>> {
    private static final long serialVersionUID = 1;

    private static final StructType ROW = new StructType()
            .add("type", DataTypes.StringType)
            .add("act", DataTypes.StringType)
            .add("act_number", DataTypes.StringType)
            .add("rada_id", DataTypes.StringType)
            .add("edition", DataTypes.IntegerType)
            .add("edition_assumed", DataTypes.BooleanType)
            .add("article", DataTypes.StringType)
            .add("part", DataTypes.StringType)
            .add("point", DataTypes.StringType)
            .add("key", DataTypes.StringType)
            .add("case_number", DataTypes.StringType)
            .add("forum", DataTypes.StringType)
            .add("start", DataTypes.IntegerType)
            .add("end", DataTypes.IntegerType)
            .add("role", DataTypes.StringType);

    static final DataType RESULT = DataTypes.createArrayType(ROW);

    /** The register's timestamps are midnights in Kyiv. Every JDK knows this name. */
    private static final ZoneId KYIV = ZoneId.of("Europe/Kiev");

    private static final Citer CITER = new Citer(Catalog.standard());

    @Override
    public @Nullable List<Row> call(@Nullable String text, @Nullable Object date) {
        Object moment = date instanceof Timestamp stamp ? stamp.toInstant() : date;
        String[] names = ROW.fieldNames();
        return text == null
                ? null
                : CITER
                        .lines(
                                text,
                                Citer.day(moment instanceof Instant instant ? instant.atZone(KYIV) : moment),
                                false)
                        .stream()
                        .map(line -> RowFactory.create(
                                Arrays.stream(names).map(line::get).toArray()))
                        .toList();
    }
}
