package edrsr.graph.base.console;

import java.time.Duration;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** «1 decision», «2,500 decisions». */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    public static String percent(double share) {
        return decimal(100 * share, 1) + "%";
    }

    /** «+12.5%», «-30.7%». */
    public static String change(double share) {
        return (share > 0 ? "+" : "") + percent(share);
    }

    public static String bytes(long bytes) {
        return bytes >= 1e9 ? decimal(bytes / 1e9, 1) + " GB" : decimal(bytes / 1e6, bytes >= 1e7 ? 0 : 1) + " MB";
    }

    public static String time(Duration time) {
        if (time.toMinutes() == 0) {
            return decimal(time.toMillis() / 1000.0, 1) + " s";
        }
        return time.toHours() == 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : time.toHours() + " h " + time.toMinutesPart() + " min";
    }

    /** The time since a reading of {@link System#nanoTime}. */
    public static String timeSince(long nanos) {
        return time(Duration.ofNanos(System.nanoTime() - nanos));
    }
}
