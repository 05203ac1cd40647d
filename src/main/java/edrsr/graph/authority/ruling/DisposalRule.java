package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.CourtRule;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rule for an operative part: which decisions are the objects of «скасувати», «змінити» and «залишити без змін». What is
 * no court's decision, as an arrest or an inspector's fine, is passed over. Token 0 begins the part.
 */
final class DisposalRule extends Rule {
    /** It bounds the time. No real part names so many. */
    private static final int MOST_DECISIONS = 40;

    /** In tokens, how far after its court the day of a decision may stand: «у справі № 910/1234/20 від». */
    private static final int DAY_REACH = 14;

    private static final int LONGEST_QUOTATION = 80;
    private static final TokenSet QUOTE = TokenSet.of(Token.QUOTE);
    private static final Words QUASH = Words.of("скасувати скасувавши відмінити отменить");
    private static final Words CHANGE = Words.of("змінити изменить");
    private static final Words WITHOUT = Words.of("без");
    private static final Words CHANGES = Words.of("змін зміни изменения изменений");
    private static final Words FORCE = Words.of("силі силе");
    private static final Words VOID = Words.of("нечинним нечинною нечинними");
    private static final Words LEAVE = Words.of("залишити лишити оставить визнати");
    private static final Words OTHER_VERB = Words.of(
            "залишити задовольнити задоволити відхилити відмовити повернути направити передати закрити зупинити поновити"
                    + " відкрити виправити внести стягнути ухвалити прийняти постановити призначити витребувати роз\"яснити");
    private static final Words OBLIGES = Words.of("зобов* просить просив просила просять");
    private static final Words ASKS = Words.of("просить просив просила просять проханням вимогою");
    private static final Words APPEAL = Words.of("апеляці* касаці* апелляци* кассаци*");
    private static final Words COMPLAINT = Words.of("скарг* жалоб* подання апеляцію апеляції");
    private static final Words BY_SAME_COURT = Words.of("нововиявлен* виключними описку описки");
    private static final Words CONTESTED = Words.of("оскаржува* оскаржен*");
    private static final Words BEFORE_NOUN =
            Words.of("заочн* додатков* судов* окрем* обвинувальн* виправдувальн* оскаржува* оскаржен*");
    private static final Words OBJECT_FORM = Words.of(
            "рішення ухвалу ухвали постанову постанови вирок вироки наказ накази ухвала постанова решение определение постановление приговор");
    private static final Words SURELY_OBJECT = Words.of("ухвалу постанову вирок");
    private static final Words PREPOSITION = Words.of("на про за через під");
    private static final Words REQUEST = Words.of("заяву клопотання заяви");
    private static final Words REWORD = Words.of("викласти виключити доповнити");
    private static final Words ON = Words.of("на");
    private static final Words PART = Words.of("частині частинах");
    private static final Words EXCEPT = Words.of("крім окрім за");
    private static final Words OF_PART = Words.of("частини частині винятком виключенням");
    private static final Words PARTLY = Words.of("частково");
    private static final Words REST = Words.of("решті решту іншій іншому інших");
    private static final Words WHICH = Words.of("яким якою якими");
    private static final Words AFTER_VERB =
            Words.of("повністю частково лише тільки як щодо стосовно через шляхом виклавши повному");
    private static final Words IT = Words.of("його її їх");
    private static final Words NO_NOUN = Words.of("залишити скасувати змінити без а також");
    private static final TokenSet JOINS = TokenSet.of(Token.AND, Token.COMMA, Token.ALSO);
    private static final TokenSet LINKS = TokenSet.of(Token.AND, Token.ALSO, Token.IN, Token.SINCE, Token.BY);

    private static final TokenSet DAY_OR_END =
            TokenSet.of(Token.FROM, Token.COMMA, Token.ABOUT, Token.BY, Token.DOT, Token.END);
    private static final Words ISSUED = Words.of("видан* ухвален* постановлен* винесен* прийнят*");

    private static final Words WAS_LEFT = Words.of("залишен* залишив залишила");
    private static final TokenSet POINTING = TokenSet.of(Token.THIS, Token.SAID, Token.SAME);
    private static final TokenSet IN_PART = TokenSet.of(
            Token.POINT, Token.PARAGRAPH, Token.NUMBER, Token.ORDINAL, Token.DOT, Token.COMMA, Token.AND, Token.DASH);
    private static final List<Map.Entry<String, Disposition.Result>> SPACED = List.of(
            Map.entry("скасувати", Disposition.Result.REVERSED),
            Map.entry("змінити", Disposition.Result.MODIFIED),
            Map.entry("беззмін", Disposition.Result.AFFIRMED));

