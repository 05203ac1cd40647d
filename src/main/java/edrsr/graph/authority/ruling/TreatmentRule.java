package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;

/** The rule for whether a court relies on a ruling, finds it not alike, or only mentions it. */
final class TreatmentRule extends Rule {
    /** In tokens, how far after «відрізняються» the case may stand from which they differ. */
    private static final int REACH = 24;

    private static final Words AUTHORITY =
            Words.of("висновок висновк* виснува* позиці* аналогічн* подібн* схож* тотожн* див практик* узгоджу* підх*");
    private static final Words REFERENCE = Words.of("посиланн* посилань покликанн*");
    private static final Words REJECTS = Words.of(
            "відхиля* відхилен* відхилити безпідставн* необґрунтован* помилков* неприйнятн* недоречн* неспроможн* хибн* некоректн* критичн* нерелевантн*");
    private static final Words SOUND = Words.of("слушни* обґрунтовани* доречни* прийнятни* коректни*");
    private static final Words WRONGLY = Words.of("помилково безпідставно необґрунтовано");
    private static final Words APPLIES = Words.of("застосува* врахува* урахува* послав* послал*");
    private static final Words ACCEPTS =
            Words.of("прийма* бере беруть береться беруться заслугову* взяти прийняти прийнят* взят*");
    private static final Words ATTENTION = Words.of("уваги увагу");
    private static final Words BECAUSE = Words.of("оскільки адже позаяк бо натомість відступ*");
    private static final Words UNALIKE = Words.of("неподібн* нерелевантн* незастосовн* нетотожн* відрізня* відміну");
    private static final Words ALIKE = Words.of("подібни* подібні релевантн* тотожни* тотожні застосовн* аналогічни*");
    private static final Words OTHER = Words.of("інших інші іншими іншого іншої відмінн* різних різні різними");
    private static final Words FACTS = Words.of("обставин* правовідносин* регулювання фактично");
    private static final Words APPLIED = Words.of(
            "застосуванню застосовані застосований застосована застосовуються враховані врахований врахуванню поширюються поширюється");
    private static final Words REPORTS = Words.of(
            "зазнач* вказа* вказу* виснува* дійш* наголо* зауваж* роз* зробил* зробив зроблено сформулюва* конкретизува* визначил* визначив згідно відповідно");
    private static final Words REMARKS = Words.of("зазначає зауважує наголошує");
    private static final Words MATTERS = Words.of("вплива*");
    private static final Words THAT = Words.of("що якої якого яким якою якими");
    private static final Words COMPARED = Words.of("від ніж аніж до");
    private static final Words CONCLUSIONS = Words.of("висновок висновк* постанов* справах позиці*");
    private static final Words THESE = Words.of("ці цих");
    private static final Words OPPOSITE = Words.of("протилежн*");
    private static final Words CONTRAST = Words.of("проте однак але втім утім");
    private static final TokenSet BRACKET = TokenSet.of(Token.OPEN);
    private static final Words CUE = Words.anyOf(UNALIKE, ALIKE, OTHER, APPLIED);

    private final Voices voices;

    TreatmentRule(Tokens tokens) {
        super(tokens);
        voices = new Voices(tokens);
    }

    /** Gives each ruling of a sentence its treatment, short of a departure. */
    void treat(List<RulingMention> rulings, Sentence sentence) {
        int end = sentence.end;
        Authority.Span whole = span(0, end);
        int retold = voices.retoldFrom(0, end);
        int aside = voices.aside(0, end);
        int misapplied = first(WRONGLY, 0, Math.min(retold, rulings.get(0).first));
        // «суд помилково застосував висновки …» rejects them as «відхиляє посилання» does.
        boolean wasMisapplied =
                misapplied != NONE && is(misapplied + 1, APPLIES) && has(CONCLUSIONS, misapplied + 2, misapplied + 5);
        int reference = wasMisapplied ? misapplied : reference(end);
        boolean rejects = wasMisapplied || (reference != NONE && rejectsInOwnVoice(end, retold, reference));
        int neglect = voices.complainsOfNeglect(0, rulings.get(0).first) ? 0 : Integer.MAX_VALUE;
        int unalike = unalikeAt(0, end);
        int reason = firstOr(BECAUSE, rulings.get(0).next, end);
        int reported = unalike == NONE ? NONE : lastReportBefore(unalike);
        boolean isAuthority = has(AUTHORITY, 0, end);
        int opposite = first(OPPOSITE, 0, rulings.get(0).first);
        boolean isOpposite = opposite != NONE && has(AUTHORITY, opposite, opposite + 5);
        int lastAuthority = NONE;
        for (RulingMention cited : rulings) {
            // A lower court's ruling is mostly a fact of the case, unless the words before it or its list say more.
            boolean isLower = cited.forum == Authority.Forum.OTHER;
            boolean isTaken = isLower
                    ? has(AUTHORITY, Math.max(0, cited.first - REACH), Math.min(end, cited.next + REACH / 4))
                            || (lastAuthority != NONE && cited.first - lastAuthority < REACH)
                    : isAuthority || cited.forum != null;
            lastAuthority = isTaken ? cited.next : lastAuthority;
            boolean isRetold = cited.place > Math.min(retold, neglect)
                    || cited.place < aside
                    || (reference != NONE
                            && reference < cited.place
                            && cited.place < reason
                            && !isAuthorityOnly(reference));
            if (rejects && cited.place > reference && cited.place < reason) {
                cited.treat(Authority.Treatment.DISTINGUISHED, whole);
            } else if (unalike != NONE
                    && (rejects || !isSpokenByParty(retold, unalike, sentence))
                    && isCompared(cited, unalike, reported)) {
                cited.treat(Authority.Treatment.DISTINGUISHED, whole);
            } else if (!isRetold && isTaken && !isOpposite) {
                cited.treat(Authority.Treatment.RELIED, whole);
            }
        }
    }

