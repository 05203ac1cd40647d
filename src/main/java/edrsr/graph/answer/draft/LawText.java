package edrsr.graph.answer.draft;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.embed.Parts;
import edrsr.graph.embed.WrittenArticle;
import edrsr.graph.law.LawRecord;
import edrsr.graph.law.Wording;
import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A provision as it read on a day, with the verdict that a draft's citation of it would get. */
public record LawText(
        String citation,
        @Nullable String title,
        LocalDate date,
        LocalDate edition,
        Verdict verdict,
        @Nullable Boolean inForce,
        @Nullable String note,
        @Nullable String link,
        String text) {
    /** One for each part that is named, or one for the whole article. {@code told} takes what the reader must know of the text. */
    public static List<LawText> of(
            String written, LocalDate day, LawRecord law, CitationFinder finder, Consumer<String> told) {
        Citation.OfArticle named = WrittenArticle.read(written, finder)
                .orElseThrow(() -> new BadInputException(WrittenArticle.notOne(written)));
        Act act = !named.editionAssumed()
                ? named.act()
                : law.catalog().editions(named.act().name()).stream()
                        .filter(edition -> edition.inForceOn(day))
                        .findFirst()
                        .orElse(named.act());
        BadInputException.require(
                !law.editions().isEmpty(),
                "The text of the law comes from a folder of editions. Name one with --catalog, or once in EDRSR_CATALOG.");
        ArticleCheck check = new ArticleCheck(law, new Force(law.catalog(), day), day, act, named.article());
        Wording wording = check.wording;
        if (wording == null) {
            throw new BadInputException(
                    "The folder has no edition of " + ArticleCheck.nameOf(act) + " up to " + day + ".");
        }
        if (!wording.isSure()) {
            told.accept("The article changed between " + wording.edition() + " and "
                    + wording.reach().plusDays(1) + ", and the folder may lack the edition of " + day
                    + ". This text may be older.");
        } else if (day.isAfter(wording.reach())) {
            told.accept("The folder reaches only to " + wording.reach() + ", so a later change is not seen.");
        }
        if (named.part() != null
                && wording.before() != null
                && !wording.before().hasNumberedParts()) {
            told.accept("This act does not number its parts, so they are counted by its paragraphs.");
        }
        return (named.part() == null ? List.of("") : Parts.each(named.part()))
                .stream()
                        .map(part -> {
                            CitationRow row = (part.isEmpty() && named.point() == null
                                            ? check.whole()
                                            : check.inside(part, named.point()))
                                    .done();
                            return new LawText(
                                    row.citation(),
                                    row.title(),
                                    day,
                                    wording.edition(),
                                    row.verdict(),
                                    row.inForce(),
                                    row.note(),
                                    row.link(),
                                    String.join("\n", check.lines(part)));
                        })
                        .toList();
    }
}
