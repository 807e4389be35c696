package org.helmgrid.study.input;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.Air;
import org.helmgrid.pipeline.GroundStrip;
import org.helmgrid.pipeline.Problem;

/** Reads what surrounds the bodies, ground, copies and air, and says what follows from it for results and pictures. Immutable. */
public final class Backdrop {
    private final Optional<Boundary> ground;

    private final boolean enclosed;

    private Backdrop(Optional<Boundary> ground, boolean enclosed) {
        this.ground = ground;
        this.enclosed = enclosed;
    }

    /** That of a problem. */
    public static Backdrop of(Problem problem) {
        return new Backdrop(problem.groundCondition(), problem.enclosure().isPresent());
    }

    static void read(Section top, Attachments attachments, Problem.Builder problem) {
        Optional<Boundary> ground = top.optional("ground").flatMap(ConditionNotation::ground);
        ground.ifPresent(problem::ground);
        if (ground.isPresent()) {
            top.forbid(
                    "cannot be combined with a ground; remove the ground, and give its condition to the enclosure's floor",
                    "enclosure");
        }
        if (ground.isEmpty()) {
            top.forbid("need a ground to lie in; give one, as in ground: {flow_resistivity: 200000}", "ground_strips");
        }
        for (KeyValue entry :
                top.optional("ground_strips").map(KeyValue::itemsOrNone).orElse(List.of())) {
            Section keys = entry.section("from", "to", "boundary");
            double from = keys.required("from").number();
            double to = keys.required("to").number();
            Boundary boundary = ConditionNotation.read(keys.required("boundary"), attachments);
            entry.located(() -> problem.groundStrip(new GroundStrip(from, to, boundary)));
        }
        top.optional("period").map(KeyValue::positive).ifPresent(problem::period);
        top.optional("air").map(Backdrop::air).ifPresent(problem::air);
    }

    private static Air air(KeyValue field) {
        Section keys = field.section("temperature", "humidity", "pressure");
        double temperature = keys.required("temperature").number();
        double humidity = keys.required("humidity").number();
        double pressure = keys.optional("pressure").map(KeyValue::number).orElse(Air.SEA_LEVEL);
        return field.located(() -> new Air(temperature, humidity, pressure));
    }

    /** Whether the medium fills only y ≥ 0. */
    public boolean halfPlane() {
        return ground.isPresent();
    }

    /** Whether there is a ground that is neither hard nor soft, so that its reflection is more than a mirror image. */
    public boolean reacts() {
        return ground.filter(floor -> !ConditionNotation.perfect(floor)).isPresent();
    }

    /** The strength of a source's mirror image: 0 without a ground, −1 under a soft one, and otherwise 1. */
    public int image() {
        return ground.map(floor -> floor.equals(Boundary.soft()) ? -1 : 1).orElse(0);
    }

    /** What lies along y = 0 in words, such as "hard ground". */
    public Optional<String> floor() {
        return ground.map(ConditionNotation::describe)
                .map(words -> reacts() ? "ground {" + words + "}" : words + " ground");
    }

    /** Whether one of a solved problem's bodies is a strip of the ground. */
    public boolean isStrip(Body body) {
        return halfPlane() && !body.closed() && Window.around(List.of(body)).top() == 0;
    }

    /** Whether the medium lies within walls. */
    public boolean enclosed() {
        return enclosed;
    }

    /** Whether one of all of a solved problem's bodies is the enclosure. */
    public boolean isEnclosure(Body body, List<Body> bodies) {
        return enclosed && body.equals(bodies.get(bodies.size() - 1));
    }

    /** What kind of thing one of all of a solved problem's bodies is, in a word. */
    public String kind(Body body, List<Body> bodies) {
        if (isEnclosure(body, bodies)) {
            return "walls";
        }
        return ConditionNotation.impenetrable(body)
                ? "solid"
                : body.closed() ? "fluid" : isStrip(body) ? "strip" : "screen";
    }

    /** The angle in degrees at which a plane wave of that direction returns to where it came from. */
    public double echo(double direction) {
        double back = Math.IEEEremainder(direction + 180, 360);
        // Over a ground, a wave and its mirror image make the same scene, and the echo travels upwards.
        return halfPlane() ? Math.abs(back) : back < 0 ? back + 360 : back;
    }
}
