package edrsr.graph.authority.outcome;

import edrsr.graph.authority.Disposition;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One clause of an operative part while it is being read: its objects, and what was said before its verb. */
final class OperativeClause {
    /** What a clause may say of all its objects. */
    enum Mark {
        /** «в частині», «частково». */
        IN_PART,
        /** «в решті», «в іншій частині». */
        OF_REST,
        /** «Виключити з мотивувальної частини …» stood before the object. */
        REWORDS,
        /** «…, яким позов задоволено» has begun, and tells of the decision below. */
        IN_RELATIVE_CLAUSE
    }

    /** How a decision stood in the clause. */
    enum Standing {
        OBJECT,
        /** «скаргу на рішення». */
        APPEALED,
        /** «про виконання рішення». */
        NESTED
    }

    final Set<Below> objects = new LinkedHashSet<>();
    private final Set<Mark> marks = EnumSet.noneOf(Mark.class);

    /** A verb that stood before its objects. */
    Disposition.@Nullable Result leading;

    /** That of the last decision named. */
    Standing last = Standing.OBJECT;

    boolean has(Mark mark) {
        return marks.contains(mark);
    }

    void mark(Mark mark, boolean holds) {
        if (holds) {
            marks.add(mark);
        }
    }

    void take(Collection<Below> more) {
        marks.remove(Mark.IN_RELATIVE_CLAUSE);
        objects.addAll(more);
        if (has(Mark.REWORDS)) {
            more.forEach(Below::reword);
        }
    }

    void dispose(Disposition.Result how) {
        objects.forEach(below -> below.dispose(how, has(Mark.IN_PART) || has(Mark.OF_REST)));
    }
}
