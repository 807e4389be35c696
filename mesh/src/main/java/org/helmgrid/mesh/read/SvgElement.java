package org.helmgrid.mesh.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.helmgrid.api.InputException;
import org.helmgrid.mesh.scene.Limits;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of an SVG document.
 *
 * @param tag with its prefix, unless that is svg
 * @param text what a style element holds
 */
record SvgElement(
        String source,
        String tag,
        int line,
        Map<String, String> attributes,
        List<SvgElement> children,
        StringBuilder text) {
    /** Parses a document without loading any DTD or entity from outside it. */
    static SvgElement parse(String source, String document) {
        Limits.requireVertices(source, Text.count(document, '<'));
        Builder builder = new Builder(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "5000000");
            // Newer JDKs stop at a depth of their own, with a message that names no remedy.
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            // Blank lines before the declaration are an error in XML, but have one meaning.
            parser.parse(
                    new InputSource(builder.input(document.replaceFirst("^(\\s++)(<\\?xml[^>]*+>)", "$2$1"))), builder);
        } catch (SAXParseException e) {
            throw Text.fault(
                    source,
                    Math.max(1, e.getLineNumber()),
                    "this is not valid XML: " + String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " ")
                            + " Correct it, or save it again as plain SVG");
        } catch (SAXException | IOException e) {
            throw new InputException(
                    source + " is cut short or is not valid XML; correct it, or save it again as plain SVG", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return builder.open.getLast().children.get(0);
    }

    String attribute(String name) {
        return attributes.getOrDefault(name, "").strip();
    }

    SvgScanner scan(String name) {
        return new SvgScanner(this, name, attribute(name));
    }

    /** Visits it and all below it, in the document's order. */
    void walk(Consumer<SvgElement> visitor) {
        visitor.accept(this);
        children.forEach(child -> child.walk(visitor));
    }

    InputException fault(String problem) {
        return Text.fault(
                source, line, "<" + tag + "> " + problem + "; correct it, or save the drawing again as plain SVG");
    }

    private static final class Builder extends DefaultHandler {
        private final String source;
        private final Deque<SvgElement> open = new ArrayDeque<>();
        private @Nullable Locator locator;

        Builder(String source) {
            this.source = source;
            open.push(new SvgElement(source, "", 0, Map.of(), new ArrayList<>(), new StringBuilder()));
        }

        /** The JDK prints a stack trace if the text ends within a DOCTYPE, so an early end must fail before it notices. */
        Reader input(String document) {
            return new StringReader(document) {
                @Override
                public int read(char[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    if (count < 0 && open.getLast().children.isEmpty() && document.contains("<!DOCTYPE")) {
                        throw new IOException("the text ends before its first element");
                    }
                    return count;
                }
            };
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) {
            Limits.requireNesting(source, open.size());
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i).endsWith(":href") ? "href" : given.getQName(i), given.getValue(i));
            }
            // XML libraries that rewrite a file number its prefixes.
            SvgElement element = new SvgElement(
                    source,
                    name.replaceFirst("^(svg|ns0):", ""),
                    locator == null ? 1 : locator.getLineNumber(),
                    attributes,
                    new ArrayList<>(),
                    new StringBuilder());
            open.getFirst().children.add(element);
            open.push(element);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.pop();
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            if (open.getFirst().tag.equals("style")) {
                open.getFirst().text.append(characters, start, length);
            }
        }

        @Override
        public void skippedEntity(String name) {
            throw Text.fault(
                    source,
                    locator == null ? 1 : locator.getLineNumber(),
                    "the entity " + Text.quote(name)
                            + " lies outside the file and is never loaded; put its content in the file");
        }
    }
}
