package edrsr.graph.format.output;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.study.report.Report;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasebookTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 row        | 1 рядок
            12 rows      | 12 рядків
            1,022 rows   | 1\u00a0022 рядки
            111 rows     | 111 рядків
            without civil | без типу «цивільне»
            no such phrase | no such phrase
            """)
    void fillsGapsAndChoosesForms(String english, String ukrainian) {
        assertThat(new Phrasebook(Language.UK, Report.class).say(english)).isEqualTo(ukrainian);
    }
}
