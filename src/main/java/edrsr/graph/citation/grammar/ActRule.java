package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Names;
import edrsr.graph.text.NearTitles;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a reference to an act: by its name, by a short name that the text gave it, or by a pointer. */
final class ActRule extends Rule {
    /** «України», «УРСР», «Української РСР». */
    private static final String COUNTRY = "UKRAINIAN? SOVIET || UKRAINE";

    /** Its year. The catalog has only the Constitution of 1996. */
    private static final int LAST_SOVIET_CONSTITUTION = 1978;

    /** In characters, how far around an abbreviation its language is judged. */
    private static final int LANGUAGE_REACH = 200;

    private final ActIndex acts;
    private final LawRule laws;
    private final EditionRule editions;
    private final AliasRule aliases;

    ActRule(Tokens tokens, ActIndex acts, LawRule laws, AliasRule aliases) {
        super(tokens);
        this.acts = acts;
        this.laws = laws;
        this.editions = new EditionRule(tokens);
        this.aliases = aliases;
    }

    /** «ЦК України», «чинного Цивільного кодексу», «Закону України «Про …»», «цього ж Кодексу», «Договору». */
    @Nullable
    Parsed<ActRef> at(int index) {
        if (!tokens.isWord(index)) {
            return null;
        }
        int name = afterPointingWords(index);
        boolean isPointed = name > index;
        Parsed<ActRef> found = byName(name);
        if (found == null && is(name, Token.QUALIFIER)) {
            found = byName(++name);
        }
        Names.Match<ActRef> alias = isPointed ? null : aliases.at(name);
        if (alias != null && (found == null || yieldsTo(found, alias)) && !isNamedFurther(alias.next())) {
            boolean holdsTitle = found != null && found.value() instanceof ActRef.Law;
            return new Parsed<>(
                    new ActRef.Alias(alias.value()), holdsTitle ? afterAlias(alias) : after(alias.next(), COUNTRY));
        }
        if (found != null) {
            return found;
        }
        ActRef.Pointer pointer = pointer(index, name);
        return pointer == null ? null : new Parsed<>(pointer, after(name + 1, COUNTRY));
    }

    /** In «раніше судимого 14.05.1998 за ч. 2 ст. 140 КК» the edition is that of the conviction's day. */
    ActRef asOfConviction(ActRef act, int list) {
        if (act instanceof ActRef.Named named
                && named.hint().equals(EditionHint.NONE)
                && ActTraits.of(named.editions().get(0)).procedure() != null) {
            EditionHint hint = editions.ofConviction(list);
            Act meant = hint.among(named.editions());
            return meant == null || meant.until() == null ? act : new ActRef.Named(named.editions(), hint);
        }
        return act;
    }

    /** «того ж самого», «цього спеціального». */
    private int afterPointingWords(int index) {
        int next = after(index, "THIS|SAID SAME? NAMELY?");
        return next > index && at(next, "WORD LAW|CODE") ? next + 1 : next;
    }

    /** A short name holds unless the text says more at this place than the name has. */
    private boolean yieldsTo(Parsed<ActRef> found, Names.Match<ActRef> alias) {
        if (found.value() instanceof ActRef.Named named) {
            return named.hint().equals(EditionHint.NONE) && found.next() <= after(alias.next(), COUNTRY);
        }
        return found.value() instanceof ActRef.Law law && law.number() == null && found.next() <= afterAlias(alias);
    }

    /** A short name may hold a title, as in «(далі – Закон «Про оренду»)». */
    private int afterAlias(Names.Match<ActRef> alias) {
        return after(alias.next(), "«&+ || " + COUNTRY);
    }

    /** «Кодексу суддівської етики» is not the «Кодекс» that the text defined, nor «Закону про щось» its «Закон». */
    private boolean isNamedFurther(int index) {
        if (!follows(index, "LAW|CODE|CONVENTION")) {
            return false;
        }
        int next = after(index, COUNTRY);
        return at(next, "ABOUT|FOREIGN|CODE_SUBJECT || « ABOUT|^")
                || (is(index - 1, Token.CONVENTION) && at(next, "№|QUALIFIER || AUTHOR&^"))
                || at(index, "!THIS|SAID CODE @ GENITIVE&!^ GENITIVE|AND|*ва&!UKRAINE{3} UKRAINE");
    }

    private @Nullable Parsed<ActRef> byName(int index) {
        if (is(index, Token.CONVENTION)) {
            return convention(index);
        }
        int afterWord = after(index, "LAW|LAW_SHORT LAW? LAW_SHORT?");
        int details = afterWord > index ? after(afterWord, COUNTRY) : after(index, "з . *у .?");
        if (details == index) {
            return catalogued(index);
        }
        Parsed<ActRef.Law> law = laws.details(details);
        return law == null ? null : new Parsed<>(law.value(), law.next());
    }

