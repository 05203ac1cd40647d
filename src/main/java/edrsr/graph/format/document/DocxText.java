package edrsr.graph.format.document;

import edrsr.graph.format.input.Zip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;

/**
 * The text of a Word document with its tracked changes accepted. POI finds the parts. Its own extractor is not used,
 * since it keeps no superscripts and writes marks into the text.
 */
final class DocxText extends XmlWalk {
    /** «Fallback» repeats a text box for old readers. */
    private static final Set<String> NOT_TEXT = Set.of(
            "del",
            "moveFrom",
            "rPrChange",
            "sdtPr",
            "sdtEndPr",
            "Fallback",
            "docDefaults",
            "tblStylePr",
            "hdr",
            "ftr",
            "comments",
            "annotation");

    private final RunningText text = new RunningText();
    private final Map<String, Look> styles = new HashMap<>();
    private Look look = Look.INHERITED;
    private String style = "";
    private int notes;
    private boolean isInText;

    /** Of the open paragraphs, the innermost first, since a text box has its own. */
    private final Deque<Paragraph> paragraphs = new ArrayDeque<>();

    private boolean isInProperties;

    /** The instructions of the open fields, the innermost first. */
    private final Deque<StringBuilder> fields = new ArrayDeque<>();

    private boolean isInInstruction;

    /** A mark that the author typed follows its reference in the same run. */
    private boolean isMarkNext;

    private static final class Paragraph {
        Look look = Look.INHERITED;
        boolean isMarkGone;
    }

    private DocxText() {}

    static String of(Zip zip) throws IOException {
        OPCPackage parts = zip.office();
        DocxText reader = new DocxText();
        try {
            for (PackageRelationship root : parts.getRelationships()) {
                PackagePart main = root.getRelationshipType().endsWith("/officeDocument") ? parts.getPart(root) : null;
                if (main != null) {
                    reader.walkRelated(main, "/styles");
                    reader.walk(main.getInputStream());
                    reader.walkRelated(main, "/footnotes");
                    reader.walkRelated(main, "/endnotes");
                }
            }
        } catch (InvalidFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
        return reader.text.toString();
    }

    /** A document that was saved as one XML file. */
    static String ofFlat(byte[] xml) throws IOException {
        DocxText reader = new DocxText();
        reader.walk(new ByteArrayInputStream(xml));
        return reader.text.toString();
    }

    private void walkRelated(PackagePart main, String type) throws IOException, InvalidFormatException {
        for (PackageRelationship related : main.getRelationships()) {
            if (related.getRelationshipType().endsWith(type)) {
                walk(main.getRelatedPart(related).getInputStream());
            }
        }
    }

    @Override
    boolean start(String name, XMLStreamReader element) throws IOException {
        String value = attribute(element, "val");
        if (isInProperties) {
            return startInProperties(name, value);
        }
        switch (name) {
            case "p" -> paragraphs.push(new Paragraph());
            case "pPr" -> isInProperties = true;
            case "fldSimple" -> fields.push(new StringBuilder(attribute(element, "instr")));
            case "fldChar" -> field(attribute(element, "fldCharType"));
            case "instrText" -> isInInstruction = true;
            case "sym" -> add(SymbolFont.of(attribute(element, "font"), attribute(element, "char")));
            case "style", "r" -> {
                isMarkNext = false;
                style = attribute(element, "styleId");
                look = Look.INHERITED;
            }
            case "rStyle", "basedOn" -> look = look.over(styles.getOrDefault(value, Look.INHERITED));
            case "vertAlign" -> look = new Look(value.equals("superscript"), null).over(look);
            case "position" -> look = new Look(value.matches("[4-9]|[1-9]\\d") ? true : null, null).over(look);
            case "vanish" -> look = new Look(null, !value.matches("0|false|off")).over(look);
            case "footnote", "endnote", "txbxContent" -> notes++;
            case "t" -> isInText = true;
            case "tab", "ptab" -> add(" ");
            case "br", "cr" -> add("\n");
            case "noBreakHyphen" -> add("-");
            case "footnoteReference", "endnoteReference" ->
                isMarkNext = attribute(element, "customMarkFollows").matches("1|true|on");
            case "altChunk" ->
                throw new IOException("it embeds another file as its text; open it in Word and save it again");
            default -> {}
        }
        return !NOT_TEXT.contains(name);
    }

    @Override
    void end(String name) {
        switch (name) {
            case "style" -> styles.put(style, look);
            case "footnote", "endnote", "txbxContent" -> notes--;
            case "t" -> isInText = false;
            case "p" -> text.add(paragraphs.pop().isMarkGone ? "" : "\n", false, notes > 0);
            case "pPr" -> isInProperties = false;
            case "fldSimple" -> field("end");
            case "instrText" -> isInInstruction = false;
            default -> {}
        }
    }

    @Override
    void characters(String characters) {
        if (isInInstruction && !fields.isEmpty()) {
            fields.element().append(characters);
        } else if (isInText && !isMarkNext) {
            add(characters);
        }
    }

    /** A paragraph's properties give its style, and tell whether its mark is deleted, which joins it to the next. */
    private boolean startInProperties(String name, String value) {
        Paragraph open = paragraphs.peek();
        if (open != null && name.equals("pStyle")) {
            open.look = styles.getOrDefault(value, Look.INHERITED);
        }
        if (open != null && name.matches("del|moveFrom")) {
            open.isMarkGone = true;
        }
        return name.equals("rPr");
    }

    private void field(String step) {
        if (step.equals("begin")) {
            fields.push(new StringBuilder());
        } else if (step.equals("end")) {
            fields.poll();
        }
    }

    /** A second reference to a footnote repeats its mark. */
    private void add(String characters) {
        if (fields.stream().noneMatch(instruction -> instruction.indexOf("NOTEREF") >= 0)) {
            look.over(paragraphs.isEmpty() ? Look.INHERITED : paragraphs.element().look)
                    .add(characters, text, notes > 0);
        }
    }
}
