package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rule for a reference to an act, and for the short names that one text gives to acts. */
final class ActRule {
    /** In tokens, the longest short name. */
    private static final int LONGEST_ALIAS = 16;

    /** In characters, how far around an abbreviation its language is judged. */
    private static final int LANGUAGE_REACH = 200;

    private final Tokens tokens;
    private final ActIndex acts;
    private final LawRule laws;
    private final EditionRule editions;
    private final Phrases<ActRef> aliases = new Phrases<>(false);

    ActRule(Tokens tokens, ActIndex acts) {
        this.tokens = tokens;
        this.acts = acts;
        this.laws = new LawRule(tokens, acts);
        this.editions = new EditionRule(tokens);
    }

    /** «ЦК України», «чинного Цивільного кодексу», «Закону України «Про …»», «цього ж Кодексу», «Договору». */
    @Nullable
    Parsed<ActRef> at(int index) {
        boolean pointed = tokens.is(index, Token.THIS) || tokens.is(index, Token.SAID);
        boolean said = tokens.is(index, Token.SAID) || (pointed && tokens.is(index + 1, Token.SAME));
        int i = index;
        if (pointed) {
            // «того ж самого», «цього спеціального Закону».
            i = tokens.skip(tokens.skip(i + 1, Token.SAME), Token.NAMELY);
            i = tokens.is(i + 1, Token.LAW) || tokens.is(i + 1, Token.CODE) ? tokens.skip(i, Token.WORD) : i;
        }
        Parsed<ActRef> found = byName(i);
        if (found == null && tokens.is(i, Token.QUALIFIER)) {
            found = byName(++i);
        }
        Phrases.Match<ActRef> alias = pointed ? null : aliases.longest(tokens, i);
        if (alias != null && (found == null || yieldsTo(found, alias)) && !isNamedFurther(alias.next())) {
            return new Parsed<>(new ActRef.Alias(alias.value()), afterCountry(alias.next()));
        }
        return found != null ? found : byPointer(i, said);
    }

    /** A law's title, date or number with no word before it. */
    @Nullable
    Parsed<ActRef.Law> lawDetailsAt(int index) {
        return laws.details(index);
    }

    /** «(далі – Закон № 796-XII)», «(надалі по тексту – ЦК)». Returns the same index if no name is defined. */
    int alias(int index, ActRef meaning) {
        int i = tokens.skip(index, Token.COMMA);
        if (tokens.is(i, Token.OPEN) && !definesAlias(i + 1)) {
            // «(зі змінами) (далі – …)», «(зі змінами; далі – …)».
            int end = i + 1;
            while (end < i + LONGEST_ALIAS
                    && !tokens.is(end, Token.CLOSE)
                    && !tokens.is(end, Token.HEREAFTER)
                    && !tokens.is(end, Token.LAW)
                    && !tokens.is(end, Token.ARTICLE)) {
                end++;
            }
            i = tokens.skip(tokens.skip(end, Token.CLOSE), Token.COMMA);
        }
        i = tokens.is(i, Token.SLASH) ? i + 1 : tokens.skip(i, Token.OPEN);
        if (!definesAlias(i) || meaning instanceof ActRef.Pointer) {
            return index;
        }
        int first = i + 1;
        while (first < i + 10 && isAliasPreamble(first)) {
            first++;
        }
        int end = first;
        while (end < first + LONGEST_ALIAS
                && !tokens.is(end, Token.CLOSE)
                && !tokens.is(end, Token.SEMICOLON)
                && !tokens.is(end, Token.COMMA)
                && !tokens.is(end, Token.AND)
                && !tokens.is(end, Token.END)) {
            end++;
        }
        ActRef named = meaning instanceof ActRef.Alias alias ? alias.meaning() : meaning;
        if (canName(first, end, named)) {
            aliases.add(tokens, first, end, named);
        }
        return end;
    }

