package org.helmgrid.mesh.read.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helmgrid.api.LimitException;
import org.htmlunit.cssparser.parser.condition.AttributeCondition;
import org.htmlunit.cssparser.parser.condition.Condition;
import org.htmlunit.cssparser.parser.condition.HasPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.IsPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NotPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NthPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.WherePseudoClassCondition;
import org.htmlunit.cssparser.parser.selector.ChildSelector;
import org.htmlunit.cssparser.parser.selector.Combinator;
import org.htmlunit.cssparser.parser.selector.DescendantSelector;
import org.htmlunit.cssparser.parser.selector.DirectAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.ElementSelector;
import org.htmlunit.cssparser.parser.selector.GeneralAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.RelativeSelector;
import org.htmlunit.cssparser.parser.selector.Selector;

/** Turns parsed selectors into tests of a {@link Place}, each with its specificity. One instance serves one document. */
final class Selectors {
    private static final long TAG = 1;
    private static final long CLASS = 1L << 20;
    private static final long ID = 1L << 40;

    /** Selectors of siblings can take quadratic time or more. This allows a million elements a hundred tests each. */
    private static final long MAX_TESTS = 100_000_000;

    private final String source;
    private final IdentityHashMap<StyledElement, int[]> alikeBefore = new IdentityHashMap<>();
    private final IdentityHashMap<StyledElement, int[]> alikeAfter = new IdentityHashMap<>();
    private long tests;

    /** A selector, or a piece of one. */
    record Test(Predicate<Place> matches, long specificity) {}

    /** A pseudo-class that is not known here. As in a browser, it voids its whole rule. */
    static final class UnknownException extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** A compound selector, and how it stands to the one on its left. */
    private record Step(Combinator combinator, Test compound) {}

    private enum Outcome {
        MATCH,
        MISS,
        /** No ancestor fits, so none will for a place beside this one or above it. */
        HOPELESS
    }

    Selectors(String source) {
        this.source = source;
    }

    /** An id, class or tag that whatever matches must have, written as in CSS, or else the star. */
    static String key(Selector selector) {
        if (!(selector.getSimpleSelector() instanceof ElementSelector subject)) {
            return "*";
        }
        for (Condition condition : conditions(subject)) {
            if (condition.getConditionType() == Condition.ConditionType.ID_CONDITION) {
                return "#" + condition.getValue();
            } else if (condition.getConditionType() == Condition.ConditionType.CLASS_CONDITION) {
                return "." + condition.getValue();
            }
        }
        return Objects.requireNonNullElse(subject.getLocalName(), "*");
    }

    /** The keys under which the rules that may match an element are found. */
    static List<String> keys(StyledElement node) {
        List<String> keys = new ArrayList<>(List.of("*", node.tag(), "#" + node.attribute("id")));
        node.classes().forEach(name -> keys.add("." + name));
        return keys;
    }

    Test compile(Selector selector) throws UnknownException {
        List<Step> steps = new ArrayList<>();
        Predicate<Place> matches;
        if (selector instanceof RelativeSelector relative) {
            flatten(relative.getSelector(), relative.getCombinator(), steps);
            matches = place -> leadsTo(place, steps, 0);
        } else {
            flatten(selector, Combinator.DESCENDANT_COMBINATOR, steps);
            matches = place -> ends(place, steps, steps.size() - 1) == Outcome.MATCH;
        }
        return new Test(
                matches,
                steps.stream().mapToLong(step -> step.compound.specificity).sum());
    }

    private void flatten(Selector selector, Combinator first, List<Step> steps) throws UnknownException {
        Combinator combinator = first;
        if (selector instanceof DescendantSelector chain) {
            flatten(chain.getAncestorSelector(), first, steps);
            combinator = Combinator.DESCENDANT_COMBINATOR;
        } else if (selector instanceof ChildSelector chain) {
            flatten(chain.getAncestorSelector(), first, steps);
            combinator = Combinator.CHILD_COMBINATOR;
        } else if (selector instanceof DirectAdjacentSelector chain) {
            flatten(chain.getSelector(), first, steps);
            combinator = Combinator.NEXT_SIBLING_COMBINATOR;
        } else if (selector instanceof GeneralAdjacentSelector chain) {
            flatten(chain.getSelector(), first, steps);
            combinator = Combinator.SUBSEQUENT_SIBLING_COMBINATOR;
        }
        // Anything else is a pseudo-element, and shapes have none.
        steps.add(new Step(
                combinator,
                selector.getSimpleSelector() instanceof ElementSelector element
                        ? compound(element)
                        : new Test(place -> false, TAG)));
    }

