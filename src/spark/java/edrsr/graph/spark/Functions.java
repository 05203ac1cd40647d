package edrsr.graph.spark;

import org.apache.spark.sql.SparkSessionExtensions;
import scala.Function1;
import scala.runtime.BoxedUnit;

/** For {@code spark.sql.extensions}: gives every session {@code edrsr_cite}, in SQL and PySpark alike. */
public final class Functions implements Function1<SparkSessionExtensions, BoxedUnit> {

    /** A rule that checks nothing is the one hook of the public API that is given the session. */
    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        extensions.injectCheckRule(session -> {
            session.udf().register("edrsr_cite", new Cite(), Cite.RESULT);
            return plan -> BoxedUnit.UNIT;
        });
        return BoxedUnit.UNIT;
    }
}
