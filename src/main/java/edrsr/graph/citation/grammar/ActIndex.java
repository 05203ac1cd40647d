package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.text.Names;
import edrsr.graph.text.NearTitles;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The catalog, arranged for looking up what a text says. A list of acts is the editions of one, oldest first. */
public final class ActIndex {
    /** Marks a name that means this act only in a Russian text, as «ГПК» does the Civil Procedure Code. */
    private static final String RUSSIAN = "ru:";

    /** With so many words, the first letters of each are enough to tell a treaty. */
    private static final int WORDS_OF_LONG_NAME = 5;

    /** Names that stand without the word «Закон»: of codes, the Constitution, treaties and statutes. */
    final Names<List<Act>> names = new Names<>(false);

    final Names<List<Act>> russianNames = new Names<>(false);
    final Names<List<Act>> misspeltNames = new Names<>(true);
    final Names<List<Act>> lawTitles = new Names<>(false);

    public final Catalog catalog;
    final NearTitles<List<Act>> misspeltLaws = new NearTitles<>();

    private final Set<String> withTwins = new HashSet<>();
    private final Map<String, Act> byNumber = new HashMap<>();
    private final Map<Integer, List<Act>> byDigits = new HashMap<>();

    /** The index of a catalog. That of the standard one is made once. */
    public static ActIndex of(Catalog catalog) {
        return catalog.equals(Catalog.standard()) ? Standard.INDEX : new ActIndex(catalog);
    }

    private static final class Standard {
        static final ActIndex INDEX = new ActIndex(Catalog.standard());
    }

    private ActIndex(Catalog catalog) {
        this.catalog = catalog;
        // A name that is added later wins, and the catalog's own must win over those of the Rada's cards.
        for (Act act : catalog.acts().stream()
                .sorted(Comparator.comparing(act -> !isOnlyFromCard(act)))
                .toList()) {
            List<Act> editions = catalog.editions(act.name());
            addName(act.name(), act, editions);
            if (!act.title().equals(act.name())) {
                addName(act.title(), act, editions);
            }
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

    public boolean isOnlyFromCard(Act act) {
        return RadaCards.of(catalog).isOnlyFromCard(act);
    }

    /** Whether another law has a title with the same stems. */
    boolean hasTwin(List<Act> laws) {
        return !withTwins.isEmpty() && withTwins.contains(laws.get(0).name());
    }

    private void addName(String name, Act act, List<Act> editions) {
        if (name.startsWith(RUSSIAN)) {
            russianNames.add(name.substring(RUSSIAN.length()), editions);
            return;
        }
        if (act.kind() == Act.Kind.LAW) {
            Tokens title = Tokens.of(name);
            List<Act> alike = lawTitles.whole(title, 0, title.count, Integer.MAX_VALUE);
            if (alike != null && !alike.get(0).name().equals(act.name()) && isOnlyFromCard(alike.get(0))) {
                withTwins.add(act.name());
            }
            lawTitles.add(name, editions);
            misspeltLaws.add(name, editions);
        }
        // A bare «Конвенція» is whichever convention the text is about.
        Tokens words = Tokens.of(name);
        if (!words.is(0, Token.ABOUT) && !(words.is(0, Token.CONVENTION) && words.is(1, Token.END))) {
            names.add(name, editions);
        }
        boolean isLongTreaty = act.kind() == Act.Kind.TREATY && words.count >= WORDS_OF_LONG_NAME;
        if (!isOnlyFromCard(act) && (isLongTreaty || (act.kind() == Act.Kind.CODE && name.contains("одекс")))) {
            misspeltNames.add(name, editions);
        }
    }
}
