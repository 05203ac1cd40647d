package edrsr.graph.register.sample;

import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;

/** An article of one edition. */
public record SampleArticle(Act act, ArticleNumber number) {

    static SampleArticle of(String actKey, String number) {
        return new SampleArticle(
                Catalog.standard().act(actKey).orElseThrow(),
                ArticleNumber.parse(number).orElseThrow());
    }

    /** Its key in the graph. */
    public String key() {
        return act.keyOf(number);
    }
}
