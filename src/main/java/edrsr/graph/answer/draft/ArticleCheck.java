package edrsr.graph.answer.draft;

import static java.util.Objects.requireNonNull;

import edrsr.graph.citation.Citation;
import edrsr.graph.embed.Parts;
import edrsr.graph.law.Amendment;
import edrsr.graph.law.LawRecord;
import edrsr.graph.law.PartCounts;
import edrsr.graph.law.Provision;
import edrsr.graph.law.RadaDocuments;
import edrsr.graph.law.Voiding;
import edrsr.graph.law.Wording;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleChange;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** One article on one day, with its parts and points. An edition's own text goes before the built-in facts. */
final class ArticleCheck {
    /** In years. What a record lacks may have been added since, so an older record gives only a doubt. */
    private static final int TRUSTED = 2;

    final @Nullable Wording wording;

    private final LawRecord law;
    private final Force force;
    private final LocalDate day;
    private final Act act;
    private final ArticleNumber number;
    private final List<ArticleChange> changes;
    private final @Nullable Provision text;

    ArticleCheck(LawRecord law, Force force, LocalDate day, Act act, ArticleNumber number) {
        this.law = law;
        this.force = force;
        this.day = day;
        this.act = act;
        this.number = number;
        this.changes = ArticleHistory.of(law.catalog()).changes(act, number);
        this.wording = law.wording(act, number, day).orElse(null);
        this.text = wording == null ? null : wording.before();
    }

    static String nameOf(Act act) {
        return act.edition() == null ? act.name() : act.name() + " (" + act.edition() + ")";
    }

    String name() {
        return nameOf(act) + " " + number;
    }

    /** The last day of which anything is on record. */
    LocalDate reach() {
        return wording == null ? ArticleHistory.LISTED_ON : ObjectUtils.max(wording.reach(), ArticleHistory.LISTED_ON);
    }

    /** As it read on the day, or the part of it; empty without an edition. */
    List<String> lines(String part) {
        return text == null
                ? List.of()
                : part.isEmpty() ? text.lines() : text.parts().getOrDefault(part, List.of());
    }

    /** The day of the latest law that changed it after some day. */
    Optional<LocalDate> amendedAfter(LocalDate since) {
        return Stream.concat(
                        wording == null
                                ? Stream.empty()
                                : wording.amended().stream().filter(since::isBefore),
                        Amendment.builtIn(act.keyOf(number)).stream()
                                .filter(one -> one.inEffect().isAfter(since)
                                        && !one.inEffect().isAfter(day))
                                .map(Amendment::adopted))
                .max(Comparator.naturalOrder());
    }

    CitationRow.Open whole() {
        CitationRow.Open row = begin(name());
        return row.add(voidings()
                .filter(one ->
                        !(one.isWhole() && one.part().isEmpty() && one.point().isEmpty()))
                .map(one -> one.part().isEmpty() && one.point().isEmpty()
                        ? Finding.doubt(told(one))
                        : Finding.remark(told(one)))
                .reduce(Finding.NONE, Finding::and));
    }

    /** A part, with its points if any are cited. The part is empty for points of the article itself. */
    CitationRow.Open inside(String part, @Nullable String points) {
        CitationRow.Open row =
                begin(name() + (part.isEmpty() ? "" : " ч. " + part) + (points == null ? "" : " п. " + points));
        row.part = part.isEmpty() ? null : part;
        if (row.exists == CitationRow.Exists.NO || Boolean.FALSE.equals(row.inForce)) {
            return row;
        }
        if (part.matches("0+")) {
            unknown(row).exists = CitationRow.Exists.NO;
            return row.add(Finding.fault("parts are numbered from 1"));
        }
        if (!part.isEmpty() && hasFreshText()) {
            byText(row, part);
        } else if (!part.isEmpty()) {
            byCount(row, part);
        }
        for (Voiding one : voidings()
                .filter(one ->
                        one.part().isEmpty() || part.isEmpty() || one.part().equals(part))
                .toList()) {
            boolean isCited = one.point().isEmpty() || Parts.each(points).contains(one.point());
            if (one.isWhole() && isCited && one.part().equals(part)) {
                row.exists = CitationRow.Exists.YES;
                row.stands(
                        new ArticleHistory.Standing(false, "void since " + one.from() + ", " + one.decision(), null));
            } else if (!(one.isWhole() && one.part().isEmpty() && one.point().isEmpty())) {
                row.add(isCited || points == null ? Finding.doubt(told(one)) : Finding.remark(told(one)));
            }
        }
        if (points != null && row.exists != CitationRow.Exists.NO && !Boolean.FALSE.equals(row.inForce)) {
            row.add(
                    lines(part).isEmpty() || !hasFreshText()
                            ? Finding.unchecked("points are checked only against an edition's text")
                            : Parts.each(points).stream().allMatch(point -> Provision.hasPoint(lines(part), point))
                                    ? Finding.NONE
                                    : Finding.doubt("no such point is found in the edition of "
                                            + requireNonNull(wording).edition()));
        }
        return row;
    }

