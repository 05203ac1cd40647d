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
            КК 185 ч. 4                           | КК@2001:185
            ч. 4 КК 185                           | КК@2001:185
            КК 185, п. 2 частини четвертої        | КК@2001:185
            КК 999                                |
            ст. 1, 2 ЦК                           |
            """)
    void readsAnArticleAsPeopleWriteIt(String text, String key) {
        assertThat(WrittenArticle.keyOf(text, CitationFinder.standard())).isEqualTo(Optional.ofNullable(key));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ч. 2 ст. 259 ЦПК      | 2
        ЦПК 259 ч.2           | 2
        ЦПК 259 частина друга | 2
        ч. 1, 3-5 ЦПК 259     | 1 3 4 5
        ч. 2-1 ст. 185 КК     | 2-1
        """)
    void keepsItsParts(String text, String parts) {
        assertThat(Parts.each(WrittenArticle.read(text, CitationFinder.standard())
                        .orElseThrow()
                        .part()))
                .containsExactly(parts.split(" ", -1));
    }
}
