package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.text.Anchors;
import edrsr.graph.text.Sentences;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Reads each sentence that cites another case, and the few after it. No part of the text is read a third time. */
public final class Precedents {
    /** In characters, how far before its first case a sentence may begin. */
    private static final int LONGEST_OPENING = 1500;

    /** In tokens. A longer sentence is read in parts. */
    private static final int LONGEST_SENTENCE = 1500;

    /** In tokens, the longest sentence that may point back at the one before. */
    private static final int LONGEST_SEQUEL = 120;

    /** How many sentences may, and within how many characters a word of theirs must say so. */
    private static final int SEQUELS = 3;

    private static final int SEQUEL_REACH = 1200;
    private static final Set<Anchors.Kind> JUDGING = EnumSet.range(Anchors.Kind.DEPARTURE, Anchors.Kind.UNALIKE);

    /** In tokens, how far after its case the id of a ruling may stand. */
    private static final int ID_REACH = 40;

    private final ScannedText scan;
    private final Tokens tokens;
    private final TreatmentRule treatments;
    private final DepartedRule departures;
    private final RegisterIdRule ids;
    private final List<RulingMention> all = new ArrayList<>();

    /** The rulings of the last sentence that named any, and where it ends. */
    private List<RulingMention> last = List.of();

    private int lastEnd;

    /** The next anchor that may judge a ruling. */
    private int judging;

    private Precedents(ScannedText scan, Tokens tokens, Heading heading) {
        this.scan = scan;
        this.tokens = tokens;
        this.treatments = new TreatmentRule(tokens);
        this.departures = new DepartedRule(tokens, heading);
        this.ids = new RegisterIdRule(tokens);
    }

    public static void find(ScannedText scan, Tokens tokens, Heading heading, List<Authority> sources) {
        Precedents precedents = new Precedents(scan, tokens, heading);
        precedents.readSentences();
        sources.addAll(
                completed(precedents.all.stream().map(RulingMention::precedent).toList()));
        if (scan.anchors.has(Anchors.Kind.REGISTER_LINK)) {
            precedents.addLinks(sources);
        }
    }

