package edrsr.graph.study;

import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.embed.WrittenArticle;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An expert's names for domains. Ids of communities change from run to run, so a name is tied to an article and goes to
 * whichever domain holds that.
 */
public record DomainNames(List<Name> names) {
    public static final DomainNames NONE = new DomainNames(List.of());

    /** Either name may be empty, which keeps the generated one. */
    public record Name(String articleKey, String english, String ukrainian) {}

    /** Reads a table with the columns {@code article}, and {@code name_en} or {@code name_uk}. */
    public static DomainNames read(Path file, CitationFinder finder) throws IOException {
        List<Name> names = new ArrayList<>();
        for (Map<String, String> row : TableInput.read(TextInput.open(file), "article")) {
            String article = row.getOrDefault("article", "");
            Name name = new Name(
                    WrittenArticle.keyOf(article, finder)
                            .orElseThrow(() ->
                                    new BadInputException(file + ": «" + article + "» is not an article like ЦК 625.")),
                    row.getOrDefault("name_en", ""),
                    row.getOrDefault("name_uk", ""));
            if (name.english().isEmpty() && name.ukrainian().isEmpty()) {
                throw new BadInputException(
                        file + ": the row of «" + article + "» has no name in the column name_en or name_uk.");
            }
            names.add(name);
        }
        return new DomainNames(names);
    }

    /** Where two names fall to one domain, the first holds. */
    public List<Domain> applyTo(List<Domain> domains, Map<String, Integer> members) {
        return domains.stream()
                .map(d -> names.stream()
                        .filter(name -> members.getOrDefault(name.articleKey(), 0) == d.id())
                        .findFirst()
                        .map(name -> new Domain(
                                d.id(),
                                name.english().isEmpty() ? d.name() : name.english(),
                                name.ukrainian().isEmpty() ? d.nameUk() : name.ukrainian(),
                                name.articleKey(),
                                d.justiceKind(),
                                d.articles(),
                                d.citations()))
                        .orElse(d))
                .toList();
    }

    /** The articles whose names went to no domain. */
    public List<String> unused(List<Domain> named) {
        Set<String> anchors = named.stream().map(Domain::anchor).collect(toSet());
        return names.stream()
                .map(Name::articleKey)
                .filter(key -> !anchors.contains(key))
                .toList();
    }
}