    private record Verb(Disposition.Result how, int next) {}

    private final Heading heading;
    private final CourtRule courts;
    private final List<Below> named = new ArrayList<>();

    /** The objects of the clause that is being read, and of the last one that had a verb. */
    private final List<Below> objects = new ArrayList<>();

    private List<Below> lastObjects = List.of();
    private boolean isOnAppeal;
    private boolean isBySameCourt;

    private boolean isOnRequest;
    private boolean namesDefault;

    private int lastVerb = NONE;

    /** A verb that stood before its objects. */
    private Disposition.@Nullable Result leading;

    /** «Виключити з мотивувальної частини …» stood before its object. */
    private boolean rewords;

    private boolean inPart;
    private boolean ofRest;
    private boolean inRelativeClause;

    /** Whether the last decision named was no object, and whether that was because the appeal is «на» it. */
    private boolean lastWasNested;

    private boolean lastWasAppealed;

    DisposalRule(Tokens tokens, Heading heading, boolean isByPanel) {
        super(tokens);
        this.heading = heading;
        this.courts = new CourtRule(tokens);
        this.isOnAppeal = isByPanel;
    }

    /** Reads to the end of the sentence that holds the place of the last verb. */
    @Nullable
    Disposition read(int lastPlace) {
        int i = 0;
        while (!is(i, Token.END) && named.size() < MOST_DECISIONS) {
            if (tokens.endsSentence(i) || (is(i, Token.SEMICOLON) && leading != null)) {
                endClause(i);
                if (tokens.start(i++) > lastPlace) {
                    break;
                }
            } else {
                i = tokens.isWord(i) ? word(i) : afterQuotation(i);
            }
        }
        endClause(i);
        List<Below> disposed = named.stream().filter(Below::isDisposed).toList();
        if (disposed.isEmpty() || named.size() == MOST_DECISIONS || isBySameCourt || !isReview(disposed)) {
            return null;
        }
        Below latest = disposed.stream()
                .max(Comparator.<Below, LocalDate>comparing(one -> requireNonNullElse(one.date, LocalDate.MIN))
                        .thenComparing(one -> -one.instance()))
                .orElseThrow();
        return new Disposition(
                latest.reviewed().outcome(),
                disposed.stream().map(Below::reviewed).toList(),
                span(skip(0, Token.COLON), lastVerb));
    }

    /** Without the word «апеляційну» or «касаційну», the heading's court tells, and else what is decided. */
    private boolean isReview(List<Below> disposed) {
        Court court = isOnAppeal ? null : heading.courtBefore(tokens.start(0));
        return isOnAppeal
                || ((court == null || court.instance() == 0)
                        ? disposed.stream().anyMatch(this::isOfAnotherCourt)
                        : court.instance() != Court.FIRST);
    }

    /** A court may itself cancel its default judgment, its court order, and on a request its procedural ruling. */
    private boolean isOfAnotherCourt(Below below) {
        return below.court != null
                && switch (below.form) {
                    case VERDICT, RESOLUTION -> true;
                    case JUDGMENT, SUPPLEMENT -> !namesDefault && !isOnRequest;
                    case ORDER -> !isOnRequest;
                    case COURT_ORDER -> false;
                };
    }

    private int word(int index) {
        Verb verb = verb(index);
        if (verb != null) {
            take(verb, index);
            return verb.next();
        }
        Authority.Form form = Forms.at(tokens, index);
        if (form != null) {
            return decision(index, form);
        }
        if (is(index, REWORD)) {
            // «Абзац другий рішення … викласти в такій редакції».
            objects.forEach(Below::reword);
            boolean leads = objects.isEmpty();
            endClause(index);
            rewords = leads;
        } else if (is(index, OTHER_VERB)
                && !has(OBLIGES, index - 4, index)
                && !(is(index, LEAVE) && isKept(index + 1))) {
            if (leading != null || !inRelativeClause) {
                endClause(index);
            }
        } else if (is(index, PART) && !is(index + 1, Token.NUMBER, Token.ORDINAL)) {
            // «…, якою позов у частині … задоволено» tells of the decision below.
            inPart |= !inRelativeClause || is(index - 2, Token.COMMA, Token.DASH);
        } else if (is(index, WHICH)) {
            inRelativeClause = !objects.isEmpty();
        }
        ofRest |= is(index, REST);
        isOnRequest |= lastVerb == NONE && objects.isEmpty() && is(index, REQUEST);
        boolean beforeAny = lastVerb == NONE;
        isOnAppeal |= beforeAny
                && ((is(index, APPEAL) && (has(COMPLAINT, index, index + 4) || tokens.endsWith(index, "у")))
                        || (is(index, COMPLAINT) && index < DAY_REACH && leadsToVerdictOn(index)));
        isBySameCourt |= beforeAny
                && is(index, BY_SAME_COURT)
                && objects.isEmpty()
                && !has(COMPLAINT, 0, Math.min(index, DAY_REACH));
        return index + 1;
    }

