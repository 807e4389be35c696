package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.text.Numbers;

/**
 * What {@code optimize} asks for.
 *
 * @param quantity which is averaged in dB over the receivers
 * @param maximize whether more is better
 * @param bounds of the parameters that vary, in the order of {@code parameters}
 * @param tolerance the gain in dB that is not worth looking for
 * @param mostSteps the number of designs that may be tried
 * @param objection why the search cannot start from the parameters as they are, which does not keep them from being solved
 */
public record Aim(
        Quantity quantity,
        boolean maximize,
        List<Bounds> bounds,
        double tolerance,
        int mostSteps,
        Optional<String> objection) {
    private static final double TOLERANCE = 0.01;
    private static final int STEPS = 200;

    /** What is known at a receiver, in dB. */
    public enum Quantity {
        /** How much quieter the scatterers make it. */
        INSERTION_LOSS,
        /** How loud it is. */
        LEVEL;

        /** Its name in the problem file. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Its name in a sentence. */
        public String words() {
            return key().replace('_', ' ');
        }
    }

    /** The range of one parameter. */
    public record Bounds(String name, double lower, double upper) {}

    static Aim read(KeyValue field, Design start, Set<String> series, Problem scene, List<Emitter> emitters) {
        Section keys = field.section("maximize", "minimize", "vary", "tolerance", "max_steps");
        String sense = keys.oneOf("maximize", "minimize");
        KeyValue objective = keys.required(sense);
        Quantity quantity =
                Quantity.valueOf(objective.word("insertion_loss", "level").toUpperCase(Locale.ROOT));
        Parametrisation.requireDifferentiable(objective, "is a mean over the receivers", start, scene, emitters);
        if (quantity == Quantity.INSERTION_LOSS
                && (scene.isDriven() || emitters.stream().anyMatch(Emitter::silent))) {
            throw objective.error(
                    "is insertion_loss, which a surface with a velocity or a pressure does not have; use level");
        }
        Map<String, KeyValue> ranges =
                keys.required("vary").entries("a mapping from parameters to bounds, as in {height: [2, 4]}");
        if (ranges.isEmpty()) {
            throw keys.required("vary").error("names no parameter; give one with its bounds, as in {height: [2, 4]}");
        }
        List<Bounds> bounds = new ArrayList<>();
        List<InputException> objections = new ArrayList<>();
        series.forEach(name -> objections.add(field.error("needs one value of each parameter, but " + name
                + " is a series; give it one, as with --set parameters." + name + "="
                + Numbers.brief(start.get(name)))));
        ranges.forEach((name, range) -> {
            Parametrisation.requireKnown(range, name, start);
            Point ends = range.pair("[lowest, highest]");
            if (ends.x() >= ends.y()) {
                throw range.error("must be two different numbers, the lower first");
            }
            if (start.get(name) < ends.x() || start.get(name) > ends.y()) {
                objections.add(range.error("excludes the start, " + name + " = " + Numbers.exact(start.get(name))
                        + "; widen the bounds, or change parameters." + name));
            }
            bounds.add(new Bounds(name, ends.x(), ends.y()));
        });
        bounds.sort(Comparator.comparingInt(own -> start.names().indexOf(own.name())));
        return new Aim(
                quantity,
                sense.equals("maximize"),
                List.copyOf(bounds),
                keys.optional("tolerance").map(KeyValue::positive).orElse(TOLERANCE),
                keys.optional("max_steps")
                        .map(steps -> steps.count(1, NumberSeries.MAX_COUNT))
                        .orElse(STEPS),
                objections.stream().findFirst().map(InputException::getMessage));
    }

    /** The parameters that vary. */
    public List<String> names() {
        return bounds.stream().map(Bounds::name).toList();
    }

    /** Throws the objection, if there is one. */
    public void requireStart() {
        objection.ifPresent(message -> {
            throw new InputException(message);
        });
    }
}
