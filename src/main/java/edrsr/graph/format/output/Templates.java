package edrsr.graph.format.output;

import com.github.mustachejava.DefaultMustacheFactory;
import edrsr.graph.base.storage.Installation;
import java.io.StringReader;
import java.io.StringWriter;

/** HTML from Mustache templates, which escape every value unless told not to. */
public final class Templates {
    private Templates() {}

    public static String render(Class<?> beside, String name, Object model) {
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory(file -> new StringReader(Installation.resource(beside, file)))
                .compile(name)
                .execute(html, model);
        return html.toString();
    }
}