    /** «… вказавши правильно: «Рішення залишити без змін»» decides nothing. Any other sign is passed alone. */
    private int afterQuotation(int sign) {
        int close = sign > 0 && tokens.pair(sign, Token.COLON, Token.QUOTE)
                ? tokens.seek(sign + 2, QUOTE, LONGEST_QUOTATION)
                : NONE;
        return close != NONE && is(close, Token.QUOTE) ? close + 1 : sign + 1;
    }

    /** «Скаргу … задовольнити» is also said of a complaint against an official, so there a court's decision must follow. */
    private boolean leadsToVerdictOn(int complaint) {
        return !has(ON, complaint, complaint + DAY_REACH);
    }

    /** «залишити його без змін», «залишити вирок … без змін». */
    private boolean isKept(int index) {
        int word = skip(skip(index, IT), Token.DASH);
        return verb(word) != null || Forms.at(tokens, skip(word, BEFORE_NOUN)) != null;
    }

    private @Nullable Verb verb(int index) {
        if (tokens.width(index) == 1 && tokens.width(index + 1) == 1) {
            return spaced(index);
        }
        if (is(index, QUASH) || (is(index, VOID) && has(LEAVE, index - DAY_REACH * 4, index))) {
            return new Verb(Disposition.Result.REVERSED, index + 1);
        }
        if (is(index, CHANGE)) {
            return new Verb(Disposition.Result.MODIFIED, index + 1);
        }
        boolean keeps = (is(index, WITHOUT) && is(index + 1, CHANGES)) || (is(index, Token.IN) && is(index + 1, FORCE));
        // «…, якою залишено без змін» tells of an earlier appeal.
        return keeps && !has(WAS_LEFT, index - 2, index) ? new Verb(Disposition.Result.AFFIRMED, index + 2) : null;
    }

    /** «с к а с у в а т и». */
    private @Nullable Verb spaced(int index) {
        for (Map.Entry<String, Disposition.Result> verb : SPACED) {
            String letters = verb.getKey();
            if (IntStream.range(0, letters.length())
                    .allMatch(i -> tokens.spells(index + i, letters.substring(i, i + 1)))) {
                return new Verb(verb.getValue(), index + letters.length());
            }
        }
        return null;
    }

    private void take(Verb verb, int index) {
        if (leading != null) {
            endClause(index);
        }
        int next = verb.next();
        boolean hasOwnObject = tokens.isWord(next)
                && !is(next, LINKS)
                && !is(next, AFTER_VERB)
                && !tokens.isCapitalised(next)
                && verb.how() != Disposition.Result.AFFIRMED;
        // «про зобов'язання вчинити дії залишити без змін» is of the decision, and «зобов'язати скасувати» is not.
        if (verb.how() != Disposition.Result.AFFIRMED
                && has(OBLIGES, index - 6, index)
                && (objects.isEmpty() || hasOwnObject || is(index - 1, OBLIGES))) {
            return;
        }
        // «скаргу з проханням цю постанову скасувати» retells the appeal.
        if (verb.how() != Disposition.Result.AFFIRMED && has(ASKS, index - 4, index)) {
            if (!inRelativeClause) {
                reset();
            }
            return;
        }
        inPart |= is(index - 1, PARTLY) || is(next, PARTLY);
        if (objects.isEmpty() && ofRest && !hasOwnObject && !namesDecision(next)) {
            objects.addAll(lastObjects);
        }
        if (objects.isEmpty()) {
            leading = namesDecision(next) ? verb.how() : null;
        } else if (!hasOwnObject) {
            inPart |= limitsAfter(next);
            dispose(verb.how(), next);
        }
    }