    /**
     * A definition may follow another act than its own, as in «Конвенції, ратифікованої Законом … (далі – Конвенція)», so
     * a short name must be of the act's kind. «ЦК УРСР» is read as it stands, and must not come to mean plain «ЦК».
     */
    private boolean canName(int first, int end, ActRef meaning) {
        Act act = meaning instanceof ActRef.Named named ? named.editions().get(0) : null;
        Phrases.Match<List<Act>> known = acts.names.longest(tokens, first);
        if (IntStream.range(first, end).anyMatch(i -> tokens.is(i, Token.SOVIET))) {
            return false;
        }
        if (tokens.is(first, Token.CONVENTION)) {
            return act != null && act.name().startsWith("Конвенція");
        }
        Act.Kind kind =
                known != null ? known.value().get(0).kind() : tokens.is(first, Token.CODE) ? Act.Kind.CODE : null;
        return kind == null || kind == (act == null ? Act.Kind.LAW : act.kind());
    }

    private boolean definesAlias(int index) {
        return tokens.is(index, Token.HEREAFTER)
                || (tokens.is(index, Token.IN) && tokens.is(index + 1, Token.HEREAFTER))
                || (tokens.is(index + 1, Token.AND) && tokens.is(index + 2, Token.HEREAFTER));
    }

    private boolean isAliasPreamble(int index) {
        return switch (tokens.kind(index)) {
            case HEREAFTER, IN, BY, IN_TEXT, ALSO, AND, DASH, COLON, COMMA, QUOTE -> true;
            default -> false;
        };
    }

    /** A short name holds unless the text says more at this place than the name has. */
    private boolean yieldsTo(Parsed<ActRef> found, Phrases.Match<ActRef> alias) {
        if (found.value() instanceof ActRef.Named named) {
            return named.hint().equals(EditionHint.NONE) && found.next() <= afterCountry(alias.next());
        }
        return found.value() instanceof ActRef.Law law && law.number() == null && found.next() <= alias.next();
    }

    /** «Кодексу суддівської етики» is not the «Кодекс» that the text defined, nor «Закону про щось» its «Закон». */
    private boolean isNamedFurther(int index) {
        int i = afterCountry(index);
        Token before = tokens.kind(index - 1);
        boolean generic = before == Token.LAW || before == Token.CODE || before == Token.CONVENTION;
        return generic
                && (tokens.is(i, Token.ABOUT)
                        || tokens.is(i, Token.FOREIGN)
                        || tokens.is(i, Token.CODE_SUBJECT)
                        || (tokens.is(i, Token.QUOTE) && (tokens.is(i + 1, Token.ABOUT) || tokens.isCapitalised(i + 1)))
                        || (before == Token.CONVENTION && isOtherConvention(i)));
    }

    private boolean isOtherConvention(int index) {
        return tokens.is(index, Token.NUMERO) || tokens.is(index, Token.QUALIFIER);
    }

    private @Nullable Parsed<ActRef> byName(int index) {
        Token kind = tokens.kind(index);
        if (kind == Token.LAW || kind == Token.LAW_SHORT) {
            int i = tokens.skip(tokens.skip(index + 1, Token.LAW), Token.LAW_SHORT);
            Parsed<ActRef.Law> law = laws.details(afterCountry(i));
            return law == null ? null : new Parsed<>(law.value(), law.next());
        }
        if (kind == Token.CONVENTION) {
            return convention(index);
        }
        if (tokens.width(index) == 1
                && tokens.is(index + 1, Token.DOT)
                && tokens.text.folded(tokens.start(index)) == 'з'
                && tokens.lastLetter(index + 2) == 'у') {
            Parsed<ActRef.Law> law = laws.details(tokens.skip(index + 3, Token.DOT));
            return law == null ? null : new Parsed<>(law.value(), law.next());
        }
        Phrases.Match<List<Act>> name = acts.russianNames.longest(tokens, index);
        if (name == null || !isRussian(name.next())) {
            name = acts.names.longest(tokens, index);
        }
        if (name == null) {
            name = acts.misspeltCodes.longest(tokens, index);
        }
        return name == null ? null : named(name.value(), index, name.next());
    }

    /** «Конвенції ООН "Про права дитини"», «Конвенції Ради Європи про захист прав людини». */
    private @Nullable Parsed<ActRef> convention(int index) {
        int first = index + 1;
        while (first < index + 6
                && (tokens.is(first, Token.QUALIFIER)
                        || tokens.is(first, Token.QUOTE)
                        || tokens.is(first, Token.CODE_SUBJECT))) {
            first++;
        }
        Phrases.Match<List<Act>> name = acts.names.longestAfter(tokens, index, first);
        if (name == null) {
            return null;
        }
        return named(
                name.value(),
                index,
                tokens.is(first - 1, Token.QUOTE) ? tokens.skip(name.next(), Token.QUOTE) : name.next());
    }

