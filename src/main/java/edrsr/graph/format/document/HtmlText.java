package edrsr.graph.format.document;

import edrsr.graph.text.RaisedStyles;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** The text of a web page. */
final class HtmlText {
    private static final Pattern PAGE = Pattern.compile("(?i)<(!doctype html|html|body|p|div|br|table)[ >/]");

    private HtmlText() {}

    static boolean begins(String text) {
        return PAGE.matcher(text).region(0, Math.min(text.length(), 2000)).find();
    }

    /** The site puts a table above the decision, of which only the case number is wanted: its dates are of publication. */
    static String of(String html) {
        Element page = Jsoup.parse(html);
        Elements embedded = page.select("textarea#txtdepository");
        if (!embedded.isEmpty()) {
            page = Jsoup.parse(embedded.text());
        }
        String caseNumber = page.select("table#info input[name=CaseNumber]").attr("value");
        RaisedStyles styles = new RaisedStyles();
        page.select("style").forEach(sheet -> styles.read(sheet.data()));
        page.select("table#info, title, del, a[href~=" + RaisedStyles.NOTE_LINK + "]")
                .remove();
        page.select("sup, span, font").stream()
                .filter(element -> element.nameIs("sup") || styles.raise(element.attr("style"), element.className()))
                .filter(element -> element.text().matches("\\d{1,2}"))
                .forEach(element -> element.prependText("-"));
        return (caseNumber.isEmpty() ? "" : "Справа № " + caseNumber + "\n")
                + page.select("body").text();
    }
}
