package edrsr.graph.answer.draft.page;

import edrsr.graph.answer.draft.Draft;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Cuts a draft into paragraphs and those into stretches, with every character kept. Marks that overlap share a stretch. */
final class Paragraphs {

    /** Plain text if it has no marks. */
    record Stretch(String text, List<Draft.Checked> marks) {}

    private final String text;
    private final List<List<Stretch>> done = new ArrayList<>();
    private List<Stretch> open = new ArrayList<>();

    private Paragraphs(String text) {
        this.text = text;
    }

    static List<List<Stretch>> of(Draft draft) {
        Paragraphs paragraphs = new Paragraphs(draft.text());
        List<Draft.Mark> marks = draft.marks();
        int written = 0;
        for (int i = 0; i < marks.size(); ) {
            int start = marks.get(i).start();
            int end = marks.get(i).end();
            Set<Draft.Checked> together = new LinkedHashSet<>();
            do {
                end = Math.max(end, marks.get(i).end());
                together.add(marks.get(i++).checked());
            } while (i < marks.size() && marks.get(i).start() < end);
            paragraphs.plain(written, start);
            paragraphs.open.add(new Stretch(draft.text().substring(start, end), withoutWider(together)));
            written = end;
        }
        paragraphs.plain(written, draft.text().length());
        paragraphs.done.add(paragraphs.open);
        return paragraphs.done;
    }

    /** A ruling's note says all that the note of its case would, and a part's all that of its article. */
    private static List<Draft.Checked> withoutWider(Set<Draft.Checked> together) {
        return together.stream()
                .filter(one -> together.stream()
                        .noneMatch(other -> !other.row().type().equals("bylaw")
                                && other.row().verdict().compareTo(one.row().verdict()) <= 0
                                && other.row().citation().startsWith(one.row().citation() + " ")))
                .toList();
    }

    /** A paragraph keeps its line break and the empty lines after it. */
    private void plain(int from, int to) {
        for (String line : text.substring(from, to).split("(?<=[\\n\\r])(?![\\n\\r])", -1)) {
            if (!line.isEmpty()) {
                open.add(new Stretch(line, List.of()));
            }
            if (line.endsWith("\n") || line.endsWith("\r")) {
                done.add(open);
                open = new ArrayList<>();
            }
        }
    }
}
