package edrsr.graph.answer.draft.page;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.format.output.Language;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.answer.query.Articles;
import edrsr.graph.authority.Authority;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.legislation.RadaIds;
import edrsr.graph.register.RegisterLinks;
import edrsr.graph.store.Graph;
import edrsr.graph.study.YearCoverage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The page of a checked draft: a summary, then the text with a note beside the first mention of each citation. */
public final class DraftPage {

    record Link(String address, String label) {}

    record Note(
            int number,
            String citation,
            String style,
            String sign,
            String verdict,
            @Nullable String heading,
            List<String> reasons,
            List<String> facts,
            @Nullable Trend trend,
            List<Link> links) {}

    record Piece(
            String text, @Nullable String style, @Nullable String verdict, List<Note> notes) {}

    record Paragraph(List<Piece> pieces, List<Note> margin) {}

    record Group(String style, String sign, String verdict, int count, List<Note> listed) {}

    record Next(String article, @Nullable String heading, String why) {}

    record Text(List<Paragraph> paragraphs, List<Next> next) {
        public boolean hasNext() {
            return !next.isEmpty();
        }
    }

    record Page(
            String language,
            String title,
            String name,
            List<String> remarks,
            @Nullable String warning,
            List<Group> groups,
            List<Text> texts,
            String nextTitle,
            String footer) {}

    private final @Nullable Graph graph;
    private final Phrasebook words;
    private final boolean isSynthetic;
    private final List<Integer> years;
    private final Map<DraftCheck.Row, Note> notes = new LinkedHashMap<>();
    private final Map<DraftCheck.Row, Set<Authority.Role>> roles = new HashMap<>();

    public DraftPage(@Nullable Graph graph, Language language) {
        this.graph = graph;
        this.words = new Phrasebook(language, DraftPage.class);
        this.isSynthetic = graph != null && graph.corpus().synthetic() > 0;
        this.years = graph == null ? List.of() : YearCoverage.of(graph).years();
    }

    public String render(String name, LocalDate date, List<Draft> drafts) {
        return render("Check of citations", name, date, drafts);
    }

    /** The same page for a court's decision, whose notes also tell who cites. */
    public String renderDecision(long docId, LocalDate date, Draft decision) {
        decision.marks().stream()
                .filter(mark -> mark.role() != null)
                .forEach(
                        mark -> roles.computeIfAbsent(mark.checked().row(), row -> EnumSet.noneOf(Authority.Role.class))
                                .add(mark.role()));
        return render("Court decision", "№ " + docId, date, List.of(decision));
    }

    private String render(String title, String name, LocalDate date, List<Draft> drafts) {
        notes.clear();
        List<Text> texts = drafts.stream().map(this::text).toList();
        List<String> remarks = new ArrayList<>(List.of("As of " + date + ".", corpus()));
        if (notes.isEmpty()) {
            remarks.add("The draft has no citations.");
        }
        return words.render(
                DraftPage.class,
                "page.mustache",
                new Page(
                        words.language().code(),
                        words.say(title),
                        name,
                        remarks.stream().map(words::say).toList(),
                        isSynthetic
                                ? words.say(
                                        "The decisions are synthetic, so the counts, trends and rulings say nothing of real courts.")
                                : null,
                        groups(),
                        texts,
                        words.say("Articles to consider"),
                        words.say("No mark says that a ruling is valid: only this corpus is searched.")));
    }

    private String corpus() {
        if (graph == null) {
            return "It is checked against the catalog alone, with no court decisions.";
        }
        String lastDay = graph.reach().lastDay();
        return "Decisions in the corpus: " + count(graph.corpus().decisions())
                + (lastDay == null ? "." : ", up to " + lastDay + ".");
    }

    /** The summary names only what needs a look. */
    private List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            List<Note> all = notes.values().stream()
                    .filter(note -> note.style().equals(verdict.style()))
                    .toList();
            if (!all.isEmpty()) {
                groups.add(new Group(
                        verdict.style(),
                        verdict.sign,
                        words.say(verdict.label),
                        all.size(),
                        verdict.compareTo(Verdict.UNCLEAR) <= 0 ? all : List.of()));
            }
        }
        return groups;
    }

    private Text text(Draft draft) {
        return new Text(
                Paragraphs.of(draft).stream().map(this::paragraph).toList(),
                draft.next().stream()
                        .map(one ->
                                new Next(one.article(), one.title(), words.say("mostly with " + one.mostlyWith())))
                        .toList());
    }

    private Paragraph paragraph(List<Paragraphs.Stretch> stretches) {
        List<Piece> pieces = new ArrayList<>();
        List<Note> margin = new ArrayList<>();
        for (Paragraphs.Stretch stretch : stretches) {
            for (Draft.Checked checked : stretch.marks()) {
                if (!notes.containsKey(checked.row())) {
                    Note note = note(checked);
                    notes.put(checked.row(), note);
                    margin.add(note);
                }
            }
            Optional<Verdict> worst = stretch.marks().stream()
                    .map(checked -> Verdict.of(checked.row()))
                    .min(Comparator.naturalOrder());
            pieces.add(new Piece(
                    stretch.text(),
                    worst.map(Verdict::style).orElse(null),
                    worst.map(verdict -> words.say(verdict.label)).orElse(null),
                    stretch.marks().stream()
                            .map(checked -> requireNonNull(notes.get(checked.row())))
                            .toList()));
        }
        return new Paragraph(pieces, margin);
    }

    private Note note(Draft.Checked checked) {
        DraftCheck.Row row = checked.row();
        Verdict verdict = Verdict.of(row);
        Articles.InCorpus article = checked.article();
        List<String> facts = new ArrayList<>();
        if (roles.containsKey(row)) {
            facts.add("Cited in: "
                    + roles.get(row).stream().map(Authority.Role::label).collect(joining("; ")));
        }
        if (row.decisions() != null && row.decisions() > 0) {
            facts.add("Decisions that cite it: " + count(row.decisions()));
        }
        if (!row.usuallyWith().isEmpty()) {
            facts.add("Usually cited with: " + String.join(", ", row.usuallyWith()));
        }
        return new Note(
                notes.size() + 1,
                row.citation(),
                verdict.style(),
                verdict.sign,
                words.say(verdict.label),
                article == null ? null : article.title(),
                Stream.of(row.note(), row.caveat())
                        .filter(Objects::nonNull)
                        .map(reason -> StringUtils.capitalize(words.say(reason)) + ".")
                        .toList(),
                facts.stream().map(words::say).toList(),
                article == null
                        ? null
                        : Trend.of(requireNonNull(graph), article.name(), years, words)
                                .orElse(null),
                links(checked));
    }

    /** The id of a synthetic decision would lead to a real one that has nothing to do with it. */
    private List<Link> links(Draft.Checked checked) {
        List<Link> links = new ArrayList<>();
        if (checked.radaId() != null) {
            links.add(new Link(RadaIds.page(checked.radaId()), words.say("Text at the Rada")));
        }
        if (checked.docId() != null && !isSynthetic) {
            links.add(new Link(RegisterLinks.of(checked.docId()), words.say("Decision in the register")));
        }
        if (checked.row().by() != null && !isSynthetic) {
            links.add(new Link(RegisterLinks.of(checked.row().by()), words.say("The deciding decision")));
        }
        return links;
    }

    private String count(long number) {
        return words.language().number(Numbers.count(number));
    }
}
