package edrsr.graph.authority.outcome;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Court;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decisions that an operative part names, and which of them a later phrase means. */
final class DecisionsBelow {
    /** It bounds the time. No real part names so many. */
    private static final int MOST = 40;

    private final List<Below> named = new ArrayList<>();

    boolean isEmpty() {
        return named.isEmpty();
    }

    boolean isFull() {
        return named.size() >= MOST;
    }

    boolean hasOfDay(LocalDate day) {
        return named.stream().anyMatch(one -> day.equals(one.date));
    }

    List<Below> disposed() {
        return named.stream().filter(Below::isDisposed).toList();
    }

    /** The decision of that day and form, which is added if it is new. */
    Below of(Authority.Form form, LocalDate date, @Nullable Court court) {
        return named.stream()
                .filter(one -> date.equals(one.date) && one.form == form)
                .findFirst()
                .orElseGet(() -> add(new Below(form, date, court)));
    }

    /**
     * What «рішення суду першої інстанції» means among those named before, or with {@code isAll} «оскаржувані судові рішення». If
     * it means none of them, it is added where it {@code mayBeNew}.
     */
    List<Below> meant(Authority.Form form, @Nullable Court court, boolean isAll, boolean mayBeNew) {
        int instance = court == null ? 0 : court.instance();
        List<Below> fitting = named.stream()
                .filter(one -> isAll || instance == 0 || one.instance() == 0 || one.instance() == instance)
                .toList();
        List<Below> ofForm =
                fitting.stream().filter(one -> isAll || one.form == form).toList();
        List<Below> found = !ofForm.isEmpty() ? ofForm : form == Authority.Form.JUDGMENT ? fitting : List.of();
        if (found.isEmpty() && mayBeNew) {
            return List.of(add(new Below(form, null, court)));
        }
        List<Below> disposed = found.stream().filter(Below::isDisposed).toList();
        return disposed.isEmpty() ? found : disposed;
    }

    private Below add(Below one) {
        named.add(one);
        return one;
    }
}
