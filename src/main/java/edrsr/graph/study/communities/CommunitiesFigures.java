package edrsr.graph.study.communities;

import edrsr.graph.study.chart.Figure;
import java.util.List;

/** The figures of {@link Communities}. */
final class CommunitiesFigures {
    private CommunitiesFigures() {}

    static List<Figure> of(Communities.Found found) {
        String shown = found.domains().size() > DomainPictures.SHOWN
                ? "The " + DomainPictures.SHOWN + " most cited domains"
                : "The domains";
        Figure map = new Figure(
                "domain-map",
                shown + ", sized by their articles and joined by the weight of co-citation between them.",
                "domains",
                () -> DomainPictures.map(found.domains(), found.relations()));
        Figure flow = new Figure(
                "domain-flow",
                "Each period's leading domains, found on its own edges. Ribbons are the articles that the next period has too.",
                "stability",
                () -> DomainPictures.flow(found.periodDomains(), found.flows()));
        return found.flows().isEmpty() ? List.of(map) : List.of(map, flow);
    }
}
