package edrsr.graph.sample;

import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;

/** An article of one edition. */
public record Provision(Act act, ArticleNumber number) {

    static Provision of(String actKey, String number) {
        return new Provision(
                Catalog.standard().act(actKey).orElseThrow(),
                ArticleNumber.parse(number).orElseThrow());
    }

    /** Its key in the graph. */
    public String key() {
        return act.keyOf(number);
    }
}
