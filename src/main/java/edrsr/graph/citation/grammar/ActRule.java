package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.token.NearTitles;
import edrsr.graph.text.token.Phrases;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a reference to an act: by its name, by a short name that the text gave it, or by a pointer. */
final class ActRule {
    /** In tokens, the most that stands between «Конвенції» and «про»: «Ради Європи "». */
    private static final int LONGEST_AUTHOR = 5;

    /** Its year. The catalog has only the Constitution of 1996. */
    private static final int LAST_SOVIET_CONSTITUTION = 1978;

    private static final TokenSet AUTHOR = TokenSet.of(Token.QUALIFIER, Token.QUOTE, Token.CODE_SUBJECT, Token.AUTHOR);
    private static final TokenSet GENERIC_NAMES = TokenSet.of(Token.LAW, Token.CODE, Token.CONVENTION);
    private static final TokenSet GOES_ON_WITH_NAME = TokenSet.of(Token.ABOUT, Token.FOREIGN, Token.CODE_SUBJECT);

    private final Tokens tokens;
    private final ActIndex acts;
    private final LawRule laws;
    private final EditionRule editions;
    private final AliasRule aliases;

    ActRule(Tokens tokens, ActIndex acts, LawRule laws, AliasRule aliases) {
        this.tokens = tokens;
        this.acts = acts;
        this.laws = laws;
        this.editions = new EditionRule(tokens);
        this.aliases = aliases;
    }

    /** «ЦК України», «чинного Цивільного кодексу», «Закону України «Про …»», «цього ж Кодексу», «Договору». */
    @Nullable
    Parsed<ActRef> at(int index) {
        boolean pointed = tokens.is(index, Token.THIS, Token.SAID);
        int name = pointed ? afterPointingWords(index) : index;
        Parsed<ActRef> found = byName(name);
        if (found == null && tokens.is(name, Token.QUALIFIER)) {
            found = byName(++name);
        }
        Phrases.Match<ActRef> alias = pointed ? null : aliases.at(name);
        if (alias != null && (found == null || yieldsTo(found, alias)) && !isNamedFurther(alias.next())) {
            return new Parsed<>(
                    new ActRef.Alias(alias.value()),
                    found != null && found.value() instanceof ActRef.Law
                            ? afterAlias(alias)
                            : afterCountry(alias.next()));
        }
        boolean said = tokens.is(index, Token.SAID) || tokens.pair(index, Token.THIS, Token.SAME);
        return found != null ? found : byPointer(name, said);
    }

    /** «того ж самого», «цього спеціального». */
    private int afterPointingWords(int index) {
        int i = tokens.skip(tokens.skip(index + 1, Token.SAME), Token.NAMELY);
        return tokens.is(i + 1, Token.LAW, Token.CODE) ? tokens.skip(i, Token.WORD) : i;
    }

    /** A short name holds unless the text says more at this place than the name has. */
    private boolean yieldsTo(Parsed<ActRef> found, Phrases.Match<ActRef> alias) {
        if (found.value() instanceof ActRef.Named named) {
            return named.hint().equals(EditionHint.NONE) && found.next() <= afterCountry(alias.next());
        }
        return found.value() instanceof ActRef.Law law && law.number() == null && found.next() <= afterAlias(alias);
    }

    /** A short name may hold a title, as in «(далі – Закон «Про оренду»)». */
    private int afterAlias(Phrases.Match<ActRef> alias) {
        int next = alias.next();
        return tokens.is(next, Token.QUOTE) && tokens.isGlued(next) ? next + 1 : afterCountry(next);
    }

    /** «Кодексу суддівської етики» is not the «Кодекс» that the text defined, nor «Закону про щось» its «Закон». */
    private boolean isNamedFurther(int index) {
        if (!tokens.is(index - 1, GENERIC_NAMES)) {
            return false;
        }
        int i = afterCountry(index);
        boolean quotesTitle =
                tokens.is(i, Token.QUOTE) && (tokens.is(i + 1, Token.ABOUT) || tokens.isCapitalised(i + 1));
        boolean otherConvention = tokens.is(index - 1, Token.CONVENTION)
                && (tokens.is(i, Token.NUMERO, Token.QUALIFIER)
                        || (tokens.is(i, Token.AUTHOR) && tokens.isCapitalised(i)));
        return tokens.is(i, GOES_ON_WITH_NAME) || quotesTitle || otherConvention;
    }

    private @Nullable Parsed<ActRef> byName(int index) {
        if (tokens.is(index, Token.LAW, Token.LAW_SHORT)) {
            return law(afterCountry(tokens.skip(tokens.skip(index + 1, Token.LAW), Token.LAW_SHORT)));
        }
        if (tokens.is(index, Token.CONVENTION)) {
            return convention(index);
        }
        int afterInitials = afterLawInitials(index);
        return afterInitials > index ? law(afterInitials) : catalogued(index);
    }

    /** «З.У.». */
    private int afterLawInitials(int index) {
        int second = index + 2;
        return tokens.spells(index, "з") && tokens.is(index + 1, Token.DOT) && tokens.endsWith(second, "у")
                ? tokens.skip(second + 1, Token.DOT)
                : index;
    }

    private @Nullable Parsed<ActRef> law(int details) {
        Parsed<ActRef.Law> law = laws.details(details);
        return law == null ? null : new Parsed<>(law.value(), law.next());
    }