    /** «скасувати в частині …», «скасувати лише щодо …». */
    private boolean limitsAfter(int index) {
        int word = skip(skip(index, Token.COMMA), AFTER_VERB);
        return (is(word, Token.IN) && has(PART, word + 1, word + 4))
                || (is(word, EXCEPT) && has(OF_PART, word + 1, word + 4))
                || tokens.spells(index, "щодо")
                || tokens.spells(word, "щодо")
                || tokens.spells(index, "стосовно");
    }

    /** «Скасувати повністю заочне рішення …», «Змінити мотивувальну частину постанови …». */
    private boolean namesDecision(int index) {
        int from = is(index, Token.POINT, Token.PARAGRAPH) ? tokens.skipRun(index, IN_PART, DAY_REACH) : index;
        for (int i = from; i < from + 4 && !tokens.endsSentence(i); i++) {
            if (Forms.at(tokens, i) != null) {
                return isObjectAt(i, index);
            }
        }
        return false;
    }

    private boolean isObjectAt(int noun, int afterVerb) {
        int first = firstWord(noun);
        return first == afterVerb || is(first - 1, AFTER_VERB) || isPartOf(first) || !tokens.isWord(first - 1);
    }

    private int firstWord(int noun) {
        int first = noun;
        while (first > noun - 3 && (is(first - 1, BEFORE_NOUN) || is(first - 1, POINTING))) {
            first--;
        }
        return first;
    }

    /** «мотивувальну частину рішення», «пункт 3 резолютивної частини ухвали». */
    private boolean isPartOf(int first) {
        boolean followsPoint = is(first - 1, Token.NUMBER, Token.ORDINAL)
                && (is(first - 2, Token.POINT, Token.PARAGRAPH)
                        || is(first - 3, Token.POINT)
                        || is(first - 4, Token.POINT));
        return followsPoint || (tokens.beginsWith(first - 1, "частин") && !is(first - 1, PART));
    }

    private int decision(int noun, Authority.Form form) {
        Court court = courts.at(tokens.skipRun(skip(noun + 1, Token.COMMA), POINTING, 2));
        int next = court == null ? noun + 1 : court.next();
        Parsed<LocalDate> date = dayAfter(next);
        if (court == null && date != null) {
            court = courtAfter(date.next());
        }
        boolean isCourts = court != null ? court.kind() != Court.Kind.OUTSIDE : isBare(noun, date);
        if (!isCourts) {
            return noun + 1;
        }
        namesDefault |= tokens.beginsWith(noun - 1, "заочн");
        Below below = known(form, date == null ? null : date.value(), court);
        int first = firstWord(noun);
        boolean isJoined = is(first - 1, JOINS) && (lastWasNested || !objects.isEmpty());
        boolean turns = tokens.spells(first - 1, "а");
        boolean isAppealed = is(first - 1, ON) || (isJoined && !turns && lastWasAppealed);
        boolean isObject = isPartOf(first)
                ? objects.isEmpty()
                : is(noun, OBJECT_FORM)
                        && !isAppealed
                        && !inRelativeClauseAt(first)
                        && ((isJoined && !turns)
                                ? !lastWasNested || is(noun, SURELY_OBJECT)
                                : is(noun, SURELY_OBJECT) ? !is(first - 1, PREPOSITION) : !isGoverned(first));
        lastWasAppealed = isAppealed;
        lastWasNested = !isObject;
        if (isObject) {
            inPart |= isPartOf(first);
            inRelativeClause = false;
            if (below != null) {
                objects.add(below);
            } else {
                objects.addAll(meant(form, court, noun));
            }
            if (rewords) {
                objects.forEach(Below::reword);
            }
        }
        return date == null ? next : date.next();
    }

    private boolean inRelativeClauseAt(int first) {
        return inRelativeClause && !is(first - 1, JOINS);
    }

    /** «виконання рішення», «про перегляд рішення»; but «в іншій частині рішення» and «скасувати рішення» are not. */
    private boolean isGoverned(int first) {
        int word = first - 1;
        boolean isOfPartTold = inPart && objects.isEmpty();
        return tokens.isWord(word)
                && !tokens.isCapitalised(first)
                && !is(word, NO_NOUN)
                && !is(word, REST)
                && !is(word, AFTER_VERB)
                && !tokens.isAbbreviation(word)
                && !is(word, Token.UKRAINE)
                && !is(word, VOID)
                && !is(word, Token.AND)
                && !is(word, OTHER_VERB)
                && !is(word, FORCE)
                && !is(word, CHANGES)
                && !isOfPartTold;
    }

