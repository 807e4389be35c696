package org.helmgrid.study.input;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML into nodes. It works on events, so no tag ever constructs an object. */
final class Yaml {
    private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

    private Yaml() {}

    static DocumentNode parseFile(String source, String text) {
        return parse(text, line -> new DocumentNode.Location(source, line));
    }

    /** The value of a command-line option, which has no line numbers. */
    static DocumentNode parseOption(DocumentNode.Location option, String text) {
        return parse(text, line -> option);
    }

    private static DocumentNode parse(String text, IntFunction<DocumentNode.Location> places) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        TreeBuilder tree = new TreeBuilder();
        try {
            Parser parser = new ParserImpl(settings, new StreamReader(settings, text));
            while (parser.hasNext()) {
                Event event = parser.next();
                accept(event, places.apply(line(event.getStartMark())), tree);
            }
        } catch (MarkedYamlEngineException e) {
            int line = line(e.getProblemMark());
            int begun = line(e.getContextMark());
            String context =
                    begun > 0 && begun != line ? " (" + e.getContext() + " that began on line " + begun + ")" : "";
            String remedy = e.getProblem().contains("TAB")
                    ? "indent with spaces, not tabs"
                    : "check the indentation, the brackets and quotes, and that a space follows each colon";
            throw places.apply(line).error("this is not valid YAML: " + e.getProblem() + context + "; " + remedy);
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.chars()
                            .limit(Math.max(0, text.indexOf(e.getCodePoint())))
                            .filter(c -> c == '\n')
                            .count();
            throw places.apply(line)
                    .error(String.format(
                            Locale.ROOT,
                            "the control character U+%04X cannot be part of a problem; save the file as plain text",
                            e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw places.apply(0).error("this is not valid YAML: " + e.getMessage());
        }
        return tree.root(places.apply(0).source());
    }

    private static void accept(Event event, DocumentNode.Location place, TreeBuilder tree) {
        String anchor = event instanceof NodeEvent node
                ? node.getAnchor().map(Anchor::getValue).orElse("")
                : "";
        switch (event.getEventId()) {
            case MappingStart -> tree.begin(place, true, anchor);
            case SequenceStart -> tree.begin(place, false, anchor);
            case MappingEnd, SequenceEnd -> tree.end();
            case Alias -> tree.alias(place, ((AliasEvent) event).getAlias().getValue());
            case Scalar -> {
                ScalarEvent scalar = (ScalarEvent) event;
                tree.scalar(
                        place, scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue(), anchor);
            }
            default -> {}
        }
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(found -> found.getLine() + 1).orElse(0);
    }
}
