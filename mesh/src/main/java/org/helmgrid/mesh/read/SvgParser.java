package org.helmgrid.mesh.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** Turns the XML of a drawing into its elements, without loading any DTD or entity from outside it. */
final class SvgParser extends DefaultHandler {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    private static final Pattern ENCODING =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"'](\\p{Alnum}[\\w.-]*+)");

    /** The JDK's codes for too many expansions of entities, and too much text or too many nodes from them. */
    private static final Pattern ENTITY_LIMIT = Pattern.compile("JAXP0001000[1347]");

    /** How much text entities may add for each character of the file: a style of 400 in an element of 40. */
    private static final int GROWTH = 10;

    private final Sketch sketch;
    private final Deque<SvgElement> open = new ArrayDeque<>();

    /** XML libraries that rewrite a file number its prefixes. */
    private final Set<String> prefixes = new HashSet<>(Set.of("svg", "ns0"));

    private @Nullable Locator locator;

    private SvgParser(Sketch sketch) {
        this.sketch = sketch;
        open.push(new SvgElement(sketch.source(), "", 0, Map.of(), new ArrayList<>(), new StringBuilder()));
    }

    /** The root element. */
    static SvgElement parse(byte[] content, Sketch sketch) {
        String source = sketch.source();
        // Blank lines before the declaration are an error in XML, but have one meaning.
        String document = decode(source, content).replaceFirst("^(\\s++)(<\\?xml[^>]*+>)", "$2$1");
        Limits.requireVertices(source, Text.count(document, '<'));
        SvgParser handler = new SvgParser(sketch);
        try {
            parser(document.length()).parse(new InputSource(handler.input(document)), handler);
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " ");
            if (ENTITY_LIMIT.matcher(cause).find()) {
                throw new InputException(
                        source
                                + " has entities that expand to far more than the file's own size; save it again as plain SVG",
                        e);
            }
            throw Text.fault(
                    source,
                    Math.max(1, e.getLineNumber()),
                    "this is not valid XML: " + cause + " Correct it, or save it again as plain SVG");
        } catch (SAXException | IOException e) {
            throw new InputException(
                    source + " is cut short or is not valid XML; correct it, or save it again as plain SVG", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return handler.open.getLast().children().get(0);
    }

    /** Honours a declared code page, unless an editor has since saved the file as UTF-8 and left the declaration. */
    private static String decode(String source, byte[] content) {
        Matcher declared =
                ENCODING.matcher(new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1));
        return declared.lookingAt()
                        && !declared.group(1).matches("(?i)utf.*|ucs.*|.*ascii|iso-8859-1")
                        && Charset.isSupported(declared.group(1))
                        && Text.isInCodePage(content)
                ? Text.decode(source, content, Charset.forName(declared.group(1)))
                : Text.decode(source, content);
    }

    /**
     * Every limit is set here, since JDK 25 has far lower ones than JDK 17. Those on entities are JDK 17's plus a share
     * that grows with the file: a large drawing may use one on every element, but a small one cannot fill the heap.
     */
    private static SAXParser parser(long length) throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        long text = 5_000_000 + GROWTH * length;
        limit(parser, "entityExpansionLimit", 64_000 + length);
        limit(parser, "entityReplacementLimit", 3_000_000 + length);
        limit(parser, "totalEntitySizeLimit", text);
        limit(parser, "maxGeneralEntitySizeLimit", text);
        limit(parser, "maxParameterEntitySizeLimit", 1_000_000);
        limit(parser, "elementAttributeLimit", 10_000);
        // No limit: startElement has one of its own, with a message that names the remedy.
        limit(parser, "maxElementDepth", 0);
        return parser;
    }

    /** The JDK counts in an int, which must not overflow before the limit is noticed. */
    private static void limit(SAXParser parser, String name, long value) throws SAXException {
        parser.setProperty("jdk.xml." + name, Long.toString(Math.min(value, Integer.MAX_VALUE / 2)));
    }

    /** The JDK prints a stack trace if the text ends within a DOCTYPE, so an early end must fail before it notices. */
    private Reader input(String document) {
        return new StringReader(document) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && open.getLast().children().isEmpty() && document.contains("<!DOCTYPE")) {
                    throw new IOException("the text ends before its first element");
                }
                return count;
            }
        };
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        Limits.requireNesting(sketch.source(), open.size());
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            String key = given.getQName(i);
            if (key.endsWith(":href")) {
                attributes.putIfAbsent("href", given.getValue(i));
            } else {
                attributes.put(key, given.getValue(i));
            }
            if (key.startsWith("xmlns:") && given.getValue(i).equals(NAMESPACE)) {
                prefixes.add(key.substring("xmlns:".length()));
            }
        }
        int colon = name.indexOf(':');
        String tag = colon > 0 && prefixes.contains(name.substring(0, colon)) ? name.substring(colon + 1) : name;
        SvgElement element =
                new SvgElement(sketch.source(), tag, line(), attributes, new ArrayList<>(), new StringBuilder());
        open.getFirst().children().add(element);
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (open.getFirst().tag().equals("style")) {
            open.getFirst().text().append(characters, start, length);
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (target.equals("xml-stylesheet")) {
            sketch.warn("a linked style sheet is never loaded; if it hides or moves shapes, copy it into a <style>");
        }
    }

    @Override
    public void skippedEntity(String name) {
        throw Text.fault(
                sketch.source(),
                line(),
                "the entity " + Text.quote(name)
                        + " lies outside the file and is never loaded; put its content in the file");
    }
}
