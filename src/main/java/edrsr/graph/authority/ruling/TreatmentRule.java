package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.authority.voice.Voices;
import edrsr.graph.text.Rule;
import java.util.List;

/** The rule for whether a court relies on a ruling, finds it not alike, or only mentions it. */
final class TreatmentRule extends Rule {
    /** In tokens, how far after «відрізняються» the case may stand from which they differ. */
    private static final int REACH = 24;

    private final Voices voices;

    TreatmentRule(Voices voices) {
        super(voices.tokens);
        this.voices = voices;
    }

    /** Gives each ruling of a sentence its treatment, short of a departure. */
    void treat(List<RulingMention> rulings, Sentence sentence) {
        int from = sentence.first;
        int end = sentence.end;
        int opening = rulings.get(0).first;
        int retold = voices.arguedFrom(from, end);
        // «суд помилково застосував висновки …» rejects them as «відхиляє посилання» does.
        int misapplied = first("WRONGLY APPLIES ~2 CONCLUSIONS", from, Math.min(retold, opening));
        int reference = misapplied != NONE ? misapplied : reference(from, end);
        boolean rejects = misapplied != NONE || (reference != NONE && rejectsInOwnVoice(sentence, retold, reference));
        int reason = reference == NONE ? end : until("BECAUSE", rulings.get(0).next, end);
        int unalike = unalikeAt(from, end);
        boolean judges = unalike != NONE && (rejects || !isSpokenByParty(sentence, retold, unalike));
        // What follows «зазначив, що» is that ruling's reasoning, and no verdict on it. «Суд зазначає, що» is this
        // court's own.
        int reported = judges
                ? last(
                        "REPORTS ~2 !REMARKS !REMARKS @ RELATIVE_THAT || REPORTS&!REMARKS ,? @ RELATIVE_THAT",
                        from + 1,
                        unalike)
                : NONE;
        // «не врахував висновків», «без урахування» is a ground of appeal, unless the court finds so itself.
        boolean isComplaint = has("IGNORED", from, opening) || has("не|без HEEDED", from, opening);
        boolean isOpposite = has("протилежн* ~3 AUTHORITY", from, opening);
        int aside = voices.aside(from, end);
        boolean isAuthority = has("AUTHORITY", from, end);
        Authority.Span whole = Spans.of(tokens, from, end);
        int lastAuthority = NONE;
        for (RulingMention cited : rulings) {
            // A lower court's ruling is mostly a fact of the case, unless the words before it or its list say more.
            boolean isTaken = cited.forum == Authority.Forum.OTHER
                    ? has("AUTHORITY", Math.max(from, cited.first - REACH), Math.min(end, cited.next + REACH / 4))
                            || cited.first - lastAuthority < REACH
                    : isAuthority || cited.forum != null;
            lastAuthority = isTaken ? cited.next : lastAuthority;
            boolean isReferredTo = reference != NONE && reference < cited.place() && cited.place() < reason;
            // «з посиланням на» is the court's own reference.
            boolean isRetold = isComplaint
                    || cited.place() > retold
                    || cited.place() < aside
                    || (isReferredTo && !follows(reference, "SINCE"));
            if ((rejects && isReferredTo) || (judges && isCompared(cited, unalike, reported))) {
                cited.treat(Authority.Treatment.DISTINGUISHED, whole);
            } else if (isTaken && !isRetold && !isOpposite && voices.speakerAt(cited.place()) != Voices.Speaker.PARTY) {
                cited.treat(Authority.Treatment.RELIED, whole);
            }
        }
    }

