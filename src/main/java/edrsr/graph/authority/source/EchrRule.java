package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rule for a case of the European Court of Human Rights.  */
final class EchrRule extends Rule {
    /** In tokens, the longest name of the applicants. */
    private static final int LONGEST_NAME = 20;

    /** In tokens, how far after its name the number of an application may stand. */
    private static final int APPLICATION_REACH = 30;

    /** In characters, how soon after a name the same in the other script follows. */
    private static final int TWIN_GAP = 8;

    /** In characters, how soon after one case the next of a list follows, with a day or a paragraph between. */
    private static final int LIST_GAP = 120;

    private static final String APPLICATION = "!/ @ 9&≤5 / 9&=2 !/";

    private final List<Authority.EchrCase> found = new ArrayList<>();
    private int lastEnd = NONE;
    private @Nullable String lastState;

    EchrRule(Tokens tokens) {
        super(tokens);
    }

    /** The anchor is «проти» or «v». */
    void atAnchor(int anchor) {
        int state = after(anchor, "AGAINST .?");
        int end = afterState(state);
        if (state == anchor || end == state) {
            return;
        }
        int quote = openingQuote(anchor, end);
        int first = quote != NONE ? quote + 1 : firstOfName(anchor);
        if (first == anchor || has("NO_APPLICANT", first, anchor)) {
            return;
        }
        end = afterSequel(end);
        boolean isLatin = !Letters.isCyrillic(tokens.text.at(tokens.start(anchor)));
        boolean isListed = lastEnd != NONE && tokens.start(first) - lastEnd < LIST_GAP;
        String application = application(first, end);
        boolean isSetApart = (quote != NONE && tokens.isCapitalised(first)) || (follows(first, "(") && at(end, ",|)"));
        if (isLatin || isListed || isSetApart || application != null || follows(first, "ECHR_CASE ~3")) {
            add(nameIn(first, end), isLatin, application, first, end);
        }
    }

    /** Without quotes, and with one kind of apostrophe. */
    private String nameIn(int first, int end) {
        StringBuilder name = new StringBuilder();
        for (char c : written(first, end).toCharArray()) {
            switch (c) {
                case '«', '»', '"', '“', '”', '„' -> {}
                case '`', '’', 'ʼ' -> name.append('\'');
                default -> name.append(c);
            }
        }
        return name.toString();
    }

    private void add(String name, boolean isLatin, @Nullable String application, int first, int end) {
        Authority.EchrCase last = found.isEmpty() ? null : found.get(found.size() - 1);
        String state = tokens.label(last("STATE", first, end), "STATE");
        boolean isTwin = last != null
                && last.otherName() == null
                && tokens.start(first) - lastEnd <= TWIN_GAP
                && isLatin != EchrNames.isLatin(last.name())
                && !follows(first, ",|;|AND ~1")
                && Objects.equals(state, lastState);
        if (isTwin) {
            found.set(
                    found.size() - 1,
                    new Authority.EchrCase(
                            isLatin ? requireNonNull(last).name() : name,
                            isLatin ? name : requireNonNull(last).name(),
                            application,
                            new Authority.Span(requireNonNull(last).span().start(), tokens.givenEnd(end))));
        } else {
            found.add(new Authority.EchrCase(name, null, application, Spans.of(tokens, first, end)));
        }
        lastEnd = tokens.end(end - 1);
        lastState = state;
    }

    /** «України», «Сполученого Королівства», «the Czech Republic», «Молдови та Росії». */
    private int afterState(int index) {
        int end = after(index, "BEFORE_STATE BEFORE_STATE|-{4} STATE&^ AFTER_STATE? || STATE&^ AFTER_STATE?");
        return end > index && at(end, "IN_NAME STATE|AFTER_STATE !AGAINST") ? after(end, "_ _") : end;
    }

    /** «(№ 2)». */
    private int afterSequel(int index) {
        return after(index, "( № .? 9&=1 )");
    }

    /** The quote that opens a name which a quote closes. An applicant firm has quotes of its own. */
    private int openingQuote(int anchor, int end) {
        if (!is(afterSequel(end), Token.QUOTE) && !is(end, Token.OPEN)) {
            return NONE;
        }
        int found = NONE;
        for (int i = anchor - 1; i > anchor - LONGEST_NAME && !at(i, "ECHR_CASE|AGAINST|;|END"); i--) {
            if (i < anchor - 1 && at(i, "« _&+ || «&!+ _")) {
                found = i;
                if (follows(i, "!^ || ECHR_CASE")) {
                    break;
                }
            }
        }
        return found;
    }

    /** Without quotes, the name is the capitalised words before «проти». */
    private int firstOfName(int anchor) {
        int first = anchor;
        for (int i = anchor - 1;
                i > anchor - LONGEST_NAME && !at(i, "BEFORE_NAME") && tokens.start(i) >= lastEnd;
                i--) {
            // «Fox, Campbell and Hartley».
            boolean isListed = first == i + 1 && at(i, "!$ ^&!STATE @ , !END та|і|and");
            if (tokens.isCapitalised(i)) {
                first = i;
            } else if (!isListed && !at(i, "IN_NAME || -|«&+ || _&≤3&!ECHR_CASE @ .")) {
                break;
            }
        }
        return first;
    }

    /** «заява № 4909/04», «no. 4909/04», after the name and before the next; or «за заявою № 4909/04 у справі …». */
    private @Nullable String application(int first, int end) {
        int limit = until("$|AGAINST|;", end, end + APPLICATION_REACH);
        for (int i = first(APPLICATION, end, limit); i != NONE; i = first(APPLICATION, i + 1, limit)) {
            if (follows(i, "APPLICATION ~2 || !CASE № || № .")) {
                return numberAt(i);
            }
        }
        int before = before(first, "9&≤5 / 9&=2 ~4");
        boolean isOwn = before < first
                && at(before, APPLICATION)
                && follows(before, "APPLICATION ~2")
                && tokens.start(before) - lastEnd > LIST_GAP;
        return isOwn ? numberAt(before) : null;
    }

    private String numberAt(int index) {
        return written(index, after(index, "9 / 9")).replace(" ", "");
    }

    /** Adds the mentions, each as the text first names its case, with the application that any of them gives. */
    void addTo(List<Authority> sources) {
        Map<String, Authority.EchrCase> known = new HashMap<>();
        if (found.size() <= 1) {
            sources.addAll(found);
            return;
        }

        List<String> keys = found.stream().map(one -> EchrNames.key(one.name())).toList();
        for (int i = 0; i < found.size(); i++) {
            Authority.EchrCase one = found.get(i);
            known.merge(
                    keys.get(i),
                    one,
                    (first, later) -> first.application() != null
                            ? first
                            : new Authority.EchrCase(
                                    first.name(), first.otherName(), later.application(), first.span()));
            if (one.otherName() != null) {
                known.putIfAbsent(EchrNames.key(one.otherName()), one);
            }
        }
        for (int i = 0; i < found.size(); i++) {
            Authority.EchrCase one = found.get(i);
            Authority.EchrCase told = one.application() != null ? one : requireNonNull(known.get(keys.get(i)));
            sources.add(new Authority.EchrCase(
                    told.name(),
                    one.otherName() != null ? one.otherName() : told.otherName(),
                    told.application(),
                    one.span()));
        }
    }
}
