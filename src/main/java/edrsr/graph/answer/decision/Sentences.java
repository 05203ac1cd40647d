package edrsr.graph.answer.decision;

import com.fasterxml.jackson.annotation.JsonProperty;
import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.embed.Parts;
import edrsr.graph.embed.WrittenArticle;
import edrsr.graph.extract.DatedScan;
import edrsr.graph.register.Entry;
import edrsr.graph.text.CodePoints;
import edrsr.graph.text.Room;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one decision cites, each mention with its sentence. */
public final class Sentences {
    /** One mention. */
    public sealed interface Cited {
        /** What it cites, and how. */
        String caption();

        String sentence();

        int start();
    }

    /** One mention of an article, under its key in the graph. Offsets count code points of the text as the source has it. */
    public record OfArticle(
            String key,
            @Nullable String part,
            @Nullable String role,
            String sentence,
            @Nullable String point,
            int start,
            int end)
            implements Cited {
        @Override
        public String caption() {
            return key
                    + (part == null ? "" : " ч. " + part)
                    + (point == null ? "" : " п. " + point)
                    + (role == null ? "" : " (" + role + ")");
        }
    }

    /** One mention of a ruling. */
    public record OfRuling(
            @JsonProperty("case") String number,
            @Nullable String date,
            String treatment,
            String sentence,
            int start,
            int end)
            implements Cited {
        @Override
        public String caption() {
            return number + (date == null ? "" : " " + date) + " (" + treatment + ")";
        }
    }

    private final Authorities found;
    private final Tokens tokens;
    private final CodePoints offsets;
    private final Map<String, String> lawKeys;

    /** @param lawKeys the graph's keys for the laws that the catalog lacks */
    public Sentences(Entry.Decision decision, AuthorityFinder finder, Map<String, String> lawKeys) {
        this.found = new DatedScan(decision, null).authorities(finder);
        this.tokens = Tokens.repaired(decision.text(), new Room(), EnumSet.noneOf(Damage.class));
        this.offsets = new CodePoints(decision.text());
        this.lawKeys = lawKeys;
    }

    /** After its repair. */
    public String text() {
        return tokens.text.toString();
    }

    public List<OfArticle> ofArticles() {
        return articles().map(this::row).toList();
    }

    /**
     * The mentions of an article, or of the parts of it that are named. Without an edition it is that of any edition, since the
     * decision's day has chosen one.
     */
    public List<OfArticle> ofArticle(String written, CitationFinder finder) {
        List<OfArticle> byKey = ofArticles().stream()
                .filter(one -> one.key.equals(written.strip()))
                .toList();
        if (!byKey.isEmpty()) {
            return byKey;
        }
        Citation.OfArticle meant = WrittenArticle.read(written, finder).orElse(null);
        if (meant == null) {
            BadInputException.require(
                    WrittenArticle.keyOf(written, finder).isPresent(), WrittenArticle.notOne(written));
            return List.of();
        }
        return articles()
                .filter(cited -> keyOf(cited).equals(keyOf(meant))
                        || (meant.editionAssumed()
                                && cited.act().name().equals(meant.act().name())
                                && cited.article().equals(meant.article())))
                .filter(cited -> share(meant.part(), cited.part()) && share(meant.point(), cited.point()))
                .map(this::row)
                .toList();
    }

    public List<OfRuling> ofRulings() {
        return found.sources().stream()
                .flatMap(source -> source instanceof Authority.Precedent ruling ? Stream.of(ruling) : Stream.empty())
                .map(ruling -> new OfRuling(
                        ruling.caseNumber(),
                        Objects.toString(ruling.date(), null),
                        ruling.treatment().label(),
                        around(ruling.span().start(), ruling.span().end()),
                        offsets.at(ruling.span().start()),
                        offsets.at(ruling.span().end())))
                .toList();
    }

    /** The mentions of a case's rulings. With a day, those of another day are left out. */
    public List<OfRuling> ofRuling(String number, @Nullable LocalDate day) {
        List<String> spelled = CaseNumber.inMetadata(number);
        return ofRulings().stream()
                .filter(one -> spelled.stream().anyMatch(meant -> CaseNumber.same(meant, one.number)))
                .filter(one -> day == null || one.date == null || one.date.equals(day.toString()))
                .toList();
    }

    private static boolean share(@Nullable String wanted, @Nullable String cited) {
        return wanted == null || !Collections.disjoint(Parts.each(wanted), Parts.each(cited));
    }

    private Stream<Citation.OfArticle> articles() {
        return found.findings().citations().stream()
                .flatMap(one -> one instanceof Citation.OfArticle article ? Stream.of(article) : Stream.empty());
    }

    private OfArticle row(Citation.OfArticle cited) {
        return new OfArticle(
                keyOf(cited),
                cited.part(),
                found.roleOf(cited).map(Authority.Role::label).orElse(null),
                around(cited.start(), cited.end()),
                cited.point(),
                offsets.at(cited.start()),
                offsets.at(cited.end()));
    }

    private String keyOf(Citation.OfArticle cited) {
        return lawKeys.getOrDefault(cited.act().key(), cited.act().key()) + ":" + cited.article();
    }

    private String around(int start, int end) {
        int first = tokens.atGiven(start);
        for (int floor = tokens.sentenceStart(first); first > floor && !beginsParagraph(first); ) {
            first--;
        }
        int last = Math.max(first, tokens.atGiven(end) - 1);
        for (int limit = Math.min(tokens.count - 1, tokens.sentenceEnd(last));
                last < limit && !beginsParagraph(last + 1); ) {
            last++;
        }
        return tokens.text.slice(tokens.start(first), tokens.end(last));
    }

    /** A heading ends with no dot. A line break alone tells nothing, since many texts are wrapped at a fixed width. */
    private boolean beginsParagraph(int token) {
        return tokens.beginsLine(token)
                && tokens.isCapitalised(token)
                && (tokens.is(token - 1, Token.COLON)
                        || tokens.isSpaced(token)
                        || tokens.written(token).matches("\\p{Lu}{7,}"));
    }

    /** The words that show a departure from a ruling of a case. */
    public Optional<String> departureFrom(String number, @Nullable LocalDate day) {
        return found.sources().stream()
                .flatMap(source -> source instanceof Authority.Precedent ruling ? Stream.of(ruling) : Stream.empty())
                .filter(ruling -> ruling.treatment().compareTo(Authority.Treatment.REPORTED_DEPARTED) >= 0
                        && CaseNumber.same(number, ruling.caseNumber())
                        && (day == null || ruling.date() == null || day.equals(ruling.date())))
                .map(ruling -> Objects.requireNonNullElse(ruling.evidence(), ruling.span()))
                .map(span -> around(span.start(), span.end()))
                .findFirst();
    }

    /** The sentence of the operative part that sets aside or changes a decision below. */
    public Optional<String> disposal() {
        Rule words = new Rule(tokens);
        int verb = words.last("скасувати|змінити|нечинн*", 0, tokens.count);
        return found.disposition()
                .filter(done -> verb >= 0)
                .map(done -> around(tokens.givenStart(verb), tokens.givenEnd(verb + 1)));
    }
}