    /** How the steps up to the last one given fare at this place. */
    private Outcome ends(Place place, List<Step> steps, int last) {
        Step step = steps.get(last);
        if (!step.compound.matches.test(place)) {
            return Outcome.MISS;
        }
        if (last == 0) {
            return Outcome.MATCH;
        }
        Stream<Place> others = switch (step.combinator) {
            case DESCENDANT_COMBINATOR -> place.ancestors();
            case CHILD_COMBINATOR -> place.ancestors().limit(1);
            case NEXT_SIBLING_COMBINATOR -> place.siblings(false).limit(1);
            case SUBSEQUENT_SIBLING_COMBINATOR -> place.siblings(false);
        };
        return others.map(other -> ends(other, steps, last - 1))
                .filter(outcome -> outcome != Outcome.MISS)
                .findFirst()
                .orElse(step.combinator == Combinator.DESCENDANT_COMBINATOR ? Outcome.HOPELESS : Outcome.MISS);
    }

    /** Whether the steps from the next one on can be taken from this place, as :has asks. */
    private boolean leadsTo(Place place, List<Step> steps, int next) {
        if (next == steps.size()) {
            return true;
        }
        Step step = steps.get(next);
        Stream<Place> others = switch (step.combinator) {
            case DESCENDANT_COMBINATOR -> place.descendants();
            case CHILD_COMBINATOR -> place.children();
            case NEXT_SIBLING_COMBINATOR -> place.siblings(true).limit(1);
            case SUBSEQUENT_SIBLING_COMBINATOR -> place.siblings(true);
        };
        return others.anyMatch(other -> step.compound.matches.test(other) && leadsTo(other, steps, next + 1));
    }

    private static List<Condition> conditions(ElementSelector element) {
        return Objects.requireNonNullElse(element.getConditions(), List.of());
    }

    private Test compound(ElementSelector element) throws UnknownException {
        String tag = element.getLocalName();
        List<Test> all = new ArrayList<>();
        if (tag != null) {
            all.add(new Test(place -> place.node().tag().equals(tag), TAG));
        }
        for (Condition condition : conditions(element)) {
            all.add(condition(condition));
        }
        return new Test(
                place -> {
                    count();
                    return all.stream().allMatch(test -> test.matches.test(place));
                },
                all.stream().mapToLong(Test::specificity).sum());
    }

    private Test condition(Condition condition) throws UnknownException {
        if (condition instanceof AttributeCondition attribute) {
            return new Test(place -> has(place.node(), attribute), CLASS);
        } else if (condition instanceof NthPseudoClassCondition nth) {
            return nth(nth);
        } else if (condition instanceof IsPseudoClassCondition is) {
            return any(is.getSelectors());
        } else if (condition instanceof HasPseudoClassCondition has) {
            return any(has.getSelectors());
        } else if (condition instanceof WherePseudoClassCondition where) {
            return new Test(any(where.getSelectors()).matches, 0);
        } else if (condition instanceof NotPseudoClassCondition not) {
            Test any = any(not.getSelectors());
            return new Test(any.matches.negate(), any.specificity);
        }
        String name = condition.getValue();
        return switch (condition.getConditionType()) {
            case ID_CONDITION -> new Test(place -> place.node().attribute("id").equals(name), ID);
            case CLASS_CONDITION -> new Test(place -> place.node().classes().contains(name), CLASS);
            case PSEUDO_CLASS_CONDITION -> new Test(pseudoClass(CssWords.lower(name)), CLASS);
            default -> throw new UnknownException();
        };
    }

