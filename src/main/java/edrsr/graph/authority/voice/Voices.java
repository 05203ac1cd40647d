package edrsr.graph.authority.voice;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule for who speaks: the deciding court, or someone whose words or deeds it retells.
 *
 * <p>A sentence tells by its subject and verb. One that does not goes on in the voice of the one before: within a paragraph or a
 * list always, and from paragraph to paragraph while an argument is being retold. That lasts until the court turns to its own
 * reasons, under a title such as «Мотиви суду» or with words such as «Дослідивши докази».
 */
public final class Voices extends Rule {
    /** Whose account a passage is. */
    public enum Speaker {
        COURT,
        /** What a party argues or asks. */
        PARTY,
        /** The reasons of a court below. */
        COURT_BELOW,
        /** What was filed, charged or decided. It lasts no longer than its paragraph or list. */
        RECORD
    }

    /** How far the decision has come. */
    private enum Stage {
        ACCOUNT,
        /** Under a title such as «Короткий зміст позовних вимог». */
        TITLED_ACCOUNT,
        /** After «Скарга мотивована таким.», until the court speaks. */
        ANNOUNCED_ACCOUNT,
        REASONS
    }

    private record Turn(int first, Speaker speaker) {}

    /** In tokens, how far a speaker may stand from its verb. */
    private static final int REACH = 12;

    /** The same where the verb stands first: «зазначає також скаржник». */
    private static final int VERB_BEFORE = 2;

    /** In tokens. */
    private static final int LONGEST_TITLE = 22;

    /** «…, на яку посилається заявник, …», after which the court speaks on. */
    private static final String ASIDE = "на яку|які|який|яке ~1 @ ARGUES";

    /** «12.», «5.3.», «IV.», «2)», a dash. */
    private static final String NUMBERING = "9&≤3 . 9&≤3&+ . 9&≤3&+? .? || 9&≤3 .|) || ^^&≤4 . || -|SIGN|«{2}";

    private static final String LINKING_WORDS =
            "так|також|водночас|зокрема|отже|втім|адже ,? || при цьому ,? || разом SINCE тим|цим ,? || крім того ,? || IN свою чергу ,?";

    private final Sections sections;
    private final List<Mention> mentions;
    private final List<Turn> turns = new ArrayList<>();

    private Stage stage = Stage.ACCOUNT;

    /** The first token at which the court says that it turns to its own reasons, or {@link #NONE}. */
    private int ownTurn = NONE;

    /** Who spoke last, and who led into the list that is open. */
    private Speaker last = Speaker.COURT;

    private @Nullable Speaker ofList;

    public Voices(Sections sections, List<Mention> mentions) {
        super(sections.tokens);
        this.mentions = mentions;
        this.sections = sections;
    }

    /** Who speaks in a paragraph that cites an article or a case, between the heading and the closing formula. All are read at the first call. */
    public Speaker speakerAt(int index) {
        if (turns.isEmpty()) {
            read();
        }
        int found = Collections.binarySearch(
                turns, new Turn(index, Speaker.COURT), (turn, sought) -> turn.first <= sought.first ? -1 : 1);
        return turns.get(Math.max(0, -found - 2)).speaker;
    }

