package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Sections;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.authority.voice.Voices;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each sentence that cites another case, and the few after it. */
public final class Precedents extends Rule {
    /** In tokens, how far before its first case a sentence may begin. */
    private static final int LONGEST_OPENING = 280;

    /** In tokens, the longest sentence that may point back at the one before. */
    private static final int LONGEST_SEQUEL = 120;

    /** How many sentences may, and within how many characters a word of theirs must say so. */
    private static final int SEQUELS = 3;

    private static final int SEQUEL_REACH = 1200;

    /** In tokens, how far after its case the id of a ruling may stand. */
    private static final int ID_REACH = 40;

    /** A link, «реєстраційний номер в ЄДРСР 82968393», «ЄДРСР № 82968393». Without a link, a shorter number is something else. */
    private static final String REGISTER_ID =
            "REVIEW / @ 9&≤10&!≤3 || єдрср|єдрсп ~5 @ 9&≤10&!≤5 !/ || реєстр* судових* ~5 @ 9&≤10&!≤5 !/";

    /** In tokens, the longest name of a court between a ruling and its day. */
    private static final int COURT_NAME = 20;

    private final ScannedText scan;
    private final TreatmentRule treatments;
    private final DepartedRule departures;
    private final List<RulingMention> all = new ArrayList<>();

    /** The rulings of the last sentence that named any, and where it ends. */
    private List<RulingMention> last = List.of();

    private int lastEnd;

    private Precedents(ScannedText scan, Sections sections, Voices voices) {
        super(scan.tokens);
        this.scan = scan;
        this.treatments = new TreatmentRule(voices);
        this.departures = new DepartedRule(sections, voices);
    }

