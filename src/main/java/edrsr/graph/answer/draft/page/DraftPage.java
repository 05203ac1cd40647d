package edrsr.graph.answer.draft.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import edrsr.graph.answer.draft.CitationRow;
import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.Verdict;
import edrsr.graph.answer.query.Articles;
import edrsr.graph.authority.Authority;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.register.RegisterLinks;
import edrsr.graph.store.Graph;
import edrsr.graph.study.YearCoverage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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
            List<String> wording,
            List<Link> links) {
        public boolean hasWording() {
            return !wording.isEmpty();
        }
    }

    record Piece(
            String text, @Nullable String style, @Nullable String verdict, List<Note> notes, List<Note> first) {}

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
            List<String> warnings,
            List<Group> groups,
            Collection<Note> all,
            List<Text> texts,
            String nextTitle,
            String footer) {}

    private final @Nullable Graph graph;
    private final Phrasebook words;
    private final boolean isSynthetic;
    private final List<Integer> years;
    private final Map<CitationRow, Note> notes = new LinkedHashMap<>();
    private final Map<CitationRow, Set<Authority.Role>> roles = new HashMap<>();

    /** The row of each whole article, which has the counts for the notes of its parts. */
    private final Map<Articles.InCorpus, CitationRow> wholes = new HashMap<>();

    public DraftPage(@Nullable Graph graph, Language language) {
        this.graph = graph;
        this.words = new Phrasebook(language, DraftPage.class);
        this.isSynthetic = graph != null && graph.corpus().synthetic() > 0;
        this.years = graph == null ? List.of() : YearCoverage.of(graph).years();
    }

    /** {@code cautions} tell what could not be read for certain. */
    public String render(String name, LocalDate date, List<Draft> drafts, List<String> cautions) {
        return render("Check of citations", name, date, drafts, cautions);
    }

    /** The same page for a court's decision, whose notes also tell who cites. */
    public String renderDecision(long docId, LocalDate date, Draft decision) {
        decision.marks().stream()
                .filter(mark -> mark.role() != null)
                .forEach(
                        mark -> roles.computeIfAbsent(mark.checked().row(), row -> EnumSet.noneOf(Authority.Role.class))
                                .add(mark.role()));
        return render("Court decision", "№ " + docId, date, List.of(decision), List.of());
    }

    private String render(String title, String name, LocalDate date, List<Draft> drafts, List<String> cautions) {
        notes.clear();
        drafts.forEach(draft -> draft.marks().stream()
                .filter(mark -> mark.checked().row().decisions() != null
                        && mark.checked().article() != null)
                .forEach(mark -> wholes.putIfAbsent(
                        mark.checked().article(), mark.checked().row())));
        List<Text> texts = drafts.stream().map(this::text).toList();
        List<String> remarks = new ArrayList<>(List.of("As of " + date + ".", corpus()));
        List<String> warnings = new ArrayList<>(
                isSynthetic
                        ? List.of(
                                "The decisions are synthetic, so the counts, trends and rulings say nothing of real courts.")
                        : List.of());
        drafts.stream()
                .map(Draft::reach)
                .min(Comparator.comparing(Draft.Reach::until))
                .ifPresent(reach -> (reach.isLongBefore() ? warnings : remarks).add(reach.inWords()));
        warnings.addAll(cautions);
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
                        warnings.stream().map(words::say).toList(),
                        groups(),
                        notes.values(),
                        texts,
                        words.say("Articles to consider"),
                        words.say(
                                "No mark says that a ruling is valid: only this corpus and the Supreme Court's list of departures are searched.")));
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
                    .filter(note -> note.style().equals(verdict.label()))
                    .toList();
            if (!all.isEmpty()) {
                groups.add(new Group(
                        verdict.label(),
                        verdict.sign,
                        inWords(verdict),
                        all.size(),
                        verdict.compareTo(Verdict.DOUBT) <= 0 ? all : List.of()));
            }
        }
        return groups;
    }

    private Text text(Draft draft) {
        return new Text(
                Paragraphs.of(draft).stream().map(this::paragraph).toList(),
                draft.next().stream()
                        .map(one -> new Next(one.article(), one.title(), words.say("mostly with " + one.mostlyWith())))
                        .toList());
    }

    private Paragraph paragraph(List<Paragraphs.Stretch> stretches) {
        List<Piece> pieces = new ArrayList<>();
        List<Note> margin = new ArrayList<>();
        for (Paragraphs.Stretch stretch : stretches) {
            int earlier = margin.size();
            for (Draft.Checked checked : stretch.marks()) {
                if (!notes.containsKey(checked.row())) {
                    Note note = note(checked);
                    notes.put(checked.row(), note);
                    margin.add(note);
                }
            }
            Optional<Verdict> worst = stretch.marks().stream()
                    .map(checked -> checked.row().verdict())
                    .min(Comparator.naturalOrder());
            pieces.add(new Piece(
                    stretch.text(),
                    worst.map(Verdict::label).orElse(null),
                    worst.map(verdict -> inWords(verdict)).orElse(null),
                    stretch.marks().stream()
                            .map(checked -> requireNonNull(notes.get(checked.row())))
                            .toList(),
                    List.copyOf(margin.subList(earlier, margin.size()))));
        }
        return new Paragraph(pieces, margin);
    }

    private Note note(Draft.Checked checked) {
        CitationRow row = checked.row();
        Verdict verdict = row.verdict();
        Articles.InCorpus article = checked.article();
        List<String> facts = new ArrayList<>();
        if (roles.containsKey(row)) {
            facts.add("Cited in: "
                    + roles.get(row).stream().map(Authority.Role::label).collect(joining("; ")));
        }
        CitationRow counted = article == null ? row : wholes.getOrDefault(article, row);
        if (counted.decisions() != null && counted.decisions() > 0) {
            facts.add((article == null ? "Decisions that cite it: " : "Decisions that cite the article: ")
                    + count(counted.decisions()));
        }
        if (!counted.usuallyWith().isEmpty()) {
            facts.add("Usually cited with: " + String.join(", ", counted.usuallyWith()));
        }
        return new Note(
                notes.size() + 1,
                row.citation(),
                verdict.label(),
                verdict.sign,
                inWords(verdict),
                row.title(),
                Stream.of(row.note(), row.ownCaveat())
                        .filter(Objects::nonNull)
                        .flatMap(reason -> Arrays.stream(reason.split("; ", -1)))
                        .distinct()
                        .map(reason -> StringUtils.capitalize(words.say(reason)) + ".")
                        .toList(),
                facts.stream().map(words::say).toList(),
                article == null
                        ? null
                        : Trend.of(requireNonNull(graph), article.name(), years, words)
                                .orElse(null),
                checked.wording(),
                links(checked));
    }

    /** The id of a synthetic decision would lead to a real one that has nothing to do with it. */
    private List<Link> links(Draft.Checked checked) {
        List<Link> links = new ArrayList<>();
        String address = checked.row().link();
        if (address != null) {
            links.add(new Link(
                    address,
                    words.say(
                            address.contains(".rada.")
                                    ? "Text at the Rada"
                                    : address.contains("//hudoc.")
                                            ? "Judgment at the European Court"
                                            : "The entry on the departure")));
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

    private String inWords(Verdict verdict) {
        return words.say(
                switch (verdict) {
                    case FAULT -> "Fault";
                    case DOUBT -> "Doubt";
                    case UNCHECKED -> "Not checked";
                    case OK -> "Agrees with the record";
                });
    }
}
