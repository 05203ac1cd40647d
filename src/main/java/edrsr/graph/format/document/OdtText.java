package edrsr.graph.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.format.input.Zip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** The text of an OpenDocument file with its tracked changes accepted. */
final class OdtText extends XmlWalk {
    private static final Set<String> NOT_TEXT = Set.of(
            "tracked-changes",
            "annotation",
            "note-citation",
            "note-ref",
            "master-styles",
            "hidden-text",
            "binary-data",
            "title",
            "desc",
            "default-style",
            "list-style");

    private final RunningText text = new RunningText();
    private final Map<String, Look> styles = new HashMap<>();

    /** Of the open paragraphs and spans, the innermost first. */
    private final Deque<Look> looks = new ArrayDeque<>();

    private String style = "";
    private int notes;

    private OdtText() {}

    static String of(Zip zip) throws IOException {
        try (InputStream manifest = zip.part("META-INF/manifest.xml").orElseGet(InputStream::nullInputStream)) {
            if (new String(manifest.readNBytes(1 << 16), UTF_8).contains(":encryption-data")) {
                throw new IOException("it is protected by a password");
            }
        }
        OdtText reader = new OdtText();
        for (String name : List.of("styles.xml", "content.xml")) {
            Optional<InputStream> part = zip.part(name);
            if (part.isPresent()) {
                reader.walk(part.get());
            }
        }
        return reader.text.toString();
    }

    /** A document that was saved as one XML file. */
    static String ofFlat(byte[] xml) throws IOException {
        OdtText reader = new OdtText();
        reader.walk(new ByteArrayInputStream(xml));
        return reader.text.toString();
    }

    @Override
    boolean start(String name, XMLStreamReader element) {
        switch (name) {
            case "style" -> {
                style = attribute(element, "name");
                styles.put(style, named(attribute(element, "parent-style-name")));
            }
            case "text-properties" -> {
                String position = attribute(element, "text-position");
                String display = attribute(element, "display");
                Look own = new Look(
                        position.isEmpty() ? null : position.matches("(super|[1-9]).*"),
                        display.isEmpty() ? null : display.equals("none"));
                styles.computeIfPresent(style, (key, parent) -> own.over(parent));
            }
            case "p", "h" -> looks.push(named(attribute(element, "style-name")));
            case "span" ->
                looks.push(
                        named(attribute(element, "style-name")).over(requireNonNullElse(looks.peek(), Look.INHERITED)));
            case "note-body", "text-box" -> notes++;
            case "s", "tab" -> characters(" ");
            case "line-break" -> text.add("\n", false, notes > 0);
            default -> {}
        }
        return !NOT_TEXT.contains(name)
                && !(name.equals("section") && attribute(element, "display").equals("none"));
    }

    @Override
    void end(String name) {
        switch (name) {
            case "p", "h" -> {
                looks.pop();
                text.add("\n", false, notes > 0);
            }
            case "span" -> looks.pop();
            case "style" -> style = "";
            case "note-body", "text-box" -> notes--;
            default -> {}
        }
    }

    @Override
    void characters(String characters) {
        if (!looks.isEmpty()) {
            looks.element().add(characters.replace('\n', ' '), text, notes > 0);
        }
    }

    private Look named(String name) {
        return styles.getOrDefault(name, Look.INHERITED);
    }
}