    /** «від 12 жовтня 2023 року», which a case's number may precede. */
    private @Nullable Parsed<LocalDate> dayAfter(int index) {
        int i = skip(index, Token.COMMA);
        if (is(skip(i, Token.IN), Token.CASE) || is(i, Token.NUMERO) || is(i + 2, Token.CASE)) {
            i = tokens.seek(i, DAY_OR_END, DAY_REACH);
        }
        i = is(i, Token.FROM) && is(i + 1, Token.FROM) ? i + 1 : afterBrackets(i, DAY_REACH);
        return date(i);
    }

    /** «Наказ від 13 травня 2013 року № …, виданий Хмельницьким міськрайонним судом». */
    private @Nullable Court courtAfter(int index) {
        Court court = courts.at(index);
        for (int i = index; court == null && i < index + DAY_REACH && !tokens.endsSentence(i); i++) {
            court = is(i, ISSUED) ? courts.at(i + 1) : null;
        }
        return court;
    }

    /** With no court, a decision is one only where no other author follows: «оскаржувану ухвалу», «вирок залишити». */
    private boolean isBare(int noun, @Nullable Parsed<LocalDate> date) {
        if (has(CONTESTED, noun - 2, noun)
                || (is(noun - 1, POINTING) && !named.isEmpty() && !is(noun + 1, Token.WORD))
                || tokens.beginsWith(noun, "вирок")) {
            return true;
        }
        if (date != null) {
            return named.stream().anyMatch(one -> date.value().equals(one.date))
                    || (!objects.isEmpty() && tokens.beginsWith(noun - 1, "додатков"))
                    || (lastVerb == NONE && isOnAppeal && objects.isEmpty() && !tokens.beginsWith(noun, "наказ"));
        }
        boolean isNew = tokens.beginsWith(firstWord(noun) - 1, "нов");
        return !isNew
                && !tokens.beginsWith(noun, "наказ")
                && (is(noun + 1, NO_NOUN) || is(noun + 1, Token.DASH, Token.IN));
    }

    /** The decision of that day, which is added if it is new. Without a day it is not yet known which is meant. */
    private @Nullable Below known(Authority.Form form, @Nullable LocalDate date, @Nullable Court court) {
        if (date == null) {
            return null;
        }
        for (Below one : named) {
            if (date.equals(one.date) && one.form == form) {
                return one;
            }
        }
        named.add(new Below(form, date, court));
        return named.get(named.size() - 1);
    }

    /** What «рішення суду першої інстанції» or «оскаржувані судові рішення» means among those named before. */
    private List<Below> meant(Authority.Form form, @Nullable Court court, int noun) {
        int instance = court == null ? 0 : court.instance();
        boolean isAll = tokens.endsWith(noun - 1, "і") && is(noun - 1, BEFORE_NOUN);
        List<Below> fitting = named.stream()
                .filter(one -> isAll || instance == 0 || one.instance() == 0 || one.instance() == instance)
                .toList();
        List<Below> ofForm =
                fitting.stream().filter(one -> isAll || one.form == form).toList();
        List<Below> found = !ofForm.isEmpty() ? ofForm : form == Authority.Form.JUDGMENT ? fitting : List.of();
        List<Below> disposed = found.stream().filter(Below::isDisposed).toList();
        if (found.isEmpty() && (court != null || lastVerb == NONE)) {
            named.add(new Below(form, null, court));
            return List.of(named.get(named.size() - 1));
        }
        return disposed.isEmpty() ? found : disposed;
    }

    private void dispose(Disposition.Result how, int next) {
        for (Below below : objects) {
            below.dispose(how, inPart || ofRest);
        }
        if (!objects.isEmpty()) {
            lastObjects = List.copyOf(objects);
            lastVerb = Math.max(lastVerb, next);
        }
        reset();
    }

    private void endClause(int end) {
        if (leading != null && !objects.isEmpty()) {
            dispose(leading, end);
        }
        reset();
    }

    private void reset() {
        objects.clear();
        leading = null;
        inPart = false;
        rewords = false;
        ofRest = false;
        inRelativeClause = false;
        lastWasNested = false;
        lastWasAppealed = false;
    }
}
