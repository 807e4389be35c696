package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;

/** The condition on a scatterer's surface, for the total field u and the normal n into the fluid. Immutable. */
public sealed interface Boundary {
    /** Sound-soft: u = 0. */
    static Boundary soft() {
        return new Soft();
    }

    /** Sound-hard: ∂u/∂n = 0. */
    static Boundary hard() {
        return new Hard();
    }

    /** Locally reacting: ∂u/∂n + iκβu = 0 with β = ρc/Z = re + i·im. It absorbs where re &gt; 0. */
    static Boundary admittance(double re, double im) {
        return new Admittance(new Complex(re, im));
    }

    /** Locally reacting: ∂u/∂n + iκβu = 0 with β = ρc/Z. It absorbs where Re β &gt; 0. */
    static Boundary admittance(Complex value) {
        return new Admittance(value);
    }

    /** A porous layer on a hard backing, by Miki's model: flow resistivity in Pa·s/m², thickness in metres. */
    static Boundary porousLayer(double flowResistivity, double thickness) {
        return new PorousLayer(flowResistivity, thickness);
    }

    /** The surface of a porous material too deep to send anything back, by Miki's model: flow resistivity in Pa·s/m². */
    static Boundary porousHalfSpace(double flowResistivity) {
        return new PorousLayer(flowResistivity, Double.POSITIVE_INFINITY);
    }

    /** A penetrable body. Both ratios are inside over outside. */
    static Boundary fluid(double soundSpeedRatio, double densityRatio) {
        return new Fluid(Complex.of(soundSpeedRatio), densityRatio);
    }

    /** A penetrable body of porous material, by Miki's model: flow resistivity in Pa·s/m². */
    static Boundary porous(double flowResistivity) {
        return new Porous(flowResistivity);
    }

    /** A hard surface that vibrates along n, with that peak velocity in m/s. The field is then in pascals. */
    static Boundary velocity(double normal) {
        return velocity(new Motion.Normal(Complex.of(normal)));
    }

    /** A hard surface that vibrates so. The field is then in pascals. */
    static Boundary velocity(Motion motion) {
        return new Vibrating(motion, Complex.ZERO);
    }

    /** A surface on which u has that peak value, in pascals. */
    static Boundary pressure(Complex value) {
        return new Pressure(value);
    }

    /** A conductor at that potential, for Laplace's equation. */
    static Boundary potential(double value) {
        return new Potential(value);
    }

    /** Whether the field continues into the body. */
    default boolean isPenetrable() {
        return this instanceof Fluid || this instanceof Porous;
    }

    /** Whether it makes sound of its own, by a given velocity or pressure. */
    default boolean isDriven() {
        return this instanceof Vibrating || this instanceof Pressure;
    }

    /** Whether it is a conductor's, which no other may touch. */
    default boolean isConductor() {
        return this instanceof Potential;
    }

    private static void require(boolean holds, String rule, Object value) {
        if (!holds) {
            throw new InputException(rule + ", not " + value);
        }
    }

    private static void requirePositive(String name, double value) {
        require(value > 0 && Double.isFinite(value), name + " must be a positive number", value);
    }

    /** u = 0. */
    record Soft() implements Boundary {}

    /** ∂u/∂n = 0. */
    record Hard() implements Boundary {}

    /**
     * ∂u/∂n + iκβu = 0.
     *
     * @param value β = ρc/Z, without unit
     */
    record Admittance(Complex value) implements Boundary {
        /** Refuses a value that is not finite. */
        public Admittance {
            require(value.isFinite(), "admittance must be finite", value);
        }
    }

    /**
     * A porous layer on a hard backing, in air.
     *
     * @param flowResistivity in Pa·s/m²
     * @param thickness in metres; infinite for a half-space
     */
    record PorousLayer(double flowResistivity, double thickness) implements Boundary {
        /** Refuses values that are not positive. */
        public PorousLayer {
            requirePositive("flow_resistivity", flowResistivity);
            require(thickness > 0, "thickness must be a positive number", thickness);
        }
    }

    /**
     * A penetrable body: u and (1/ρ)∂u/∂n are continuous.
     *
     * @param soundSpeedRatio inside over outside; a negative imaginary part absorbs
     * @param densityRatio inside over outside
     */
    record Fluid(Complex soundSpeedRatio, double densityRatio) implements Boundary {
        /** Refuses ratios that are not positive, and a medium that amplifies. */
        public Fluid {
            requirePositive("sound_speed_ratio", soundSpeedRatio.re());
            requirePositive("density_ratio", densityRatio);
            require(
                    soundSpeedRatio.isFinite() && soundSpeedRatio.im() <= 0,
                    "with the time factor exp(-iwt) a lossy fluid's sound_speed_ratio has a negative imaginary part",
                    soundSpeedRatio.im());
        }
    }

    /**
     * A conductor.
     *
     * @param value its potential
     */
    record Potential(double value) implements Boundary {
        /** Refuses a value that is not finite. */
        public Potential {
            require(Double.isFinite(value), "potential must be finite", value);
        }
    }

    /**
     * A penetrable body whose speed and density follow Miki's model, in air.
     *
     * @param flowResistivity in Pa·s/m²
     */
    record Porous(double flowResistivity) implements Boundary {
        /** Refuses a value that is not positive. */
        public Porous {
            requirePositive("flow_resistivity", flowResistivity);
        }
    }

    /**
     * ∂u/∂n + iκβu = iκρc·v.
     *
     * @param motion gives the surface's velocity v along n
     * @param admittance β, which is zero for a hard surface
     */
    record Vibrating(Motion motion, Complex admittance) implements Boundary {
        /** Refuses an admittance that is not finite. */
        public Vibrating {
            require(admittance.isFinite(), "admittance must be finite", admittance);
        }
    }

    /**
     * u is given.
     *
     * @param value its peak amplitude, in pascals
     */
    record Pressure(Complex value) implements Boundary {
        /** Refuses a value that is not finite. */
        public Pressure {
            require(value.isFinite(), "pressure must be finite", value);
        }
    }
}