    /** «ЦК», «Цивільного кодексу», «Конституції», and a code or a treaty whose name is misspelt. */
    private @Nullable Parsed<ActRef> catalogued(int index) {
        if (!tokens.isWord(index)) {
            return null;
        }
        Phrases.Match<List<Act>> name = acts.russianNames.longest(tokens, index);
        if (name == null || !Language.isRussian(tokens, name.next())) {
            name = acts.names.longest(tokens, index);
        }
        if (name == null) {
            name = acts.misspeltNames.longest(tokens, index);
        }
        if (name == null && isMisspeltConstitution(index)) {
            name = new Phrases.Match<>(acts.catalog.editions("Конституція"), index + 1);
        }
        return name == null ? null : named(name.value(), index, name.next());
    }

    /** «Конститутції». */
    private boolean isMisspeltConstitution(int index) {
        String word = "Конституції";
        return Math.abs(tokens.width(index) - word.length()) <= 1
                && tokens.isCapitalised(index)
                && NearTitles.withinOneSlip(word, tokens.text.slice(tokens.start(index), tokens.end(index)));
    }

    /** «Конвенції ООН "Про права дитини"», «Конвенції Ради Європи про захист прав людини». */
    private @Nullable Parsed<ActRef> convention(int index) {
        int subject = tokens.skipRun(index + 1, AUTHOR, LONGEST_AUTHOR);
        Phrases.Match<List<Act>> name = acts.names.longestAfter(tokens, index, subject);
        if (name == null) {
            name = acts.misspeltNames.longestAfter(tokens, index, subject);
        }
        if (name == null) {
            return null;
        }
        return named(
                name.value(),
                index,
                tokens.is(subject - 1, Token.QUOTE) ? tokens.skip(name.next(), Token.QUOTE) : name.next());
    }

    /** A name of the catalog, with the country and the edition that follow it. */
    private Parsed<ActRef> named(List<Act> found, int first, int next) {
        // «Митного кодексу Європейського Союзу».
        if (tokens.is(next, Token.FOREIGN) || (tokens.isCapitalised(next) && tokens.spells(next + 1, "союзу"))) {
            return new Parsed<>(ActRef.Pointer.NOT_LEGISLATION, next + 1);
        }
        int end = afterCountry(next);
        if (found.get(0).kind() == Act.Kind.CONSTITUTION
                && (tokens.is(end - 1, Token.SOVIET)
                        || (tokens.is(end, Token.NUMBER) && tokens.value(end) == LAST_SOVIET_CONSTITUTION))) {
            return new Parsed<>(ActRef.Pointer.NOT_LEGISLATION, end);
        }
        if (found.get(0).kind() == Act.Kind.TREATY && tokens.is(end, Token.UNTIL)) {
            // «Першого протоколу до Конвенції»: a protocol to any other convention is not in the catalog.
            int convention = tokens.skip(end + 1, Token.QUALIFIER);
            if (tokens.is(convention, Token.CONVENTION)) {
                boolean other = isNamedFurther(convention + 1) && convention(convention) == null;
                return new Parsed<>(
                        other ? ActRef.Pointer.UNKNOWN_TREATY : new ActRef.Named(found, EditionHint.NONE), end);
            }
        }
        Parsed<EditionHint> hint = editions.at(end, found);
        // «ЦК УРСР», and inside the name in «Кодексу Української РСР про …».
        int inside = first + 2;
        boolean soviet = tokens.is(end - 1, Token.SOVIET) || (inside < next && tokens.is(inside, Token.SOVIET));
        return new Parsed<>(new ActRef.Named(found, soviet ? EditionHint.SOVIET : hint.value()), hint.next());
    }

    /** «Кодексу», «Закону», «Конвенції», «Договору», with or without a name that is not understood. */
    private @Nullable Parsed<ActRef> byPointer(int index, boolean said) {
        ActRef.Pointer pointer = switch (tokens.kind(index)) {
            case CODE ->
                isNamedFurther(index + 1)
                        ? ActRef.Pointer.UNKNOWN_CODE
                        : said ? ActRef.Pointer.SAID_CODE : ActRef.Pointer.THIS_CODE;
            case LAW, LAW_SHORT -> isNamedFurther(index + 1) ? ActRef.Pointer.UNKNOWN_LAW : ActRef.Pointer.LAW;
            case CONVENTION ->
                isNamedFurther(index + 1) || isOneOfManyConventions(index)
                        ? ActRef.Pointer.UNKNOWN_TREATY
                        : ActRef.Pointer.CONVENTION;
            // «Кредитного договору».
            case WORD ->
                tokens.is(index + 1, Token.INSTRUMENT) && tokens.endsWith(index, "го")
                        ? ActRef.Pointer.NOT_LEGISLATION
                        : null;
            case INSTRUMENT, RULING, PROTOCOL, FINAL_PROVISIONS -> ActRef.Pointer.NOT_LEGISLATION;
            case PROVISION -> tokens.isCapitalised(index) ? ActRef.Pointer.NOT_LEGISLATION : null;
            default -> null;
        };
        return pointer == null ? null : new Parsed<>(pointer, afterCountry(index + 1));
    }

    /** «Гаазької конвенції» is one of many; only «Європейської» goes without saying. */
    private boolean isOneOfManyConventions(int index) {
        return tokens.is(index - 1, Token.QUALIFIER) && !tokens.beginsWith(index - 1, "європ");
    }

    /** «України», «УРСР», «Української РСР». */
    private int afterCountry(int index) {
        int soviet = tokens.skip(index, Token.UKRAINIAN);
        return tokens.is(soviet, Token.SOVIET) ? soviet + 1 : tokens.skip(index, Token.UKRAINE);
    }
}