    /** Returns the days of the reported departures that have one. */
    public static Map<Authority, LocalDate> find(
            ScannedText scan, Sections sections, Voices voices, List<Authority> sources) {
        Precedents precedents = new Precedents(scan, sections, voices);
        precedents.readSentences();
        Map<Authority, LocalDate> departures = precedents.all.isEmpty() ? Map.of() : precedents.addCompleted(sources);
        precedents.addLinks(sources);
        return departures;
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
            if (scan.isOwn(next) || next.first() < readUpTo) {
                own.add(waiting.remove());
                continue;
            }
            int start =
                    Math.max(tokens.sentenceStart(next.first()), Math.max(readUpTo, next.first() - LONGEST_OPENING));
            // No dot parts the heading, with its courts and parties, from what follows «ВСТАНОВИВ:».
            start = Math.max(start, last("OPENS_ACCOUNT @ :", start, next.first()) + 1);
            // The decision's own case takes its days too.
            for (int i = own.size() - 1; i >= 0 && own.get(i).first() >= start; i--) {
                waiting.push(own.get(i));
            }
            own.clear();
            Sentence sentence = new Sentence(tokens, start, waiting);
            readUpTo = sentence.end + 1;
            if (sentence.cases.isEmpty()) {
                return;
            }
            take(sentence, waiting.isEmpty() ? tokens.count : waiting.element().first());
        }
    }

    private void take(Sentence sentence, int nextCase) {
        List<RulingMention> rulings = PairingRule.of(sentence);
        rulings.removeIf(cited -> scan.isOwn(cited.number));
        if (rulings.isEmpty()) {
            return;
        }
        treatments.treat(rulings, sentence);
        departures.treat(
                sentence.first,
                sentence.end,
                rulings,
                tokens.start(sentence.first) - lastEnd < SEQUEL_REACH / SEQUELS ? last : List.of());
        dateReports(rulings, sentence);
        last = rulings;
        lastEnd = tokens.end(sentence.end);
        all.addAll(rulings);
        readSequels(rulings, sentence, nextCase);
        for (int i = 0; i < rulings.size(); i++) {
            RulingMention cited = rulings.get(i);
            RulingMention next = i + 1 < rulings.size() ? rulings.get(i + 1) : null;
            boolean isAlone = (i == 0 || rulings.get(i - 1).place() != cited.place())
                    && (next == null || next.place() != cited.place());
            int limit = Math.min(cited.next + ID_REACH, next == null ? sentence.end : next.first);
            int id = isAlone && has("9&!≤3", cited.next, limit) ? first(REGISTER_ID, cited.next, limit) : NONE;
            cited.registerId = id == NONE ? null : Long.valueOf(tokens.written(id));
        }
    }

    /** «у постанові від 15.06.2021 відступила від висновку …»: the one ruling of the sentence that is later than all it reports on. */
    private void dateReports(List<RulingMention> rulings, Sentence sentence) {
        LocalDate latest = null;
        for (RulingMention one : rulings) {
            if (one.treatment == Authority.Treatment.REPORTED_DEPARTED
                    && one.date != null
                    && (latest == null || one.date.isAfter(latest))) {
                latest = one.date;
            }
        }
        if (latest == null) {
            return;
        }
        Set<LocalDate> later = new HashSet<>();
        for (int i = sentence.first; i < sentence.end; i++) {
            Parsed<LocalDate> day = at(i, "FROM") ? date(i + 1) : null;
            int from = Math.max(sentence.first, i - COURT_NAME);
            if (day != null && day.value().isAfter(latest) && last("RULING", from, i) > last("LAW", from, i)) {
                later.add(day.value());
            }
        }
        for (int i = 0; later.size() == 1 && i < rulings.size(); i++) {
            rulings.get(i).departedOn = rulings.get(i).treatment == Authority.Treatment.REPORTED_DEPARTED
                    ? later.iterator().next()
                    : null;
        }
    }

    /** The next sentences may depart from these rulings or find them not alike, and name none. */
    private void readSequels(List<RulingMention> rulings, Sentence sentence, int nextCase) {
        int from = sentence.end + 1;
        int judging = first("JUDGING", from, Math.min(nextCase, from + SEQUELS * LONGEST_SEQUEL));
        if (judging == NONE || tokens.start(judging) > tokens.start(from) + SEQUEL_REACH) {
            return;
        }
        for (int left = SEQUELS; left > 0 && from < tokens.count; left--) {
            int to = Math.min(tokens.sentenceEnd(from), from + LONGEST_SEQUEL);
            if (to > nextCase) {
                return;
            }
            treatments.treatAsSaid(rulings, sentence.first, from, to);
            departures.treat(from, to, List.of(), rulings);
            from = to + 1;
        }
    }

    /**
     * A case that is named alone means the one ruling of it that the text dates. If the text dates several, the mention
     * stays a citation of the case, and is no ruling.
     */
    private Map<Authority, LocalDate> addCompleted(List<Authority> sources) {
        record Ruling(String number, @Nullable LocalDate date) {}
        Map<String, Optional<RulingMention>> dated = new HashMap<>();
        for (RulingMention one : all) {
            if (one.date != null) {
                dated.merge(
                        CaseNumber.core(one.number.number()),
                        Optional.of(one),
                        (a, b) -> a.filter(known -> Objects.equals(one.date, known.date)));
            }
        }
        Map<RulingMention, RulingMention> told = new LinkedHashMap<>();
        Map<Ruling, Authority.Forum> forums = new HashMap<>();
        for (RulingMention one : all) {
            RulingMention meant = one.date != null
                    ? one
                    : dated.getOrDefault(CaseNumber.core(one.number.number()), Optional.of(one))
                            .orElse(null);
            if (meant != null) {
                told.put(one, meant);
                if (meant.forum != null) {
                    // «Верховний Суд» is also said of the Grand Chamber.
                    forums.merge(
                            new Ruling(meant.number.number(), meant.date),
                            meant.forum,
                            (a, b) -> a.compareTo(b) >= 0 ? a : b);
                }
            }
        }
        Map<Authority, LocalDate> departed = new HashMap<>();
        told.forEach((one, meant) -> {
            sources.add(new Authority.Precedent(
                    meant.number.number(),
                    meant.date,
                    forums.get(new Ruling(meant.number.number(), meant.date)),
                    meant.form,
                    one.registerId,
                    one.treatment,
                    one.evidence,
                    Spans.of(tokens, one.first, one.next)));
            if (one.departedOn != null) {
                departed.put(sources.get(sources.size() - 1), one.departedOn);
            }
        });
        return departed;
    }

    /** The links to the register that stand with no case. */
    private void addLinks(List<Authority> sources) {
        int[] links = tokens.anchors("REVIEW");
        Set<@Nullable Long> taken = new HashSet<>();
        for (int i = 0; links.length > 0 && i < all.size(); i++) {
            taken.add(all.get(i).registerId);
        }
        for (int link : links) {
            int id = after(link, "REVIEW /");
            if (id > link && at(id, REGISTER_ID) && !taken.contains(Long.valueOf(tokens.written(id)))) {
                sources.add(
                        new Authority.RegisterLink(Long.parseLong(tokens.written(id)), Spans.of(tokens, link, id + 1)));
            }
        }
    }
}
