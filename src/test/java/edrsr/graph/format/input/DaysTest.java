package edrsr.graph.format.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaysTest {

    @ParameterizedTest
    @CsvSource({
        "2024-01-01, 2024-01-01",
        "2023-12-31 22:00:00+00, 2024-01-01",
        "2023-12-31T22:00:00.000Z, 2024-01-01",
        "2026-04-16 00:00:00+03, 2026-04-16",
        "2026-04-15T14:00:00-07:00, 2026-04-16",
        "2024-01-01 00:00:00, 2024-01-01",
        "31.12.2024, 2024-12-31",
        "1.2.24 0:00, 2024-02-01",
        "2024/12/31, 2024-12-31",
        "12/31/2024, 2024-12-31",
        "31/12/2024, 2024-12-31",
        "2023-12-31 22:00:00, 2024-01-01",
        "2023-12-31 23:00:00, 2023-12-31",
        "«1» березня 2024 року, 2024-03-01",
        "31.12.2016 р., 2016-12-31",
        "9 мая 2012 г., 2012-05-09",
        "31-Dec-16, 2016-12-31",
        "'December 31, 2016', 2016-12-31",
        "45292, 2024-01-01",
        "20161231, 2016-12-31",
        "1483135200, 2016-12-31",
        "946677600000, 2000-01-01",
        "1483135200000000000, 2016-12-31"
    })
    void readsTheDayInKyiv(String text, LocalDate day) {
        assertThat(Days.parse(text)).isEqualTo(day);
    }

    /** There are more of them than are remembered, so they take each other's places. */
    @Test
    void readsEveryDayOfACentury() {
        List<LocalDate> days =
                LocalDate.of(1950, 1, 1).datesUntil(LocalDate.of(2050, 1, 1)).toList();

        assertThat(days.stream().map(day -> Days.parse(day.toString())).toList())
                .isEqualTo(days);
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024, day or the month first",
        "31.02.2024, no day of the calendar",
        "17166, not a date",
        "2024, not a date",
        "5 років 2024, not a date"
    })
    void declinesToGuess(String text, String cause) {
        assertThatThrownBy(() -> Days.parse(text)).hasMessageContainingAll(text, cause);
    }
}
