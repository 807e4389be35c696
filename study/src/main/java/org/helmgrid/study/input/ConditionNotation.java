package org.helmgrid.study.input;

import java.util.Locale;
import java.util.stream.Collectors;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.study.text.Numbers;

/** Reads boundary conditions, and writes them back in the same notation. No other file of a study tests their kind. */
public final class ConditionNotation {
    private ConditionNotation() {}

    static Boundary read(KeyValue field) {
        if (!field.isMapping()) {
            String word = field.isList() || field.isBlank() ? "" : field.text().toLowerCase(Locale.ROOT);
            return switch (word) {
                case "soft" -> Boundary.soft();
                case "hard" -> Boundary.hard();
                default ->
                    throw field.expected(
                            "soft, hard, {admittance: [re, im]}, {flow_resistivity: R, thickness: D} or {fluid: {sound_speed_ratio: C, density_ratio: D}}");
            };
        }
        Section keys = field.section("admittance", "flow_resistivity", "thickness", "fluid");
        String kind = keys.oneOf("admittance", "flow_resistivity", "fluid");
        if (kind.equals("flow_resistivity")) {
            return Boundary.porousLayer(
                    keys.required(kind).positive(), keys.required("thickness").positive());
        }
        keys.forbid("belongs with flow_resistivity; remove it", "thickness");
        if (kind.equals("admittance")) {
            return new Boundary.Admittance(keys.required(kind).complex());
        }
        Section fluid = keys.required(kind).section("sound_speed_ratio", "density_ratio");
        Complex speed = fluid.required("sound_speed_ratio").complex();
        double density = fluid.required("density_ratio").positive();
        return field.located(() -> new Boundary.Fluid(speed, density));
    }

    /** A body's condition as a problem file would give it; several different ones are joined by semicolons. */
    public static String describe(Body body) {
        return body.sides().stream()
                .map(Side::boundary)
                .distinct()
                .map(ConditionNotation::describe)
                .collect(Collectors.joining("; "));
    }

    /** A condition as a problem file would give it. */
    public static String describe(Boundary boundary) {
        if (boundary instanceof Boundary.Admittance admittance) {
            return "admittance: " + complex(admittance.value());
        }
        if (boundary instanceof Boundary.PorousLayer layer) {
            return "flow_resistivity: " + Numbers.exact(layer.flowResistivity()) + ", thickness: "
                    + Numbers.exact(layer.thickness());
        }
        if (boundary instanceof Boundary.Fluid fluid) {
            return "fluid: {sound_speed_ratio: " + complex(fluid.soundSpeedRatio()) + ", density_ratio: "
                    + Numbers.exact(fluid.densityRatio()) + "}";
        }
        if (boundary instanceof Boundary.Potential potential) {
            return "potential: " + Numbers.exact(potential.value());
        }
        return boundary instanceof Boundary.Hard ? "hard" : "soft";
    }

    /** Whether a body is closed, and no wave enters it. */
    public static boolean impenetrable(Body body) {
        return body.closed() && !body.sides().get(0).boundary().isPenetrable();
    }

    private static String complex(Complex value) {
        return value.im() == 0
                ? Numbers.exact(value.re())
                : "[" + Numbers.exact(value.re()) + ", " + Numbers.exact(value.im()) + "]";
    }
}
