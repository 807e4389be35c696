package org.helmgrid.mesh.read.css;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSStyleDeclarationImpl;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.media.MediaQuery;

/** The library's parser. Like a browser it reads on after an error; what it drops is told, if it could have mattered. */
final class Parser {
    private static final Pattern DECLARATION = Pattern.compile("[*_]?+([\\w-]++)\\s*+:[^{]*+");

    /** How far around an error its rule or declaration is sought, in characters. */
    private static final int REACH = 1000;

    private final CSSOMParser library = new CSSOMParser();
    private final Consumer<String> ignored;

    private interface Reading<T> {
        T read() throws IOException;
    }

    Parser(Consumer<String> ignored) {
        this.ignored = ignored;
    }

    List<AbstractCSSRuleImpl> sheet(String text) {
        return read(
                        text,
                        () -> library.parseStyleSheet(new InputSource(new StringReader(text)), null)
                                .getCssRules()
                                .getRules())
                .orElse(List.of());
    }

    Optional<List<MediaQuery>> media(String text) {
        return text.isEmpty()
                ? Optional.of(List.of())
                : read(text, () -> library.parseMedia(text).getMediaQueries()).filter(queries -> !queries.isEmpty());
    }

    List<Declaration> styleAttribute(String text) {
        return read(text, () -> declarations(library.parseStyleDeclaration(text), Declaration.Source.STYLE_ATTRIBUTE))
                .orElse(List.of());
    }

    /** Those of a block that bear on shapes, in order. */
    static List<Declaration> declarations(CSSStyleDeclarationImpl block, Declaration.Source source) {
        List<Declaration> declarations = new ArrayList<>();
        for (org.htmlunit.cssparser.dom.Property given : block.getProperties()) {
            for (String name : names(given.getName())) {
                String text = given.getValue() == null ? "" : given.getValue().getCssText();
                declarations.add(new Declaration(name, text.strip(), source, given.isImportant()));
            }
        }
        return declarations;
    }

    /** What a declaration of that name sets, of the things that matter here. */
    private static List<String> names(String given) {
        if (given.startsWith("--")) {
            return List.of(given);
        }
        String name = CssWords.lower(given).replace("-webkit-", "");
        return switch (name) {
            case "all" -> Stream.of(Property.values()).map(Property::label).toList();
            case "font" -> List.of(name);
            case "mask-image" -> List.of("mask");
            default -> Property.named(name).isPresent() ? List.of(name) : List.of();
        };
    }

    private <T> Optional<T> read(String text, Reading<T> reading) {
        Errors errors = new Errors(text);
        library.setErrorHandler(errors);
        try {
            return Optional.of(reading.read());
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The parser descends once for each bracket, and some faults of values escape its handler.
            ignored.accept(text.strip());
            return Optional.empty();
        }
    }

    private final class Errors implements CSSErrorHandler {
        private final String text;
        private int line = 1;
        private int lineStart;

        Errors(String text) {
            this.text = text;
        }

        /** Warnings only say that what an error spoilt is being skipped. */
        @Override
        public void warning(CSSParseException e) {}

        @Override
        public void fatalError(CSSParseException e) {
            error(e);
        }

        @Override
        public void error(CSSParseException e) {
            for (; line < e.getLineNumber() && text.indexOf('\n', lineStart) >= 0; line++) {
                lineStart = text.indexOf('\n', lineStart) + 1;
            }
            int at = Math.max(0, Math.min(text.length(), lineStart + e.getColumnNumber() - 1));
            int start = at;
            while (start > Math.max(0, at - REACH) && ";{}".indexOf(text.charAt(start - 1)) < 0) {
                start--;
            }
            int end = at;
            while (end < Math.min(text.length(), at + REACH) && ";}".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            String piece = text.substring(start, end).strip();
            Matcher declaration = DECLARATION.matcher(piece);
            if (!declaration.matches() || !names(declaration.group(1)).isEmpty()) {
                ignored.accept(piece.isEmpty() ? text.strip() : piece);
            }
        }
    }
}