    /** The token from which on these tokens retell a party's argument, or {@link Integer#MAX_VALUE}. */
    public int arguedFrom(int from, int to) {
        for (int i = first("OF_ARGUING", from, to); i != NONE; i = first("OF_ARGUING", i + 1, to)) {
            if (argues(i, from, to)) {
                return i;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** The verb of «…, на яку посилається заявник, …», or {@link #NONE}. */
    public int aside(int from, int to) {
        return first(ASIDE + " ~3 PARTY || на яку|які|який|яке PARTY @ ARGUES", from, to);
    }

    /** «скаржник зазначає», «доводи скарги», «на думку позивача», and with no subject «Вважає, що». */
    private boolean argues(int word, int from, int to) {
        if (at(word, "PARTY")) {
            int verb = first("ARGUES", Math.max(from, word - VERB_BEFORE), Math.min(to, word + REACH));
            return verb != NONE && !has("суд|палата|колегія", word, verb) && !at(verb, ASIDE);
        }
        return at(word, "ARGUMENT ~1 OF_PARTY || ARGUMENT ARGUES") || (word == from && at(word, "ARGUES&!*о|*и|*і|*я"));
    }

    private void read() {
        int body = sections.body();
        int end = sections.formula();
        for (int word : tokens.anchors("OWN_TURN")) {
            if (word >= body && word < end && tokens.isCapitalised(word) && (at(word, "^&HEARS") || isOwnTitle(word))) {
                ownTurn = word;
                break;
            }
        }
        // The facts with which a verdict opens are those that the court has found proved.
        stage = Heading.formOf(sections) == Authority.Form.VERDICT ? Stage.REASONS : Stage.ACCOUNT;
        turns.add(new Turn(0, Speaker.COURT));
        Passages passages = new Passages(tokens, body, end);
        int first = body;
        for (Mention mention : mentions) {
            int cited =
                    mention instanceof Mention.OfAct || mention instanceof Mention.OfRuling ? NONE : mention.first();
            if (cited < first || cited >= end) {
                continue;
            }
            int paragraph = NONE;
            while (first <= cited) {
                // Among the court's reasons no voice outlasts its paragraph, so one that cites nothing is passed over.
                paragraph =
                        paragraph == NONE && stage == Stage.REASONS ? passages.lastParagraph(first, cited) : paragraph;
                if (paragraph > first && stage == Stage.REASONS) {
                    first = paragraph;
                    turn(first, Speaker.COURT);
                }
                int next = passages.after(first);
                readPassage(first, next);
                first = next;
            }
        }
    }

    private void readPassage(int first, int next) {
        int word = after(first, NUMBERING);
        boolean staysInList =
                ofList != null && (!tokens.beginsLine(first) || (at(first, "!^ || ^&RESULT") && !at(first, "9 . ^")));
        ofList = staysInList ? ofList : null;
        if (word >= next || (isTitle(word, next) && takeTitle(word, next))) {
            return;
        }
        int opening = after(word, LINKING_WORDS);
        boolean statesLaw = statesLaw(opening, next);
        Speaker speaker = ofList != null ? ofList : carriedOver(first, opening, next, statesLaw);
        int from = first;
        // What the law says of a party or a court is no turn of theirs, and neither is an entry of a list.
        boolean mayTurn = ofList == null && !(statesLaw && speaker == Speaker.COURT);
        boolean isFirst = true;
        for (int cue = mayTurn ? first("VOICE_CUE", first, next) : NONE;
                cue != NONE && (isFirst || speaker == Speaker.COURT || stage == Stage.REASONS);
                cue = first("VOICE_CUE", cue + 1, next)) {
            Speaker named = speakerNamedAt(cue, opening, next, isFirst);
            if (named != null && (isFirst || mayInterrupt(speaker, named))) {
                if (!isFirst) {
                    turn(from, speaker);
                    from = cue;
                }
                speaker = named;
                isFirst = false;
            }
        }
        turn(from, speaker);
        ofList = ofList == null && is(next - 1, Token.COLON) ? speaker : ofList;
        if (speaker == Speaker.COURT && stage != Stage.TITLED_ACCOUNT) {
            stage = statesLaw || stage == Stage.ANNOUNCED_ACCOUNT || (ownTurn != NONE && next > ownTurn)
                    ? Stage.REASONS
                    : stage;
        } else if (speaker == Speaker.COURT && next > ownTurn) {
            stage = Stage.REASONS;
        } else if (isArgument(speaker)
                && stage != Stage.TITLED_ACCOUNT
                && follows(next, "таким|наступним|таке|наступне|так .|:")) {
            stage = Stage.ANNOUNCED_ACCOUNT;
        }
    }

    private void turn(int first, Speaker speaker) {
        if (speaker != last) {
            turns.add(new Turn(first, speaker));
        }
        last = speaker;
    }

    private static boolean isArgument(Speaker speaker) {
        return speaker == Speaker.PARTY || speaker == Speaker.COURT_BELOW;
    }

    /** Who speaks in a passage that does not say. */
    private Speaker carriedOver(int first, int opening, int next, boolean statesLaw) {
        if (stage == Stage.TITLED_ACCOUNT) {
            return last == Speaker.COURT ? Speaker.RECORD : last;
        }
        boolean isInParagraph = !tokens.beginsLine(first);
        if (stage != Stage.REASONS && isArgument(last)) {
            // A party may set out the law too, but a paragraph on procedure is the court's.
            boolean runsOn = (first < ownTurn || stage == Stage.ANNOUNCED_ACCOUNT)
                    && !(statesLaw && has("PROCEDURE", opening, Math.min(next, opening + 2 * REACH)));
            if (isInParagraph || runsOn) {
                return last;
            }
        }
        // «Також наголошено, що …» has the speaker of the passage before.
        if (stage != Stage.REASONS && at(opening, "ARGUES&*но")) {
            return last;
        }
        // «Визнано протиправним …» and «На підставі ст. 75 КК звільнено …» go on with a judgment, and «Проте …» answers
        // an argument.
        if (last == Speaker.RECORD
                && (at(opening, "RESULT")
                        || (at(opening, "на підставі || за ARTICLE|UNIT")
                                && (isInParagraph || has("RESULT", opening, next))))) {
            return last;
        }
        return isInParagraph && !statesLaw && (stage != Stage.REASONS || !at(opening, "CONTRAST"))
                ? last
                : Speaker.COURT;
    }

    /** Within a retelling, only the court's own verdict is another voice. */
    private boolean mayInterrupt(Speaker speaker, Speaker named) {
        return speaker == Speaker.COURT ? named == Speaker.PARTY : named == Speaker.COURT && stage == Stage.REASONS;
    }

    /** The speaker that the word at a token names, in a passage whose first word after any linking ones is given. */
    private @Nullable Speaker speakerNamedAt(int word, int opening, int next, boolean isFirst) {
        if (at(word, "OF_ARGUING")) {
            if (speaksOut(word, opening, next) && !follows(word, "якщо|разі ~3")) {
                return Speaker.PARTY;
            }
            return stage != Stage.REASONS && at(word, "SUES || не @ погоджуючись|погодившись") ? Speaker.RECORD : null;
        }
        if (at(word, "COURT_NOUN|PANEL|CHAMBER")) {
            return speakerAsCourt(word, next, isFirst);
        }
        if (at(word, "EXAMINES")) {
            return word == opening ? Speaker.COURT : null;
        }
        if (at(word, "FORM ~6 MOTIVATED || позиція ~6 MOTIVATED")) {
            return Speaker.COURT_BELOW;
        }
        return isDecided(word, opening, next) || isRecorded(word) ? Speaker.RECORD : null;
    }

    /**
     * «доводи скарги» may be what the court is weighing. So a turn of a party takes a verb that is not denied, or a phrase that
     * only a retelling has.
     */
    private boolean speaksOut(int word, int opening, int next) {
        if (at(word, "PARTY")) {
            int verb = first(
                    "!не @ ARGUES&!*ння|*нням|*ні|*ний|*ної",
                    Math.max(opening, word - VERB_BEFORE),
                    Math.min(next, word + REACH));
            if (verb == NONE) {
                return false;
            }
            boolean agrees = at(word, "*ом|*ем|*ою|*ею") == at(verb, "*но") || at(verb, "*чи|*чись");
            // «позивач правомірно просить» and «…, про що просив захисник» are the court's own words.
            boolean isCourts = has("APPRAISES|має|повин*|може|вправі", Math.max(word, last(",", word, verb)), verb)
                    || follows(verb, "про що ~1 || на чому ~1");
            return agrees && !isCourts && argues(word, opening, next);
        }
        if (at(word, "PLEADING")) {
            return at(word, "PLEADING ~5 MOTIVATED|обґрунтована|обґрунтовані|обґрунтовано ,|тим|таким|наступним|*ням")
                    || at(
                            word,
                            "IN ~1 @ PLEADING ~3 зазначено|вказано|зазначається|вказується|йдеться|стверджується|наголошено|указано");
        }
        return at(
                        word,
                        "на|по @ думку|переконання|мнению PARTY|OF_PARTY|його|її|*ця|*ика|*ора || IN|на @ обґрунтування|обоснование || TESTIFIES ~1 , що|что")
                || (word == opening
                        && at(
                                word,
                                "обґрунтовуючи|мотивуючи|заперечуючи || ARGUES&!*о|*и|*і|*я ~3 ,|на|: || ARGUES&*ться ~3 ,|на")
                        && !at(word + 1, "IN_COURT_NAME|^^"));
    }

    /** «Рішенням районного суду від …», «15 вересня 2014 року ухвалою …», «Цією ухвалою …». A higher court's is the law. */
    private boolean isDecided(int word, int opening, int next) {
        int end = Math.min(next, word + REACH);
        return at(word, "BY_RULING")
                && word - opening <= REACH
                && !has("VERB", opening, word)
                && (has("COURT_NOUN|JUDGE|RESULT", word, end)
                        || follows(word, "THIS|SAID|CONTESTED")
                        || at(word, "^ FROM ~6 №"))
                && !has("CONSTITUTIONAL|OUTSIDE|PLENUM|GRAND", word, end);
    }

    /** «надійшла скарга», «обвинувачується», «згідно з протоколом», «Перевіркою встановлено». */
    private boolean isRecorded(int word) {
        return at(word, "FILED")
                ? stage != Stage.REASONS && !follows(word, "не")
                : at(
                        word,
                        "IN @ RECORD_NOUN ~12 ARGUES&*но || RECORDED || згідно|відповідно|вбачається ~2 @ RECORD_NOUN || RECORD_NOUN&*ю|*м !матеріалів|змісту");
    }

    /** A court below has spoken in the past, and the deciding court speaks in the present or names no instance. */
    private @Nullable Speaker speakerAsCourt(int noun, int next, boolean isFirst) {
        if (!at(noun, "ACTING_COURT|суди|судами")) {
            return null;
        }
        int name = after(noun + 1, "IN_COURT_NAME|AND|попередн*|,{6}");
        int verb = first("HOLDS|HELD", name, Math.min(next, name + REACH / 2));
        if (verb == NONE) {
            return null;
        }
        boolean isBelow = has("OF_APPEAL|OF_FIRST_INSTANCE|попередн*", before(noun, "IN_COURT_NAME{3}"), name)
                && at(verb, "HELD");
        if (isBelow) {
            return has("APPRAISES", before(noun, "IN_COURT_NAME|APPRAISES{4}"), verb + REACH / 4)
                    ? Speaker.COURT
                    : Speaker.COURT_BELOW;
        }
        // In an account, «суд дійшов висновку» is still the court below, and a party says what «суд не врахував».
        boolean isOwnFinding = isFirst
                && (last == Speaker.COURT || stage == Stage.REASONS || (stage == Stage.ACCOUNT && verb > ownTurn));
        return at(verb, "HOLDS") || isOwnFinding ? Speaker.COURT : null;
    }

    /** «Відповідно до статті 5 …», «Частиною другою статті 5 передбачено», «За змістом …». */
    private boolean statesLaw(int opening, int next) {
        int cited = after(
                after(
                        opening,
                        "відповідно|согласно UNTIL? || згідно SINCE|зі? || IN відповідності UNTIL|SINCE || BY|IN|SINCE _ || виходячи SINCE"),
                "PROVISION|змісту|положен*|вимог*|припис*{2}");
        return cited < next && at(cited, "ARTICLE|UNIT") && has("ARTICLE", cited, Math.min(next, cited + 2 * REACH));
    }

    private boolean isTitle(int word, int next) {
        return next - word <= LONGEST_TITLE
                && tokens.isCapitalised(word)
                && tokens.beginsLine(next)
                && tokens.beginsLine(before(word, NUMBERING))
                && !has("VERB&!HELD|HOLDS|*ив", word, word + 1);
    }

    /** «Позиція Верховного Суду», «Мотиви, з яких виходить суд», «Оцінка аргументів». */
    private boolean isOwnTitle(int word) {
        return at(word, "^&OWN_TITLE")
                && tokens.beginsLine(before(word, NUMBERING))
                && at(word, "позиція ~1 SUPREME|COURT|GRAND|PANEL|OF_APPEAL|OF_CASSATION || !позиція")
                && at(word + 1, "!¶|${20} .|:? ¶")
                && !at(word + 1, "!¶|OF_FIRST_INSTANCE|попередн*{8} OF_FIRST_INSTANCE|попередн*&!¶");
    }

    /** Returns whether the title says whose section it opens. */
    private boolean takeTitle(int word, int next) {
        if (isOwnTitle(word) && (at(word, "!щодо") || stage == Stage.REASONS)) {
            stage = Stage.REASONS;
            turn(word, Speaker.COURT);
            return true;
        }
        if (at(word, "ACCOUNT_TITLE") && !has("VERB", word, next)) {
            // With no turn of the court ahead, such a title must not take the rest of the text.
            stage = word < ownTurn ? Stage.TITLED_ACCOUNT : stage;
            turn(
                    word,
                    has("FORM|COURT_NOUN|рух|обставини", word, next) && !has("ARGUMENT", word, next)
                            ? Speaker.RECORD
                            : Speaker.PARTY);
            return true;
        }
        return false;
    }
}