    private CitationRow.Open begin(String citation) {
        CitationRow.Open row = new CitationRow.Open(
                citation, Citation.Type.ofArticle(act.kind()).label());
        row.title = text != null && text.title() != null ? text.title() : law.title(act, number);
        row.link = RadaDocuments.link(act, number, day);
        boolean isOnRecord =
                force.isOnRecord(act, number) || text != null || (wording != null && wording.after() != null);
        row.exists = isOnRecord ? CitationRow.Exists.YES : CitationRow.Exists.UNKNOWN;
        ArticleHistory.Standing ofAct = force.of(act);
        if (wording != null
                && !Boolean.FALSE.equals(ofAct.inForce())
                && ofAct.cause() == null
                && changes.stream().noneMatch(this::isAfterEdition)) {
            if (wording.settles(Provision::hasText) && (text != null || !isOnRecord || !isStale(wording.reach()))) {
                return byEdition(row, wording);
            }
            row.add(changes.isEmpty() && !wording.settles(Provision::hasText) ? gap(wording) : Finding.NONE);
        }
        return row.add(isOnRecord ? Finding.NONE : notOnRecord()).stands(force.of(act, number));
    }

    /** The catalog knows the day of effect of a voiding, which the Rada's note may not give. */
    private boolean isAfterEdition(ArticleChange change) {
        Wording known = requireNonNull(wording);
        return change.kind() == ArticleChange.Kind.VOIDED
                || (change.latest().isAfter(known.reach()) && !change.earliest().isAfter(day));
    }

    private CitationRow.Open byEdition(CitationRow.Open row, Wording known) {
        if (text == null && row.exists == CitationRow.Exists.UNKNOWN) {
            return lacking(row, "the edition of " + known.edition() + " has no such article", known.reach());
        }
        Optional<String> gone = text == null
                ? Optional.of("the edition of " + known.edition() + " has no such article")
                : !text.hasText() && text.voidings().isEmpty()
                        ? Optional.of(excluded(text, ""))
                        : voidings()
                                .filter(one -> one.isWhole()
                                        && one.part().isEmpty()
                                        && one.point().isEmpty())
                                .map(one -> "void since " + one.from() + ", " + one.decision())
                                .findFirst();
        return row.stands(new ArticleHistory.Standing(
                gone.isEmpty(),
                gone.orElse(null),
                gone.isEmpty() && day.isAfter(known.reach()) ? "the record ends on " + known.reach() : null));
    }

    /** An old edition gives way to the built-in count, if that is nearer to the day. */
    private boolean hasFreshText() {
        return text != null
                && wording != null
                && !(wording.reach().isBefore(PartCounts.TAKEN.atDay(1))
                        && !day.isBefore(PartCounts.TAKEN.atDay(1))
                        && PartCounts.lastOf(act.keyOf(number)).isPresent());
    }

