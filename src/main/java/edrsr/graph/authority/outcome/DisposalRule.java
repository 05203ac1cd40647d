package edrsr.graph.authority.outcome;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.authority.outcome.OperativeClause.Mark;
import edrsr.graph.authority.outcome.OperativeClause.Standing;
import edrsr.graph.authority.outcome.OperativePart.Occasion;
import edrsr.graph.authority.ruling.RulingMention;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rule for an operative part: which decisions are the objects of «скасувати», «змінити» and «залишити без змін». What is
 * no court's decision, as an arrest or an inspector's fine, is passed over.
 */
final class DisposalRule extends Rule {
    /** In tokens, how far after its court the day of a decision may stand: «у справі № 910/1234/20 від». */
    private static final int DAY_REACH = 14;

    /** The words before a decision's noun that belong to it: «оскаржуване заочне», «цю ж». */
    private static final String EPITHETS = "OF_DECISION|THIS|SAID|SAME{3}";

    final DecisionsBelow named = new DecisionsBelow();
    final Set<Occasion> occasions = EnumSet.noneOf(Occasion.class);

    private final int first;
    private final CourtRule courts;
    private OperativeClause clause = new OperativeClause();

    /** The objects of the last clause that had a verb, and the token after that verb. */
    private Set<Below> lastObjects = Set.of();

    private int lastVerb = NONE;

    /** @param opening «ухвалив», or a panel's «ухвалила» */
    DisposalRule(Tokens tokens, int opening) {
        super(tokens);
        this.first = opening + 1;
        this.courts = new CourtRule(tokens);
        note(Occasion.APPEAL, tokens.text.folded(tokens.end(opening) - 1) == 'а');
    }

    /** Reads to the end of the sentence that has this token. Returns the token after the last verb that disposed of anything. */
    int readPast(int last) {
        int i = first;
        while (i < tokens.count && !named.isFull()) {
            if (tokens.endsSentence(i) || (is(i, Token.SEMICOLON) && clause.leading != null)) {
                endClause(i);
                if (i++ > last) {
                    break;
                }
            } else {
                // «… вказавши правильно: «Рішення залишити без змін»» decides nothing.
                i = tokens.isWord(i)
                        ? word(i)
                        : Math.max(i + 1, i > first && is(i, Token.COLON) ? after(i, ": « !«{80} «") : i);
            }
        }
        endClause(i);
        return lastVerb;
    }

    private int word(int index) {
        if (!at(index, "OPERATIVE_WORD")) {
            return index + 1;
        }
        Parsed<Disposition.Result> verb = verb(index);
        if (verb != null) {
            take(verb.value(), index, verb.next());
            return verb.next();
        }
        Authority.Form form = RulingMention.formAt(this, index);
        if (form != null) {
            return decision(index, form);
        }
        if (at(index, "REWORD")) {
            // «Абзац другий рішення … викласти в такій редакції».
            clause.objects.forEach(Below::reword);
            boolean leads = clause.objects.isEmpty();
            endClause(index);
            clause.mark(Mark.REWORDS, leads);
        } else if (beginsOtherClause(index)) {
            endClause(index);
        }
        // «…, якою позов у частині … задоволено» tells of the decision below.
        clause.mark(
                Mark.IN_PART,
                at(index, "IN_A_PART !9|ORDINAL")
                        && (!clause.has(Mark.IN_RELATIVE_CLAUSE) || follows(index, ",|- !END")));
        clause.mark(Mark.IN_RELATIVE_CLAUSE, at(index, "BY_WHICH") && !clause.objects.isEmpty());
        clause.mark(Mark.OF_REST, at(index, "REST"));
        if (lastVerb == NONE) {
            noteOccasion(index);
        }
        return index + 1;
    }

    private void noteOccasion(int word) {
        // «Скаргу … задовольнити» is also said of a complaint against an official, so there no «на» may follow.
        boolean isBareComplaint =
                at(word, "COMPLAINT") && word < first + DAY_REACH && !has("на", word, word + DAY_REACH);
        note(Occasion.APPEAL, isBareComplaint || at(word, "APPEAL_WORD ~2 COMPLAINT || APPEAL_WORD&COMPLAINT|*у"));
        note(Occasion.REQUEST, clause.objects.isEmpty() && at(word, "REQUEST"));
        note(
                Occasion.OWN_REVIEW,
                clause.objects.isEmpty()
                        && at(word, "OWN_REVIEW")
                        && !has("COMPLAINT", first, Math.min(word, first + DAY_REACH)));
    }

