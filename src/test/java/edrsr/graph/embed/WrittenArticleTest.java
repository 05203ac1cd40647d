package edrsr.graph.embed;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.citation.CitationFinder;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenArticleTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ст. 625 ЦК                            | ЦК@2003:625
            ЦК 625                                | ЦК@2003:625
            цк ст. 625                            | ЦК@2003:625
            625 ЦК України                        | ЦК@2003:625
            КК 111-1                              | КК@2001:111-1
            ЦПК (2004) 175                        | ЦПК@2004:175
            ЦК УРСР 548                           | ЦК@1963:548
            ЦПК@2004:175                          | ЦПК@2004:175
            Про судовий збір 4                    | 3674-VI:4
            ст. 4 Закону «Про судовий збір»       | 3674-VI:4
            Конституція 19                        | Конституція:19
            Протокол 1 1                          | Протокол 1:1
            КК 999                                |
            ст. 1, 2 ЦК                           |
            """)
    void readsAnArticleAsPeopleWriteIt(String text, String key) {
        assertThat(WrittenArticle.keyOf(text, CitationFinder.standard())).isEqualTo(Optional.ofNullable(key));
    }
}
