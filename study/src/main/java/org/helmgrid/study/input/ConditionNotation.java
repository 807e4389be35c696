package org.helmgrid.study.input;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.study.text.Numbers;

/** Reads boundary conditions, and writes them back in the same notation. No other file of a study tests their kind. */
public final class ConditionNotation {
    /** Allows for an admittance of up to 2.8, which a porous layer nears only at the resonance of a very open material. */
    private static final double POROUS_SLOWNESS = 3;

    private ConditionNotation() {}

    static Boundary read(KeyValue field, Attachments attachments) {
        if (!field.isMapping()) {
            return word(field);
        }
        Section keys =
                field.section("admittance", "flow_resistivity", "thickness", "fluid", "porous", "velocity", "pressure");
        String kind = keys.has("velocity")
                ? keys.oneOf("velocity", "flow_resistivity", "fluid", "porous", "pressure")
                : keys.oneOf("admittance", "flow_resistivity", "fluid", "porous", "velocity", "pressure");
        if (!kind.equals("flow_resistivity")) {
            keys.forbid("belongs with flow_resistivity; remove it", "thickness");
        }
        KeyValue value = keys.required(kind);
        return switch (kind) {
            case "velocity" ->
                new Boundary.Vibrating(
                        motion(value, attachments),
                        keys.optional("admittance").map(KeyValue::complex).orElse(Complex.ZERO));
            case "pressure" -> Boundary.pressure(value.complex());
            case "porous" ->
                Boundary.porous(value.section("flow_resistivity")
                        .required("flow_resistivity")
                        .positive());
            case "fluid" -> fluid(value);
            default -> reacting(keys);
        };
    }

    private static Boundary word(KeyValue field) {
        return switch (field.isList() || field.isBlank() ? "" : field.text().toLowerCase(Locale.ROOT)) {
            case "soft" -> Boundary.soft();
            case "hard" -> Boundary.hard();
            default ->
                throw field.expected(
                        "soft, hard, {admittance: [re, im]}, {flow_resistivity: R, thickness: D}, {velocity: V}, {pressure: P}, {porous: {flow_resistivity: R}} or {fluid: {sound_speed_ratio: C, density_ratio: D}}");
        };
    }

    private static Motion motion(KeyValue field, Attachments attachments) {
        if (!field.isMapping()) {
            return new Motion.Normal(field.complex());
        }
        Section keys = field.section("x", "y", "file");
        if (keys.has("file")) {
            keys.forbid("contradicts 'file'; keep one of them", "x", "y");
            return attachments.velocities(keys.required("file"));
        }
        if (!keys.has("x") && !keys.has("y")) {
            throw field.error("needs x and y, or file; or give a number or [re, im] for the normal velocity");
        }
        return new Motion.Rigid(
                keys.optional("x").map(KeyValue::complex).orElse(Complex.ZERO),
                keys.optional("y").map(KeyValue::complex).orElse(Complex.ZERO));
    }

    private static Boundary fluid(KeyValue field) {
        Section keys = field.section("sound_speed_ratio", "density_ratio");
        Complex speed = keys.required("sound_speed_ratio").complex();
        double density = keys.required("density_ratio").positive();
        return field.located(() -> new Boundary.Fluid(speed, density));
    }

    /** What lies along y = 0, if anything. */
    static Optional<Boundary> ground(KeyValue field) {
        if (!field.isMapping()) {
            return field.word("hard", "soft", "none").equals("none") ? Optional.empty() : Optional.of(word(field));
        }
        Boundary ground = reacting(field.section("admittance", "flow_resistivity", "thickness"));
        if (ground instanceof Boundary.Admittance admittance
                && admittance.value().re() < 0) {
            throw field.error(
                    "has an admittance with a negative real part, so it gives energy. With the time factor exp(-iwt) a ground absorbs where Re beta > 0; change that sign");
        }
        return Optional.of(ground);
    }

    /** An admittance, given as such or by a porous layer. */
    private static Boundary reacting(Section keys) {
        if (keys.oneOf("admittance", "flow_resistivity").equals("admittance")) {
            keys.forbid("belongs with flow_resistivity; remove it", "thickness");
            return new Boundary.Admittance(keys.required("admittance").complex());
        }
        double resistivity = keys.required("flow_resistivity").positive();
        return keys.optional("thickness")
                .map(depth -> Boundary.porousLayer(resistivity, depth.positive()))
                .orElseGet(() -> Boundary.porousHalfSpace(resistivity));
    }

    /** Whether a condition is hard or soft, and so the same at every frequency. */
    public static boolean perfect(Boundary boundary) {
        return boundary instanceof Boundary.Hard || boundary instanceof Boundary.Soft;
    }

    /** A bound on the wavenumber of any wave that runs along a flat surface with this condition, over that of the medium. */
    public static double slowness(Boundary boundary) {
        if (boundary instanceof Boundary.Admittance admittance) {
            return Math.hypot(1, admittance.value().abs());
        }
        if (boundary instanceof Boundary.Fluid fluid) {
            return Math.max(1, 1 / fluid.soundSpeedRatio().abs());
        }
        return perfect(boundary) ? 1 : POROUS_SLOWNESS;
    }

    /**
     * Whether such waves may be slower than the medium's and yet die no faster, so that they carry sound where the medium's own cannot.
     * That takes an admittance that is more spring than damper, which a porous half-space never is.
     */
    public static boolean guides(Boundary boundary) {
        if (boundary instanceof Boundary.Admittance admittance) {
            return -admittance.value().im() > admittance.value().re();
        }
        return boundary instanceof Boundary.PorousLayer layer
                ? Double.isFinite(layer.thickness())
                : boundary.isPenetrable();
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
            return "flow_resistivity: " + Numbers.exact(layer.flowResistivity())
                    + (Double.isFinite(layer.thickness()) ? ", thickness: " + Numbers.exact(layer.thickness()) : "");
        }
        if (boundary instanceof Boundary.Fluid fluid) {
            return "fluid: {sound_speed_ratio: " + complex(fluid.soundSpeedRatio()) + ", density_ratio: "
                    + Numbers.exact(fluid.densityRatio()) + "}";
        }
        if (boundary instanceof Boundary.Potential potential) {
            return "potential: " + Numbers.exact(potential.value());
        }
        if (boundary instanceof Boundary.Porous porous) {
            return "porous: {flow_resistivity: " + Numbers.exact(porous.flowResistivity()) + "}";
        }
        if (boundary instanceof Boundary.Vibrating surface) {
            return "velocity: " + describe(surface.motion())
                    + (surface.admittance().isZero() ? "" : ", admittance: " + complex(surface.admittance()));
        }
        if (boundary instanceof Boundary.Pressure pressure) {
            return "pressure: " + complex(pressure.value());
        }
        return boundary instanceof Boundary.Hard ? "hard" : "soft";
    }

    private static String describe(Motion motion) {
        if (motion instanceof Motion.Rigid rigid) {
            return "{x: " + complex(rigid.x()) + ", y: " + complex(rigid.y()) + "}";
        }
        return motion instanceof Motion.Table table
                ? "{file: " + table.source().replaceFirst(".*[/\\\\]", "") + "}"
                : complex(((Motion.Normal) motion).velocity());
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

    /** Whether a wave much slower than sound may run along or behind a surface, with little loss. */
    public static boolean carriesSlowWaves(Boundary boundary) {
        return boundary.isPenetrable()
                || (boundary instanceof Boundary.Admittance wall
                        && -wall.value().im() > Math.max(0.5, 5 * wall.value().re()));
    }
}
