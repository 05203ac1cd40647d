package edrsr.graph.format.output;

import com.github.mustachejava.DefaultMustacheFactory;
import edrsr.graph.base.storage.Installation;
import java.io.StringReader;
import java.io.StringWriter;

/** HTML from Mustache templates, which escape every value unless told not to. */
final class Templates {
    private Templates() {}

    static String render(Class<?> beside, String name, Object... scopes) {
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory(file -> new StringReader(Installation.resource(beside, file)))
                .compile(name)
                .execute(html, scopes);
        return html.toString();
    }
}