    private void note(Occasion occasion, boolean holds) {
        if (holds) {
            occasions.add(occasion);
        }
    }

    /** «стягнути», «повернути»; but not after «зобов'язати», nor «залишити його без змін» or «залишити вирок … без змін». */
    private boolean beginsOtherClause(int word) {
        if (!at(word, "OTHER_VERB") || follows(word, "OBLIGES ~3")) {
            return false;
        }
        int next = after(word + 1, "його|її|їх? -?");
        boolean keeps = at(word, "LEAVE") && (verb(next) != null || at(next, "OF_DECISION? FORM"));
        return !keeps && (clause.leading != null || !clause.has(Mark.IN_RELATIVE_CLAUSE));
    }

    private @Nullable Parsed<Disposition.Result> verb(int index) {
        if (at(index, "QUASH|CHANGE || LEAVE ~55 @ VOID")) {
            return new Parsed<>(
                    at(index, "CHANGE") ? Disposition.Result.MODIFIED : Disposition.Result.REVERSED, index + 1);
        }
        int next = after(index, "WITHOUT CHANGES || IN FORCE");
        // «…, якою залишено без змін» tells of an earlier appeal.
        return next > index && !follows(index, "залишен*|залишив|залишила ~1")
                ? new Parsed<>(Disposition.Result.AFFIRMED, next)
                : null;
    }

    private void take(Disposition.Result how, int index, int next) {
        if (clause.leading != null) {
            endClause(index);
        }
        boolean undoes = how != Disposition.Result.AFFIRMED;
        boolean hasOwnObject = undoes && at(next, "_&!AND|ALSO|IN|SINCE|BY|AFTER_VERB|^");
        // «про зобов'язання вчинити дії залишити без змін» is of the decision, and «зобов'язати скасувати» is not.
        if (undoes
                && follows(index, "OBLIGES ~5")
                && (clause.objects.isEmpty() || hasOwnObject || follows(index, "OBLIGES"))) {
            return;
        }
        // «скаргу з проханням цю постанову скасувати» retells the appeal.
        if (undoes && follows(index, "ASKS|проханням|вимогою ~3")) {
            clause = clause.has(Mark.IN_RELATIVE_CLAUSE) ? clause : new OperativeClause();
            return;
        }
        clause.mark(Mark.IN_PART, follows(index, "частково") || at(next, "частково"));
        if (clause.objects.isEmpty() && clause.has(Mark.OF_REST) && !hasOwnObject && !namesDecision(next)) {
            clause.objects.addAll(lastObjects);
        }
        if (clause.objects.isEmpty()) {
            clause.leading = namesDecision(next) ? how : null;
        } else if (!hasOwnObject) {
            clause.mark(Mark.IN_PART, limits(next));
            dispose(how, next);
        }
    }

    /** «скасувати в частині …», «скасувати лише щодо …». */
    private boolean limits(int index) {
        return at(index, "щодо|стосовно")
                || at(
                        after(index, ",? AFTER_VERB?"),
                        "IN ~2 IN_A_PART || крім|окрім|за ~2 частини|частині|винятком|виключенням || щодо");
    }

    /** «Скасувати повністю заочне рішення …», «Змінити мотивувальну частину постанови …». */
    private boolean namesDecision(int afterVerb) {
        int from = after(afterVerb, "POINT|PARAGRAPH POINT|PARAGRAPH|9|ORDINAL|.|,|AND|-{13}");
        int next = after(from, "!FORM|${3} FORM");
        int word = before(next - 1, EPITHETS);
        return next > from && (word == afterVerb || follows(word, "AFTER_VERB || !_") || isPartOf(word));
    }

    /** «мотивувальну частину рішення», «пункт 3 резолютивної частини ухвали». */
    private boolean isPartOf(int word) {
        return follows(word, "частин*&!IN_A_PART || PARAGRAPH 9|ORDINAL || POINT ~2 9|ORDINAL");
    }