    /** «Проте зазначені висновки не є релевантними», of the rulings that a party cited in a sentence which began at {@code cited}. */
    void treatAsSaid(List<RulingMention> rulings, int cited, int from, int to) {
        int unalike = unalikeAt(from, to);
        if (unalike == NONE
                || !has("SAID|THIS|ці|цих ~2 CONCLUSIONS || SAID CASE", from, to)
                || voices.arguedFrom(from, to) <= unalike) {
            return;
        }
        RulingMention first = rulings.get(0);
        boolean isQuoted = has("REPORTS", cited, from)
                || has("ALIKE", cited, first.first)
                || first.treatment != Authority.Treatment.RELIED;
        for (RulingMention one : rulings) {
            if (one.treatment == Authority.Treatment.MENTIONED || (rulings.size() == 1 && !isQuoted)) {
                one.treat(Authority.Treatment.DISTINGUISHED, Spans.of(tokens, from, to));
            }
        }
    }

    /** «посилання на», or the «уваги» of «не бере до уваги постанову». */
    private int reference(int from, int end) {
        int either = until("ATTENTION|REFERENCE", from, end);
        int attention = first("ATTENTION", either, end);
        return at(attention, "не ~3 @ ATTENTION ~1 CONCLUSIONS") ? attention : first("REFERENCE", either, end);
    }

    /** «Колегія суддів відхиляє посилання скаржника на …», «Посилання на … є безпідставними». */
    private boolean rejectsInOwnVoice(Sentence sentence, int retold, int reference) {
        if (retold < reference - 1 && !has("REJECTS", sentence.first, retold) && !isOwnSubject(retold)) {
            return false;
        }
        return has(
                "!не !не @ REJECTS&!*о || не ~2 @ SOUND || не ~2 ACCEPTS ~3 @ ATTENTION || ACCEPTS ~1 не ~1 @ ATTENTION",
                sentence.first,
                sentence.end);
    }

    /** «Доводи скарги …» is the subject of the court's own verdict on them. */
    private boolean isOwnSubject(int retold) {
        return at(retold, "дов*|аргум*");
    }

    private boolean isSpokenByParty(Sentence sentence, int retold, int unalike) {
        return retold < unalike
                && !has("REJECTS", sentence.first, isOwnSubject(retold) ? sentence.end : retold)
                && !has("CONTRAST", retold, unalike);
    }

    private int unalikeAt(int from, int to) {
        for (int i = first("OF_LIKENESS", from, to); i != NONE; i = first("OF_LIKENESS", i + 1, to)) {
            if (saysUnalike(i) || namesOtherFacts(i) || deniesLikeness(i) || deniesUse(i, from)) {
                return i;
            }
        }
        return NONE;
    }

    /** «неподібними», «відрізняються». «На відміну від» compares what follows it, which must be a case or a ruling. */
    private boolean saysUnalike(int word) {
        return at(word, "!не !не @ UNALIKE") && at(word, "!відміну || відміну FROM ~2 CASE|RULING|VIEW|FACTS");
    }

    /** «за інших фактичних обставин», «відмінного правового регулювання». */
    private boolean namesOtherFacts(int word) {
        return at(word, "!не !не|AND @ OTHER&інш* ~1 FACTS || !не !не|AND @ OTHER&!інш* ~4 FACTS")
                && !at(word, "OTHER ~4 вплива*");
    }

    /** «не є подібними», but not «не застосував висновок у подібних». */
    private boolean deniesLikeness(int word) {
        return at(word, "не ~1 @ ALIKE || не !END !IN @ ALIKE");
    }

    /** «висновки не підлягають застосуванню», and not a ground such as «не враховані судом». */
    private boolean deniesUse(int word, int from) {
        return at(word, "не ~1 !не|бул* @ APPLIED") && has("CONCLUSIONS", from, word);
    }

    private boolean isCompared(RulingMention cited, int unalike, int reported) {
        if (cited.place() < unalike) {
            return cited.place() > reported;
        }
        int than = after(unalike + 1, "~4 від|ніж|аніж|до");
        // In «На відміну від постанови А, у постанові Б …» the second is what is spoken of.
        boolean isMainClause = at(unalike, "відміну FROM RULING|CASE") && has(", IN", than, cited.first);
        return !isMainClause
                && cited.first - unalike <= REACH
                && than > unalike + 1
                && than <= cited.first
                && !has("(", unalike, cited.first);
    }
}
