package edrsr.graph.format.document;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** Goes through the XML of a document without building it. It knows elements by their local names, and reads no entity. */
abstract class XmlWalk {
    /** Tables in text boxes in tables nest some fifty deep. */
    private static final int DEEPEST = 1000;

    /** Returns whether to go into the element. If not, its end is not reported either. */
    abstract boolean start(String name, XMLStreamReader element) throws IOException;

    abstract void end(String name);

    abstract void characters(String text);

    /** Reads a part, and closes it. */
    final void walk(InputStream part) throws IOException {
        try (part) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(part);
            int depth = 0;
            int skippedFrom = Integer.MAX_VALUE;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > DEEPEST) {
                        throw new IOException("its elements nest deeper than the limit of " + DEEPEST);
                    }
                    skippedFrom = depth < skippedFrom && !start(xml.getLocalName(), xml) ? depth : skippedFrom;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    if (depth < skippedFrom) {
                        end(xml.getLocalName());
                    }
                    skippedFrom = depth-- == skippedFrom ? Integer.MAX_VALUE : skippedFrom;
                } else if (depth < skippedFrom && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                    characters(xml.getText());
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(
                    "its XML is broken: " + String.valueOf(e.getMessage()).replace('\n', ' '), e);
        }
    }

    /** Empty if the element has none. */
    static String attribute(XMLStreamReader element, String name) {
        return requireNonNullElse(element.getAttributeValue(null, name), "");
    }
}
