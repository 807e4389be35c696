package org.helmgrid.mesh.read.css;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSImportRuleImpl;
import org.htmlunit.cssparser.dom.CSSMediaRuleImpl;
import org.htmlunit.cssparser.dom.CSSStyleRuleImpl;
import org.htmlunit.cssparser.dom.CSSUnknownRuleImpl;
import org.htmlunit.cssparser.dom.MediaListImpl;
import org.htmlunit.cssparser.parser.selector.Selector;

/** The style sheets of one document, and the contest of their rules with an element's attributes. Not thread-safe. */
public final class Cascade {
    private static final Comparator<Rule> WEAKEST_FIRST =
            Comparator.comparingLong((Rule rule) -> rule.selector.specificity()).thenComparingInt(Rule::order);

    /** The at-rules that the parser does not know, and that hold nothing of a shape. */
    private static final Pattern HARMLESS =
            Pattern.compile("@(?:charset|namespace|font-|counter-style|color-profile)", Pattern.CASE_INSENSITIVE);

    private final Map<String, List<Rule>> rules = new HashMap<>();
    private final Map<String, List<Declaration>> styleAttributes = new HashMap<>();
    private final Consumer<String> ignored;
    private final Parser parser;
    private final Selectors selectors;
    private final Screen screen;
    private int ruleCount;

    private record Rule(Selectors.Test selector, int order, List<Declaration> declarations) {}

    /**
     * A cascade with no sheet yet.
     *
     * @param source what messages call the file
     * @param window the drawing's size in pixels
     * @param ignored is told each piece of style that is invalid or not understood
     */
    public Cascade(String source, Point window, Consumer<String> ignored) {
        this.ignored = ignored;
        parser = new Parser(ignored);
        selectors = new Selectors(source);
        screen = new Screen(window, ignored);
    }

    /** Adds a sheet after the others, if its media queries hold. */
    public void add(String sheet, String media) {
        if (parser.media(media).filter(screen::satisfies).isPresent()) {
            parser.sheet(sheet).forEach(this::add);
        }
    }

    private void add(AbstractCSSRuleImpl rule) {
        if (rule instanceof CSSStyleRuleImpl style) {
            addStyleRule(style);
        } else if (rule instanceof CSSMediaRuleImpl conditional) {
            MediaListImpl media = conditional.getMediaList();
            if (screen.satisfies(IntStream.range(0, media.getLength())
                    .mapToObj(media::mediaQuery)
                    .toList())) {
                conditional.getCssRules().getRules().forEach(this::add);
            }
        } else if (rule instanceof CSSImportRuleImpl
                || (rule instanceof CSSUnknownRuleImpl
                        && !HARMLESS.matcher(rule.getCssText()).lookingAt())) {
            ignored.accept(rule.getCssText());
        }
    }

    private void addStyleRule(CSSStyleRuleImpl rule) {
        List<Declaration> declarations = Parser.declarations(rule.getStyle(), Declaration.Source.SHEET);
        if (declarations.isEmpty()) {
            return;
        }
        List<Selectors.Test> tests = new ArrayList<>();
        try {
            for (Selector selector : rule.getSelectors()) {
                tests.add(selectors.compile(selector));
            }
        } catch (Selectors.UnknownException | StackOverflowError e) {
            ignored.accept(
                    e instanceof StackOverflowError ? "a selector of thousands of parts" : rule.getSelectorText());
            return;
        }
        for (int i = 0; i < tests.size(); i++) {
            rules.computeIfAbsent(Selectors.key(rule.getSelectors().get(i)), key -> new ArrayList<>())
                    .add(new Rule(tests.get(i), ruleCount++, declarations));
        }
    }

    /** What the root inherits. */
    public Style initial() {
        return Style.initial(screen.window());
    }

    /** The style of the element at that place, which inherits from the style given. */
    public Style style(Place place, Style inherited) {
        Map<Property, Declaration> winners = new EnumMap<>(Property.class);
        Map<String, String> custom = new HashMap<>();
        for (Declaration declaration : weakestFirst(place)) {
            Optional<Property> property = declaration.property();
            if (property.isEmpty()) {
                custom.put(declaration.name(), declaration.text());
            } else if (declaration.usesVariables() || check(property.get(), declaration)) {
                winners.put(property.get(), declaration);
            }
        }
        Variables variables = inherited.variables().with(custom);
        // A declaration that its variables make invalid has already beaten the others, so none of them returns.
        winners.replaceAll((property, winner) -> winner.usesVariables()
                ? variables
                        .substitute(winner.text())
                        .or(() -> Optional.of(winner.text()))
                        .map(winner::with)
                        .filter(filled -> check(property, filled))
                        .orElse(winner.with("unset"))
                : winner);
        return inherited.child(winners, variables, place.isRoot());
    }

    private boolean check(Property property, Declaration declaration) {
        boolean valid = !declaration.usesVariables() && declaration.isValid(property);
        if (!valid) {
            ignored.accept(declaration.name() + ": " + declaration.text());
        }
        return valid;
    }

    /** Attributes, then rules by specificity and order, then the style attribute; then all again that is important. */
    private List<Declaration> weakestFirst(Place place) {
        StyledElement node = place.node();
        List<Declaration> all = new ArrayList<>();
        node.attributes().forEach((name, text) -> {
            if (!text.isBlank()
                    && Property.named(name)
                            .filter(property -> property.isAttributeOf(node.tag()))
                            .isPresent()) {
                // Some CAD programs write a blank before the unit of a stroke's width.
                String value = name.equals("stroke-width") ? text.replace(" px", "px") : text;
                all.add(new Declaration(name, value.strip(), Declaration.Source.ATTRIBUTE, false));
            }
        });
        if (!rules.isEmpty()) {
            Selectors.keys(node).stream()
                    .flatMap(key -> rules.getOrDefault(key, List.of()).stream())
                    .filter(rule -> rule.selector.matches().test(place))
                    .sorted(WEAKEST_FIRST)
                    .forEachOrdered(rule -> all.addAll(rule.declarations));
        }
        if (!node.attribute("style").isEmpty()) {
            all.addAll(styleAttributes.computeIfAbsent(node.attribute("style"), parser::styleAttribute));
        }
        all.sort(Comparator.comparing(Declaration::important));
        return all;
    }
}