    private void readSentences() {
        Deque<Mention.OfCase> waiting = new ArrayDeque<>();
        for (Mention mention : scan.mentions) {
            if (mention instanceof Mention.OfCase cited) {
                waiting.add(cited);
            }
        }
        int readUpTo = 0;
        List<Mention.OfCase> own = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Mention.OfCase next = waiting.element();
            if (scan.isOwn(next) || next.start() < readUpTo) {
                own.add(waiting.remove());
                continue;
            }
            int start = Sentences.startOf(scan.text, next.start(), Math.max(readUpTo, next.start() - LONGEST_OPENING));
            start = afterHeading(start, next.start());
            // The decision's own case takes its days too.
            for (int i = own.size() - 1; i >= 0 && own.get(i).start() >= start; i--) {
                waiting.push(own.get(i));
            }
            own.clear();
            tokens.moveTo(start);
            Sentence sentence = new Sentence(tokens, waiting, LONGEST_SENTENCE);
            readUpTo = tokens.end(sentence.end);
            if (sentence.cases.isEmpty()) {
                return;
            }
            take(
                    sentence,
                    waiting.isEmpty() ? scan.text.length : waiting.element().start());
        }
    }

    /** No dot parts the heading, with its courts and parties, from what follows «ВСТАНОВИВ:». */
    private int afterHeading(int start, int place) {
        for (int colon = place - 1; colon > start; colon--) {
            if (scan.text.chars[colon] == ':' && Heading.endsAt(scan.text, colon)) {
                return colon + 1;
            }
        }
        return start;
    }

    private void take(Sentence sentence, int nextCase) {
        List<RulingMention> rulings = PairingRule.of(tokens, sentence);
        rulings.removeIf(cited -> scan.isOwn(cited.number));
        if (rulings.isEmpty()) {
            return;
        }
        treatments.treat(rulings, sentence);
        departures.treat(
                0, sentence.end, rulings, tokens.start(0) - lastEnd < SEQUEL_REACH / SEQUELS ? last : List.of());
        last = rulings;
        lastEnd = tokens.end(sentence.end);
        all.addAll(rulings);
        readSequels(rulings, sentence.end + 1, nextCase);
        for (int i = 0; i < rulings.size(); i++) {
            RulingMention cited = rulings.get(i);
            boolean isAlone = (i == 0 || rulings.get(i - 1).place != cited.place)
                    && (i + 1 == rulings.size() || rulings.get(i + 1).place != cited.place);
            int limit =
                    Math.min(cited.next + ID_REACH, i + 1 < rulings.size() ? rulings.get(i + 1).first : sentence.end);
            for (int at = cited.next; at < limit && isAlone && cited.registerId == null; at++) {
                cited.registerId = ids.at(at);
            }
            // A number may be glued to the word before it, and so begin inside a token.
            int start = cited.first == cited.place ? cited.number.start() : tokens.start(cited.first);
            cited.span = new Authority.Span(
                    scan.text.givenStart(start),
                    scan.text.givenEnd(Math.max(cited.number.end(), tokens.end(cited.next - 1))));
        }
    }

    /** The next sentences may depart from these rulings or find them not alike, and name none. */
    private void readSequels(List<RulingMention> rulings, int first, int nextCase) {
        int place = tokens.start(first);
        while (judging < scan.anchors.count()
                && (scan.anchors.start(judging) < place || !JUDGING.contains(scan.anchors.kind(judging)))) {
            judging++;
        }
        if (judging == scan.anchors.count() || scan.anchors.start(judging) > Math.min(nextCase, place + SEQUEL_REACH)) {
            return;
        }
        for (int from = first, left = SEQUELS; left > 0 && !tokens.is(from, Token.END); left--) {
            int to = from;
            while (to < from + LONGEST_SEQUEL && !tokens.endsSentence(to)) {
                to++;
            }
            if (tokens.start(to) > nextCase) {
                return;
            }
            treatments.treatAsSaid(rulings, from, to);
            departures.treat(from, to, List.of(), rulings);
            from = to + 1;
        }
    }

    /**
     * A case that is named alone means the one ruling of it that the text dates. If the text dates several, the mention
     * stays a citation of the case, and is no ruling.
     */
    private static List<Authority.Precedent> completed(List<Authority.Precedent> found) {
        Map<String, Optional<Authority.Precedent>> dated = new HashMap<>();
        Map<String, Authority.Forum> forums = new HashMap<>();
        for (Authority.Precedent one : found) {
            if (one.date() != null) {
                dated.merge(
                        CaseNumber.core(one.caseNumber()),
                        Optional.of(one),
                        (a, b) -> a.filter(known -> Objects.equals(one.date(), known.date())));
            }
        }
        List<Authority.Precedent> all = new ArrayList<>(found.size());
        for (Authority.Precedent one : found) {
            Authority.Precedent told = one.date() != null
                    ? one
                    : dated.getOrDefault(CaseNumber.core(one.caseNumber()), Optional.of(one))
                            .orElse(null);
            if (told != null) {
                all.add(new Authority.Precedent(
                        told.caseNumber(),
                        told.date(),
                        told.forum(),
                        told.form(),
                        one.registerId(),
                        one.treatment(),
                        one.evidence(),
                        one.span()));
                if (told.forum() != null) {
                    forums.merge(
                            keyOf(told),
                            told.forum(),
                            BinaryOperator.maxBy(Comparator.<Authority.Forum>naturalOrder()));
                }
            }
        }
        // «Верховний Суд» is also said of the Grand Chamber.
        all.replaceAll(one -> new Authority.Precedent(
                one.caseNumber(),
                one.date(),
                forums.get(keyOf(one)),
                one.form(),
                one.registerId(),
                one.treatment(),
                one.evidence(),
                one.span()));
        return all;
    }

    private static String keyOf(Authority.Precedent ruling) {
        return ruling.caseNumber() + " " + ruling.date();
    }

    private void addLinks(List<Authority> sources) {
        Set<Long> taken = all.stream()
                .map(cited -> cited.registerId)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (int i = 0; i < scan.anchors.count(); i++) {
            Authority.RegisterLink link =
                    scan.anchors.kind(i) == Anchors.Kind.REGISTER_LINK && scan.anchors.start(i) >= 0
                            ? ids.link(scan.anchors.start(i))
                            : null;
            if (link != null && !taken.contains(link.registerId())) {
                sources.add(link);
            }
        }
    }
}