    private void byText(CitationRow.Open row, String part) {
        Provision article = requireNonNull(text);
        Wording known = requireNonNull(wording);
        if (!known.settles(one -> one.parts().containsKey(part))) {
            row.inForce = null;
            row.add(gap(known));
        } else if (article.parts().containsKey(part)) {
            row.add(
                    isStale(known.reach())
                            ? Finding.unchecked(
                                    "it is in the edition of " + known.edition() + ", and no later one is given")
                            : Finding.NONE);
        } else if (article.exclusion(part).isPresent()) {
            row.stands(new ArticleHistory.Standing(false, excluded(article, part), null));
        } else if (article.hasNumberedParts()) {
            lacking(row, "the article has no such part in the edition of " + known.edition(), known.reach());
        } else {
            unknown(row)
                    .add(Finding.doubt("its parts are not numbered, and the edition of " + known.edition()
                            + " has fewer paragraphs"));
        }
    }

    private void byCount(CitationRow.Open row, String part) {
        Integer last =
                part.matches("\\d{1,4}") ? PartCounts.lastOf(act.keyOf(number)).orElse(null) : null;
        boolean isEarlier = day.isBefore(PartCounts.TAKEN.atDay(1));
        if (last == null) {
            unknown(row).add(Finding.unchecked("its parts are not on record"));
        } else if (Integer.parseInt(part) > last && isEarlier) {
            unknown(row)
                    .add(Finding.doubt("its last part was " + last + " in " + PartCounts.TAKEN.getYear()
                            + ", and it may have had more on that day"));
        } else if (Integer.parseInt(part) > last) {
            lacking(row, "the article has no such part: its last is " + last, ArticleHistory.LISTED_ON);
        } else if (isEarlier || isStale(ArticleHistory.LISTED_ON)) {
            unknown(row).add(Finding.unchecked("its parts are on record only for " + PartCounts.TAKEN.getYear()));
        }
    }

    private CitationRow.Open lacking(CitationRow.Open row, String note, LocalDate reach) {
        unknown(row).exists = isStale(reach) ? CitationRow.Exists.UNKNOWN : CitationRow.Exists.NO;
        return row.add(Finding.doubt(note));
    }

    private static CitationRow.Open unknown(CitationRow.Open row) {
        row.exists = CitationRow.Exists.UNKNOWN;
        row.inForce = null;
        row.caveat = null;
        return row;
    }

    private boolean isStale(LocalDate reach) {
        return day.isAfter(reach.plusYears(TRUSTED));
    }

    /** Those that have taken effect. Where both know a decision, the built-in row has the day that was checked. */
    private Stream<Voiding> voidings() {
        List<Voiding> builtIn = Voiding.builtIn(act.keyOf(number));
        return Stream.concat(
                        builtIn.stream(),
                        wording == null
                                ? Stream.empty()
                                : wording.voidings().stream()
                                        .filter(one -> builtIn.stream()
                                                .noneMatch(known ->
                                                        known.decision().equals(one.decision())
                                                                && known.part().equals(one.part()))))
                .filter(one -> !one.from().isAfter(day));
    }

    private Finding notOnRecord() {
        if (act.catalogued()) {
            return new Finding(
                    act.numbering().isKnown() ? Verdict.DOUBT : Verdict.UNCHECKED,
                    "not on the catalog's list of articles");
        }
        return law.catalog().editions(act.name()).stream()
                .findFirst()
                .map(Act::adopted)
                .filter(day::isBefore)
                .map(adopted -> Finding.doubt("the catalog's law of this title was adopted only on " + adopted))
                .orElse(Finding.unchecked("the catalog lacks this law"));
    }

    private String excluded(Provision article, String part) {
        return "excluded in the edition of " + requireNonNull(wording).edition()
                + article.exclusion(part).stream()
                        .flatMap(note -> note.causes().stream())
                        .limit(1)
                        .map(cause -> ", " + cause.number())
                        .collect(Collectors.joining());
    }

    private static Finding gap(Wording known) {
        return Finding.doubt("it changed between " + known.edition() + " and "
                + known.reach().plusDays(1) + ", and the edition of that day may be missing");
    }

    private static String told(Voiding one) {
        String where =
                (one.part().isEmpty() ? "" : "ч. " + one.part()) + (one.point().isEmpty() ? "" : " п. " + one.point());
        return (where.isEmpty() ? "" : where.strip() + ": ")
                + (one.isWhole()
                        ? "void since " + one.from() + ", "
                        : "found unconstitutional in part or with a delay on " + one.from() + ", ")
                + one.decision();
    }
}
