package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.ACT;
import static edrsr.graph.schema.Schema.ARTICLE;

import edrsr.graph.citation.Citation;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.law.Departures;
import edrsr.graph.law.EditionArchive;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleChange;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the catalog and the operator's titles say of an act or an article. Thread-safe. */
public record LegislationFacts(Catalog catalog, Map<String, String> titles) {
    CsvLines describe(Act act, ArticleNumber number, CsvLines line) {
        describeLife(ArticleHistory.of(catalog).changes(act, number), line);
        TargetType type = Schema.typeOf(Citation.Type.ofArticle(act.kind()));
        return line.set(ARTICLE.key, act.keyOf(number))
                .set(ARTICLE.name, caption(act) + " " + number)
                .set(ARTICLE.act, act.name())
                .set(ARTICLE.edition, act.edition())
                .set(ARTICLE.number, number.toString())
                .set(
                        ARTICLE.title,
                        new LawRecord(catalog, EditionArchive.NONE, titles, Departures.BUILT_IN).title(act, number))
                .set(ARTICLE.type, type.label())
                .set(ARTICLE.typeLabel, type.nodeLabel());
    }

    /** Of a number that was used twice, the later life. */
    private static void describeLife(List<ArticleChange> changes, CsvLines line) {
        int lastInsertion = changes.stream().map(ArticleChange::kind).toList().lastIndexOf(ArticleChange.Kind.INSERTED);
        for (ArticleChange change : changes.subList(Math.max(0, lastInsertion), changes.size())) {
            LocalDate notBefore = change.day() == null ? change.earliest() : null;
            switch (change.kind()) {
                case INSERTED ->
                    line.set(ARTICLE.insertedOn, change.day())
                            .set(ARTICLE.insertedNotBefore, notBefore)
                            .set(ARTICLE.insertedBy, change.cause());
                case EXCLUDED ->
                    line.set(ARTICLE.excludedOn, change.day())
                            .set(ARTICLE.excludedNotBefore, notBefore)
                            .set(ARTICLE.excludedBy, change.cause());
                case VOIDED -> line.set(ARTICLE.voidedOn, change.earliest()).set(ARTICLE.voidedBy, change.cause());
            }
        }
    }

    CsvLines describe(Act act, CsvLines line) {
        return line.set(ACT.key, act.key())
                .set(ACT.name, act.name())
                .set(ACT.title, act.title())
                .set(ACT.number, act.number())
                .set(ACT.radaId, act.radaId())
                .set(ACT.kind, act.kind().name().toLowerCase(Locale.ROOT))
                .set(ACT.edition, act.edition())
                .set(ACT.inForceFrom, act.from())
                .set(ACT.inForceUntil, act.until())
                .set(ACT.newest, isNewest(act))
                .set(ACT.catalogued, act.catalogued());
    }

    /** «ЦК» for the newest edition, «ЦК (1963)» for another. */
    private String caption(Act act) {
        String name = act.kind() == Act.Kind.LAW && act.name().startsWith("Про ") ? "«" + act.name() + "»" : act.name();
        if (!act.catalogued()) {
            // Its title may be another law's too.
            boolean titledAndNumbered = act.number() != null
                    && act.number().contains("-")
                    && !act.name().startsWith("Закон №");
            return name
                    + (titledAndNumbered
                            ? " (" + act.number() + ")"
                            : catalog.editions(act.name()).isEmpty() ? "" : " (попередній)");
        }
        return isNewest(act) ? name : name + " (" + (act.edition() != null ? act.edition() : act.number()) + ")";
    }

    private boolean isNewest(Act act) {
        List<Act> editions = catalog.editions(act.name());
        return !act.catalogued() || editions.get(editions.size() - 1).equals(act);
    }
}