    private int decision(int noun, Authority.Form form) {
        Court court = courts.at(after(noun + 1, ",? THIS|SAID|SAME{2}"));
        int next = court == null ? noun + 1 : court.next();
        Parsed<LocalDate> date = dayAfter(next);
        if (court == null && date != null) {
            court = courtAfter(date.next());
        }
        if (court != null ? !court.hearsCases() : !isBare(noun, date)) {
            return noun + 1;
        }
        note(Occasion.DEFAULT_JUDGMENT, follows(noun, "заочн*"));
        Below dated = date == null ? null : named.of(form, date.value(), court);
        int word = before(noun, EPITHETS);
        clause.last = standing(noun, word);
        if (clause.last == Standing.OBJECT) {
            clause.mark(Mark.IN_PART, isPartOf(word));
            clause.take(
                    dated != null
                            ? List.of(dated)
                            : named.meant(
                                    form, court, follows(noun, "OF_DECISION&*і"), court != null || lastVerb == NONE));
        }
        return date == null ? next : date.next();
    }

    /** @param word the first word of the decision's name */
    private Standing standing(int noun, int word) {
        boolean isJoined =
                follows(word, "AND|,|ALSO&!а") && (clause.last != Standing.OBJECT || !clause.objects.isEmpty());
        if (isPartOf(word) && clause.objects.isEmpty()) {
            return Standing.OBJECT;
        }
        if (follows(word, "на") || (isJoined && clause.last == Standing.APPEALED)) {
            return Standing.APPEALED;
        }
        if (isPartOf(word)
                || !at(noun, "OBJECT_FORM")
                || (clause.has(Mark.IN_RELATIVE_CLAUSE) && !follows(word, "AND|,|ALSO"))) {
            return Standing.NESTED;
        }
        boolean isObject = at(noun, "ухвалу|постанову|вирок")
                ? isJoined || !follows(word, "на|про|за|через|під")
                : isJoined ? clause.last == Standing.OBJECT : !isGoverned(word);
        return isObject ? Standing.OBJECT : Standing.NESTED;
    }

    /** «виконання рішення», «про перегляд рішення»; but «в іншій частині рішення» and «скасувати рішення» are not. */
    private boolean isGoverned(int word) {
        return at(word, "_&!NO_NOUN|REST|AFTER_VERB|^^|UKRAINE|VOID|AND|OTHER_VERB|FORCE|CHANGES @ !^")
                && !(clause.has(Mark.IN_PART) && clause.objects.isEmpty());
    }

    /** «від 12 жовтня 2023 року», which a case's number may precede. */
    private @Nullable Parsed<LocalDate> dayAfter(int index) {
        int i = skip(index, Token.COMMA);
        if (at(i, "№ || ~2 CASE")) {
            i = until("FROM|,|ABOUT|BY|.|END", i, i + DAY_REACH);
        }
        return date(at(i, "FROM FROM") ? i + 1 : afterBrackets(i, DAY_REACH));
    }

    /** «Наказ від 13 травня 2013 року № …, виданий Хмельницьким міськрайонним судом». */
    private @Nullable Court courtAfter(int index) {
        Court court = courts.at(index);
        return court != null ? court : courts.at(after(index, "!ISSUED|${13} ISSUED"));
    }

    /** With no court, a decision is one only where no other author follows: «оскаржувану ухвалу», «вирок залишити». */
    private boolean isBare(int noun, @Nullable Parsed<LocalDate> date) {
        if (at(noun, "CONTESTED ~1 @ || вирок*") || (!named.isEmpty() && at(noun, "THIS|SAID|SAME @ _ !WORD"))) {
            return true;
        }
        if (date != null) {
            return named.hasOfDay(date.value())
                    || (clause.objects.isEmpty()
                            ? lastVerb == NONE && occasions.contains(Occasion.APPEAL) && !at(noun, "наказ*")
                            : follows(noun, "додатков*"));
        }
        return !follows(before(noun, EPITHETS), "нов*") && at(noun, "!наказ* NO_NOUN|-|IN");
    }

    private void dispose(Disposition.Result how, int next) {
        clause.dispose(how);
        lastObjects = clause.objects;
        lastVerb = Math.max(lastVerb, next);
        clause = new OperativeClause();
    }

    private void endClause(int end) {
        if (clause.leading != null && !clause.objects.isEmpty()) {
            dispose(clause.leading, end);
        }
        clause = new OperativeClause();
    }
}
