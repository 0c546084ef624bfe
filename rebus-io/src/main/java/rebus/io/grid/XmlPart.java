package rebus.io.grid;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read forwards. Names count without their namespace, in which Strict Open XML differs. */
final class XmlPart implements AutoCloseable {
    private static final int DEEPEST = 100;

    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(InputStream content) throws IOException, XMLStreamException {
        in = new BufferedInputStream(content);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer Javas count each &amp; of a file against these, and without a DTD no entity can grow.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        in.mark(1);
        int first = in.read();
        in.reset();
        if (first == 0xEF) {
            in.skipNBytes(3);
        }
        // Decoded here, since the parser prints bad bytes to the terminal.
        xml = factory.createXMLStreamReader(new InputStreamReader(in, first >= 0xFE ? UTF_16 : UTF_8));
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere inside the one at this depth; false once that has ended. 0 is the whole file. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (stepWithin(outer)) {
            if (xml.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextWithin}, but it stops at every piece of text and end of an element too. */
    boolean stepWithin(int outer) throws XMLStreamException {
        if (depth < outer || !xml.hasNext()) {
            return false;
        }
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("nested too deeply");
        }
        return depth >= outer;
    }

    /** The name of the element that starts here; empty if none does. */
    String name() {
        return xml.isStartElement() ? xml.getLocalName() : "";
    }

    /** The piece of text that is here; empty if none is. */
    String characters() {
        return xml.isCharacters() ? xml.getText() : "";
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    int attribute(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    /** Reads to the end of the element that starts here, and gives all text in it. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; stepWithin(own); ) {
            GridBuilder.append(text, characters());
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
