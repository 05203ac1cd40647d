package edrsr.graph.release;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.authority.Disposition;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.Numbering;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The library's signatures. A closed set stands on one line, so that adding to it fails as removing does. */
class ApiTest {
    private static final List<Class<?>> API = List.of(
            CitationFinder.class,
            Findings.class,
            Citation.class,
            Doubt.class,
            Damage.class,
            Catalog.class,
            Act.class,
            ArticleNumber.class,
            Numbering.class,
            AuthorityFinder.class,
            Authorities.class,
            Authority.class,
            Disposition.class);

    @Test
    void keepsEverySignatureAndClosedSet() throws IOException {
        Released.assertKept("api", API.stream().flatMap(ApiTest::signatures).toList());
    }

    private static Stream<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        Arrays.stream(type.getGenericInterfaces())
                .forEach(face -> lines.add(type.getName() + " is a " + face.getTypeName()));
        Arrays.stream(type.getConstructors()).forEach(constructor -> lines.add(constructor.toGenericString()));
        Arrays.stream(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
        Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type)
                .forEach(method -> lines.add(method.toGenericString()));
        if (type.isEnum() && type.getPackage().equals(Authority.class.getPackage())) {
            // These are open: a constant may be added, and each that is there is a field above.
            lines.add(type.getName() + " is an open set");
        } else if (type.isEnum()) {
            lines.add(type.getName() + " is one of " + Arrays.toString(type.getEnumConstants()));
        }
        if (type.isSealed()) {
            lines.add(type.getName() + " is one of "
                    + Arrays.stream(type.getPermittedSubclasses())
                            .map(Class::getSimpleName)
                            .sorted()
                            .toList());
        }
        if (type.isRecord()) {
            lines.add(type.getName() + " consists of " + Arrays.toString(type.getRecordComponents()));
        }
        return Stream.concat(
                lines.stream(),
                Arrays.stream(type.getDeclaredClasses())
                        .filter(inner -> Modifier.isPublic(inner.getModifiers()))
                        .flatMap(ApiTest::signatures));
    }
}
