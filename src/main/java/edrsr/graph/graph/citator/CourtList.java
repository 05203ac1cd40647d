package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.register.Lookups;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the citator asks of the list of courts. Thread-safe. */
final class CourtList {
    private final Lookups lookups;
    private final Map<Integer, Integer> instances = new ConcurrentHashMap<>();

    CourtList(Lookups lookups) {
        this.lookups = lookups;
    }

    /** It is 0 where it is not known. */
    int instanceOf(@Nullable Integer court) {
        return court == null
                ? 0
                : instances.computeIfAbsent(court, code -> requireNonNullElse(lookups.instanceOf(code), 0));
    }

    @Nullable
    String nameOf(@Nullable Integer court) {
        return court == null ? null : lookups.courts().get(court);
    }
}