    /** «Проте зазначені висновки не є релевантними», of the rulings that a party cited in the sentence before. */
    void treatAsSaid(List<RulingMention> rulings, int from, int to) {
        boolean isQuoted = has(REPORTS, 0, from)
                || has(ALIKE, 0, rulings.get(0).first)
                || rulings.get(0).treatment != Authority.Treatment.RELIED;
        int unalike = unalikeAt(from, to);
        boolean pointsBack = false;
        for (int i = from; i < to && unalike != NONE; i++) {
            pointsBack |= ((is(i, Token.SAID, Token.THIS) || is(i, THESE)) && has(CONCLUSIONS, i + 1, i + 4))
                    || tokens.pair(i, Token.SAID, Token.CASE);
        }
        if (pointsBack && voices.retoldFrom(from, to) > unalike) {
            for (RulingMention cited : rulings) {
                if (cited.treatment == Authority.Treatment.MENTIONED || (rulings.size() == 1 && !isQuoted)) {
                    cited.treat(Authority.Treatment.DISTINGUISHED, span(from, to));
                }
            }
        }
    }

    /** «посилання на», or the «уваги» of «не бере до уваги постанову». */
    private int reference(int end) {
        int attention = first(ATTENTION, 0, end);
        return attention != NONE && isNegated(attention, 4) && has(CONCLUSIONS, attention + 1, attention + 3)
                ? attention
                : first(REFERENCE, 0, end);
    }

    /** «з посиланням на»: the court's own reference. */
    private boolean isAuthorityOnly(int reference) {
        return is(reference - 1, Token.SINCE);
    }

    /** «Колегія суддів відхиляє посилання скаржника на …», «Посилання на … є безпідставними». */
    private boolean rejectsInOwnVoice(int end, int retold, int reference) {
        if (retold < reference - 1 && !has(REJECTS, 0, retold) && !isOwnSubject(retold)) {
            return false;
        }
        for (int i = 0; i < end; i++) {
            if (is(i, REJECTS)
                    ? !isNegated(i, 2) && !tokens.endsInOneOf(i, "о")
                    : is(i, SOUND) ? isNegated(i, 3) : is(i, ATTENTION) && has(ACCEPTS, i - 4, i) && isNegated(i, 6)) {
                return true;
            }
        }
        return false;
    }

    /** «Доводи скарги …» is the subject of the court's own verdict on them. */
    private boolean isOwnSubject(int retold) {
        return tokens.beginsWith(retold, "дов") || tokens.beginsWith(retold, "аргум");
    }

    private boolean isSpokenByParty(int retold, int unalike, Sentence sentence) {
        return retold < unalike
                && !has(REJECTS, 0, retold)
                && !(isOwnSubject(retold) && has(REJECTS, retold, sentence.end))
                && !has(CONTRAST, retold, unalike);
    }

    /** «не є подібними», «за інших фактичних обставин», «не підлягають застосуванню». */
    private int unalikeAt(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!is(i, CUE)) {
                continue;
            }
            boolean says = is(i, UNALIKE)
                    ? !isNegated(i, 2)
                    : is(i, OTHER)
                            ? has(FACTS, i + 1, i + 6)
                                    && !is(i - 1, Token.AND)
                                    && !has(MATTERS, i + 1, i + 6)
                                    && !isNegated(i, 2)
                                    && (!tokens.beginsWith(i, "інш") || has(FACTS, i + 1, i + 3))
                            : isNegated(i, 3)
                                    && (is(i, ALIKE)
                                            ? !is(i - 1, Token.IN) || isNegated(i, 2)
                                            : has(CONCLUSIONS, from, i) && isAboutCase(i));
            if (says) {
                return i;
            }
        }
        return NONE;
    }

    /** «не підлягають застосуванню до спірних правовідносин», and not a ground such as «не враховані судом». */
    private boolean isAboutCase(int applied) {
        return !tokens.spells(applied - 1, "не") && !tokens.beginsWith(applied - 1, "бул");
    }

    /** The last «зазначив, що» before a token: what follows it is that ruling's reasoning, and no verdict on it. */
    private int lastReportBefore(int unalike) {
        for (int i = unalike - 1; i > 0; i--) {
            // «Суд зазначає, що» is this court's own voice.
            if (is(i, THAT) && has(REPORTS, i - 5, i) && !has(REMARKS, i - 2, i)) {
                return i;
            }
        }
        return NONE;
    }

    private boolean isCompared(RulingMention cited, int unalike, int reported) {
        if (cited.place < unalike) {
            return cited.place > reported;
        }
        return cited.first - unalike <= REACH
                && has(COMPARED, unalike + 1, Math.min(cited.first, unalike + 6))
                && !hasBracket(unalike, cited.first);
    }

    private boolean hasBracket(int from, int to) {
        return tokens.seek(from, BRACKET, to - from) < to;
    }

    private int firstOr(Words words, int from, int to) {
        int found = first(words, from, to);
        return found == NONE ? to : found;
    }
}