    private Parsed<ActRef> named(List<Act> found, int first, int next) {
        if (tokens.is(next, Token.FOREIGN)) {
            return new Parsed<>(ActRef.Pointer.NOT_LEGISLATION, next + 1);
        }
        int end = afterCountry(next);
        if (found.get(0).kind() == Act.Kind.TREATY
                && tokens.is(end, Token.UNTIL)
                && tokens.is(tokens.skip(end + 1, Token.QUALIFIER), Token.CONVENTION)) {
            // «Першого протоколу до Конвенції»: a protocol to any other convention is not in the catalog.
            int convention = tokens.skip(end + 1, Token.QUALIFIER);
            boolean other = isNamedFurther(convention + 1) && convention(convention) == null;
            return new Parsed<>(other ? ActRef.Pointer.UNKNOWN : new ActRef.Named(found, EditionHint.NONE), end);
        }
        Parsed<EditionHint> hint = editions.at(end, found);
        boolean soviet = tokens.is(end - 1, Token.SOVIET) || (tokens.is(first + 2, Token.SOVIET) && first + 2 < next);
        return new Parsed<>(new ActRef.Named(found, soviet ? EditionHint.SOVIET : hint.value()), hint.next());
    }

    private @Nullable Parsed<ActRef> byPointer(int index, boolean said) {
        ActRef.Pointer pointer = switch (tokens.kind(index)) {
            case CODE -> said ? ActRef.Pointer.SAID_CODE : ActRef.Pointer.THIS_CODE;
            case LAW, LAW_SHORT -> ActRef.Pointer.LAW;
            // «Гаазької конвенції» is one of many; only «Європейської» goes without saying.
            case CONVENTION ->
                tokens.is(index - 1, Token.QUALIFIER) && tokens.text.folded(tokens.start(index - 1)) != 'є'
                        ? ActRef.Pointer.UNKNOWN
                        : ActRef.Pointer.CONVENTION;
            case WORD ->
                tokens.is(index + 1, Token.INSTRUMENT)
                                && tokens.lastLetter(index) == 'о'
                                && tokens.text.folded(tokens.end(index) - 2) == 'г'
                        ? ActRef.Pointer.NOT_LEGISLATION
                        : null;
            case INSTRUMENT, RULING, PROTOCOL, FINAL_PROVISIONS -> ActRef.Pointer.NOT_LEGISLATION;
            case PROVISION -> tokens.isCapitalised(index) ? ActRef.Pointer.NOT_LEGISLATION : null;
            default -> null;
        };
        if (pointer == null) {
            return null;
        }
        return new Parsed<>(isNamedFurther(index + 1) ? ActRef.Pointer.UNKNOWN : pointer, afterCountry(index + 1));
    }

    /** «України», «УРСР», «Української РСР». */
    int afterCountry(int index) {
        int soviet = tokens.skip(index, Token.UKRAINIAN);
        return tokens.is(soviet, Token.SOVIET) ? soviet + 1 : tokens.skip(index, Token.UKRAINE);
    }

    /** By the name of the country that follows, or else by the letters that only one of the languages has. */
    private boolean isRussian(int next) {
        if (tokens.is(next, Token.UKRAINE) && tokens.lastLetter(next) == 'ы') {
            return true;
        }
        if (tokens.is(next, Token.UKRAINE) && "їіiЇІI".indexOf(tokens.text.at(tokens.start(next) + 4)) >= 0) {
            return false;
        }
        if (tokens.is(next, Token.SOVIET)) {
            return tokens.text.folded(tokens.start(next) + 1) == 'с';
        }
        int balance = 0;
        for (int at = tokens.start(next) - LANGUAGE_REACH; at < tokens.start(next) + LANGUAGE_REACH; at++) {
            char c = tokens.text.folded(at);
            balance += c == 'ы' || c == 'э' || c == 'ъ' ? 1 : c == 'і' || c == 'є' ? -1 : 0;
        }
        return balance > 0;
    }
}