    /** «ЦК», «Цивільного кодексу», «Конституції», and a code or a treaty whose name is misspelt. */
    private @Nullable Parsed<ActRef> catalogued(int index) {
        Names.Match<List<Act>> name = acts.russianNames.longest(tokens, index);
        if (name == null || !isRussian(name.next())) {
            name = acts.names.longest(tokens, index);
        }
        if (name == null) {
            name = acts.misspeltNames.longest(tokens, index);
        }
        if (name == null
                && at(index, "=10|=11|=12&^")
                && NearTitles.withinOneSlip("Конституції", tokens.written(index))) {
            name = new Names.Match<>(acts.catalog.editions("Конституція"), index + 1);
        }
        // «Кодексу цивільної відповідальності України» only begins as a known name does.
        boolean goesOn = name != null
                && is(index, Token.CODE)
                && at(name.next(), "!UKRAINE @ GENITIVE|*ва&!^ GENITIVE|AND|*ва&!UKRAINE{2} UKRAINE");
        return name == null || goesOn ? null : named(name.value(), index, name.next());
    }

    /** By the name of the country at this token, or else by the letters that only one of the languages has. */
    private boolean isRussian(int country) {
        if (at(country, "SOVIET || UKRAINE&*ы|украї*")) {
            return at(country, "*ы|ус*|сс*");
        }
        int balance = 0;
        for (int place = tokens.start(country) - LANGUAGE_REACH;
                place < tokens.start(country) + LANGUAGE_REACH;
                place++) {
            char c = tokens.text.folded(place);
            balance += c == 'ы' || c == 'э' || c == 'ъ' ? 1 : c == 'і' || c == 'є' ? -1 : 0;
        }
        return balance > 0;
    }

    /** «Конвенції ООН "Про права дитини"», «Конвенції Ради Європи про захист прав людини». */
    private @Nullable Parsed<ActRef> convention(int index) {
        int subject = after(index + 1, "QUALIFIER|«|CODE_SUBJECT|AUTHOR{5}");
        Names.Match<List<Act>> name = acts.names.longestAfter(tokens, index, subject);
        if (name == null) {
            name = acts.misspeltNames.longestAfter(tokens, index, subject);
        }
        return name == null
                ? null
                : named(name.value(), index, follows(subject, "«") ? skip(name.next(), Token.QUOTE) : name.next());
    }

    /** A name of the catalog, with the country and the edition that follow it. */
    private Parsed<ActRef> named(List<Act> found, int first, int next) {
        // «Митного кодексу Європейського Союзу», «КК «ЛНР»».
        int foreign = after(next, "FOREIGN || «|( FOREIGN&^^ «|) || ^ союзу");
        if (foreign > next) {
            return new Parsed<>(ActRef.Pointer.NOT_LEGISLATION, foreign);
        }
        int end = after(next, COUNTRY);
        Act.Kind kind = found.get(0).kind();
        if (kind == Act.Kind.CONSTITUTION
                && (is(end - 1, Token.SOVIET)
                        || (is(end, Token.NUMBER) && tokens.value(end) == LAST_SOVIET_CONSTITUTION))) {
            return new Parsed<>(ActRef.Pointer.NOT_LEGISLATION, end);
        }
        int afterConvention = kind == Act.Kind.TREATY ? after(end, "UNTIL QUALIFIER? CONVENTION") : end;
        if (afterConvention > end) {
            // «Першого протоколу до Конвенції»: a protocol to any other convention is not in the catalog.
            boolean isOther = isNamedFurther(afterConvention) && convention(afterConvention - 1) == null;
            return new Parsed<>(
                    isOther ? ActRef.Pointer.UNKNOWN_TREATY : new ActRef.Named(found, EditionHint.NONE), end);
        }
        Parsed<EditionHint> hint = editions.at(end, found);
        // «ЦК УРСР», and inside the name in «Кодексу Української РСР про …».
        return new Parsed<>(
                new ActRef.Named(found, has("SOVIET", first, end) ? EditionHint.SOVIET : hint.value()), hint.next());
    }

    /** «Кодексу», «цього Закону», «Конвенції», «Договору», with or without a name that is not understood. */
    private ActRef.@Nullable Pointer pointer(int first, int noun) {
        return switch (tokens.kind(noun)) {
            case CODE ->
                isNamedFurther(noun + 1)
                        ? ActRef.Pointer.UNKNOWN_CODE
                        : at(first, "SAID || THIS SAME") ? ActRef.Pointer.SAID_CODE : ActRef.Pointer.THIS_CODE;
            case LAW, LAW_SHORT ->
                isNamedFurther(noun + 1)
                        ? ActRef.Pointer.UNKNOWN_LAW
                        : at(first, "THIS|SAID") ? ActRef.Pointer.THIS_LAW : ActRef.Pointer.LAW;
            // «Гаазької конвенції» is one of many; only «Європейської» goes without saying.
            case CONVENTION ->
                isNamedFurther(noun + 1) || follows(noun, "QUALIFIER&!європ*")
                        ? ActRef.Pointer.UNKNOWN_TREATY
                        : ActRef.Pointer.CONVENTION;
            // «Договору», «Положення», «Кредитного договору».
            default ->
                at(noun, "INSTRUMENT|RULING|PROTOCOL|FINAL_PROVISIONS || PROVISION&^ || WORD&*го INSTRUMENT")
                        ? ActRef.Pointer.NOT_LEGISLATION
                        : null;
        };
    }
}