    /** A list is as specific as its most specific member, whichever matches. */
    private Test any(List<Selector> selectors) throws UnknownException {
        List<Test> all = new ArrayList<>();
        for (Selector selector : selectors) {
            all.add(compile(selector));
        }
        return new Test(
                place -> all.stream().anyMatch(test -> test.matches.test(place)),
                all.stream().mapToLong(Test::specificity).max().orElse(0));
    }

    private static boolean has(StyledElement node, AttributeCondition condition) {
        String given = node.attributes().get(condition.getLocalName());
        if (given == null || condition.getValue() == null) {
            return given != null;
        }
        String value = condition.isCaseInSensitive() ? CssWords.lower(given) : given;
        String wanted = condition.isCaseInSensitive() ? CssWords.lower(condition.getValue()) : condition.getValue();
        return switch (condition.getConditionType()) {
            case ONE_OF_ATTRIBUTE_CONDITION -> List.of(value.split("\\s+", -1)).contains(wanted) && !wanted.isEmpty();
            case BEGIN_HYPHEN_ATTRIBUTE_CONDITION -> value.equals(wanted) || value.startsWith(wanted + "-");
            case PREFIX_ATTRIBUTE_CONDITION -> value.startsWith(wanted) && !wanted.isEmpty();
            case SUFFIX_ATTRIBUTE_CONDITION -> value.endsWith(wanted) && !wanted.isEmpty();
            case SUBSTRING_ATTRIBUTE_CONDITION -> value.contains(wanted) && !wanted.isEmpty();
            default -> value.equals(wanted);
        };
    }

    private Test nth(NthPseudoClassCondition nth) throws UnknownException {
        boolean fromEnd = nth.getType().isFromEnd();
        if (nth.getType().isOfType()) {
            return new Test(place -> nth.matches(1 + alike(place, fromEnd)), CLASS);
        }
        if (nth.getSelectors() == null || nth.getSelectors().isEmpty()) {
            return new Test(place -> nth.matches(1 + place.rank(fromEnd)), CLASS);
        }
        Test among = any(nth.getSelectors());
        return new Test(
                among.matches.and(place -> nth.matches(
                        1 + (int) place.siblings(fromEnd).filter(among.matches).count())),
                CLASS + among.specificity);
    }

    private Predicate<Place> pseudoClass(String name) throws UnknownException {
        return switch (name) {
            case "root", "scope" -> Place::isRoot;
            case "empty" -> place -> place.node().children().isEmpty();
            case "first-child" -> place -> place.rank(false) == 0;
            case "last-child" -> place -> place.rank(true) == 0;
            case "only-child" -> pseudoClass("first-child").and(pseudoClass("last-child"));
            case "first-of-type" -> place -> alike(place, false) == 0;
            case "last-of-type" -> place -> alike(place, true) == 0;
            case "only-of-type" -> pseudoClass("first-of-type").and(pseudoClass("last-of-type"));
            case "link", "any-link" ->
                place -> place.node().tag().equals("a")
                        && place.node().attributes().containsKey("href");
            case "hover", "active", "focus", "focus-within", "focus-visible", "visited", "target", "host" ->
                place -> false;
            default -> throw new UnknownException();
        };
    }

    /** How many siblings of its tag come after it, or before it. A whole family is counted at once. */
    private int alike(Place place, boolean later) {
        Optional<Place> parent = place.ancestors().findFirst();
        if (parent.isEmpty()) {
            return 0;
        }
        IdentityHashMap<StyledElement, int[]> known = later ? alikeAfter : alikeBefore;
        return known.computeIfAbsent(parent.get().node(), family -> {
            List<? extends StyledElement> children = family.children();
            Map<String, Integer> seen = new HashMap<>();
            int[] counts = new int[children.size()];
            for (int rank = 0; rank < counts.length; rank++) {
                counts[rank] = seen.merge(
                                children.get(later ? counts.length - 1 - rank : rank)
                                        .tag(),
                                1,
                                Integer::sum)
                        - 1;
            }
            return counts;
        })[place.rank(later)];
    }

    private void count() {
        if (++tests > MAX_TESTS) {
            throw new LimitException(source + " has style rules that take more than the limit of " + MAX_TESTS
                    + " tests to match; simplify their selectors, or export it with styles as attributes");
        }
    }
}
