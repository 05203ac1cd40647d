package edrsr.graph.citation.grammar;

import edrsr.graph.citation.token.Phrases;
import edrsr.graph.citation.token.Token;
import edrsr.graph.citation.token.Tokens;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.Catalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The catalog, arranged for looking up what a text says. A list of acts is the editions of one, oldest first. */
public final class ActIndex {
    /** Marks a name that means this act only in a Russian text, as «ГПК» does the Civil Procedure Code. */
    private static final String RUSSIAN = "ru:";

    /** Names that stand without the word «Закон»: of codes, the Constitution, treaties and statutes. */
    final Phrases<List<Act>> names = new Phrases<>(false);

    final Phrases<List<Act>> russianNames = new Phrases<>(false);
    final Phrases<List<Act>> misspeltCodes = new Phrases<>(true);
    final Phrases<List<Act>> lawTitles = new Phrases<>(false);

    public final Catalog catalog;
    private final Map<String, Act> byNumber = new HashMap<>();
    private final Map<Integer, List<Act>> byDigits = new HashMap<>();

    public ActIndex(Catalog catalog) {
        this.catalog = catalog;
        for (Act act : catalog.acts()) {
            List<Act> editions = catalog.editions(act.name());
            addName(act.name(), act, editions);
            addName(act.title(), act, editions);
            catalog.otherNames(act.name()).forEach(name -> addName(name, act, editions));
            String number = act.number();
            if (number != null) {
                byNumber.put(number, act);
                byDigits.computeIfAbsent(LawNumber.digitsOf(number), d -> new ArrayList<>())
                        .add(act);
            }
        }
    }

    public @Nullable Act withNumber(String number) {
        return byNumber.get(number);
    }

    /** The acts whose number begins with these digits. */
    public List<Act> withDigits(int digits) {
        return byDigits.getOrDefault(digits, List.of());
    }

    private void addName(String name, Act act, List<Act> editions) {
        if (name.startsWith(RUSSIAN)) {
            russianNames.add(name.substring(RUSSIAN.length()), editions);
            return;
        }
        if (act.kind() == Act.Kind.LAW) {
            lawTitles.add(name, editions);
        }
        // A bare «Конвенція» is whichever convention the text is about.
        Tokens words = Tokens.of(name);
        if (!words.is(0, Token.ABOUT) && !(words.is(0, Token.CONVENTION) && words.is(1, Token.END))) {
            names.add(name, editions);
        }
        if (act.kind() == Act.Kind.CODE && name.contains("одекс")) {
            misspeltCodes.add(name, editions);
        }
    }
}
