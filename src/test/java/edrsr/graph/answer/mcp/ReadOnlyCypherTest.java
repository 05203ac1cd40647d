package edrsr.graph.answer.mcp;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edrsr.graph.base.error.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadOnlyCypherTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATCH (a:Article {name: 'ЦК 625'})-[c:CO_CITED]-(b) RETURN b.name AS `інша стаття`, c.weight ORDER BY c.weight DESC LIMIT 5",
                "// LOAD CSV\nRETURN 'LOAD CSV FROM \\'x\\'' AS text, \"CALL dbms.listConfig()\" /* CREATE */",
                "MATCH (a:Article) CALL (a) { RETURN a.latest[1..size(a.latest)] AS ids } RETURN ids, date.truncate('year', date()), 1.5 * (2 + 1)",
                "WITH [1, 2] AS l, 2 AS n RETURN l[0..(n-1)] AS `co-cited`, n AS set",
                "EXPLAIN MATCH (a) RETURN a",
                "CYPHER 5 RETURN 1;",
                "CALL db.labels() YIELD label RETURN label AS recall",
                "UNWIND edrsr.cite('ст. 625 ЦК', null) AS c RETURN c.key"
            })
    void letsAReadingQueryPass(String query) {
        assertThatCode(() -> ReadOnlyCypher.of(query)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        LOAD CSV FROM 'file:///a.csv' AS r RETURN r                  | «LOAD» is not allowed
        WITH 1 AS x lOaD/**/cSv FROM 'file:///a.csv' AS r RETURN r   | «LOAD» is not allowed
        WITH '\\\\' AS x LOAD CSV FROM 'a' AS r RETURN r, ''         | «LOAD» is not allowed
        WITH 1 AS x LOAD \\u0043SV FROM 'file:///a.csv' AS r RETURN r | escapes
        WITH 1 AS `'` LOAD CSV FROM 'a' AS r RETURN 1 AS `'`         | «LOAD» is not allowed
        WITH 1 AS x CALL\u00a0dbms.listConfig() YIELD name RETURN name | procedure «dbms.listConfig»
        CALL { LOAD CSV FROM 'a' AS r RETURN r } RETURN r            | «LOAD» is not allowed
        CALL gds.graph.export.csv('g', {})                           | procedure «gds.graph.export.csv»
        CALL `gds`.`graph` . drop('g')                               | procedure «gds.graph.drop»
        CALL `gds.graph.drop`('g')                                   | procedure «gds.graph.drop»
        MATCH (a) RETURN gds.graph.project('g', a, a)                | function «gds.graph.project»
        RETURN apoc . cypher . runFirstColumnSingle('x', {})         | function «apoc.cypher
        RETURN [1, 2][0..apoc.util.f(1)]                             | function «apoc.util.f»
        MATCH (a) DETACH DELETE a                                    | «DETACH» is not allowed
        RETURN 1 UNION USE system RETURN 1                           | «USE» is not allowed
        SHOW SETTINGS                                                | «SHOW» is not allowed
        RETURN 'open                                                 | Invalid input
        """)
    void refusesWhatCouldDoMore(String query, String reason) {
        assertThatThrownBy(() -> ReadOnlyCypher.of(query))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
