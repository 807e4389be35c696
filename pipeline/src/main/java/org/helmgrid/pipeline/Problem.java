package org.helmgrid.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.mesh.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What to solve, at one wavenumber: Δu + κ²u = 0 around the scatterers, in the open or in an enclosure, or Laplace's equation. Lengths may be in any one
 * unit, and must be metres if a frequency or a porous layer is given. Immutable.
 */
public final class Problem {

    /** About the number of right-hand sides in a solve of a search for resonances, by which its method is chosen. */
    private static final int SEARCH_LOADS = 24;

    private final Builder values;

    private Problem(Builder values) {
        this.values = values;
    }

    /** An empty description, which needs a wavenumber, and a scatterer, an enclosure or a ground. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts as this problem. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The bodies as given, before any repair. */
    public List<Body> scatterers() {
        return Collections.unmodifiableList(values.scatterers);
    }

    /** The walls around the medium, if it is bounded. */
    public Optional<Body> enclosure() {
        return Optional.ofNullable(values.enclosure);
    }

    /** Whether some surface has a given velocity or pressure. The field is then in pascals. */
    public boolean isDriven() {
        Stream<Boundary> ofBodies = Stream.concat(values.scatterers.stream(), enclosure().stream())
                .flatMap(body -> body.sides().stream())
                .map(Side::boundary);
        return Stream.concat(ofBodies, values.strips.stream().map(GroundStrip::boundary))
                .anyMatch(Boundary::isDriven);
    }

    /** The medium's density in kg/m³, which relates velocity and pressure. */
    public double density() {
        return values.density;
    }

    /** What the field solves around the scatterers, with the air's absorption and in the plane of the section. */
    public Equation equation() {
        return values.inPlane != null ? values.inPlane : medium();
    }

    /** The equation in three dimensions. */
    Equation medium() {
        Equation nominal = nominal();
        return air().map(air ->
                        Equation.helmholtz(nominal.wavenumber().plus(new Complex(0, air.attenuation(frequency())))))
                .orElse(nominal);
    }

    /** The equation of ω/c. */
    Equation nominal() {
        if (values.frequency > 0) {
            return Equation.helmholtz(Complex.of(2 * Math.PI * values.frequency / values.soundSpeed));
        }
        if (values.equation == null && values.modes != null) {
            return Equation.helmholtz(
                    Complex.of(values.modes.real(values.soundSpeed).to()));
        }
        if (values.equation == null) {
            throw new InputException("give a wavenumber or a frequency, or choose equation: laplace");
        }
        return values.equation;
    }

    double frequency() {
        return wavenumber() * soundSpeed() / (2 * Math.PI);
    }

    /** κ = ω/c in radians per unit of length, or its magnitude if it is complex; 0 for Laplace's equation. */
    public double wavenumber() {
        return nominal().wavenumber().abs();
    }

    /** The air, if it absorbs. */
    public Optional<Air> air() {
        return Optional.ofNullable(values.air);
    }

    /** The speed of sound in m/s, which relates wavenumber and frequency. */
    public double soundSpeed() {
        return values.soundSpeed;
    }

    /** Whether anything lies along y = 0. {@code HARD} stands for every ground that is not soft: see {@link #groundCondition}. */
    public Ground ground() {
        return groundCondition()
                .map(own -> own.equals(Boundary.soft()) ? Ground.SOFT : Ground.HARD)
                .orElse(Ground.NONE);
    }

    /** What holds along y = 0, if there is a ground. */
    public Optional<Boundary> groundCondition() {
        return Optional.ofNullable(values.ground);
    }

    /** The stretches of the ground that have another condition. */
    public List<GroundStrip> groundStrips() {
        return Collections.unmodifiableList(values.strips);
    }

    /** The distance along the first axis at which the scatterers and strips repeat, if they do. */
    public OptionalDouble period() {
        return values.period;
    }

    /** Whether an open outline spans the period, so that all is solid under it. */
    public boolean hasEndlessSurface() {
        return period().stream()
                .anyMatch(length -> values.scatterers.stream().anyMatch(body -> Scene.spans(body, length)));
    }

    /** The same problem with one incident wave. */
    Problem with(Incident only) {
        Builder copy = values.copy();
        copy.incidents.clear();
        return new Problem(copy.incident(only));
    }

    /** The incident waves, each solved on its own; none for Laplace's equation. */
    public List<Incident> incidents() {
        return values.incidents.isEmpty() && !equation().isStatic()
                ? List.of(
                        isDriven() || values.enclosure != null
                                ? Incident.none()
                                : Incident.planeWave(values.period.isPresent() ? -90 : 0))
                : Collections.unmodifiableList(values.incidents);
    }

    /** The largest error allowed in each output, over that output's largest magnitude. Unused with a fixed mesh. */
    public double accuracy() {
        return values.accuracy;
    }

    /** The discretisation, if the user fixed it. */
    public Optional<MeshOptions> mesh() {
        return Optional.ofNullable(values.mesh);
    }

    /** The user's choices of solver. */
    public SolverOptions solver() {
        return values.solver;
    }

    /** The angles in degrees at which the far field is wanted: equal steps from 0, up to 180 with a ground. */
    public List<Double> farFieldAngles() {
        int count = equation().isStatic()
                ? 0
                : values.farField.orElse(values.enclosure == null && values.period.isEmpty() ? 360 : 0);
        int wanted = values.ground == null ? count : Math.min(count, count / 2 + 1);
        return IntStream.range(0, wanted).mapToObj(i -> 360.0 * i / count).toList();
    }

    /** The points at which the field is wanted to the accuracy. */
    public List<Point> points() {
        return values.points;
    }

    /** The window in which resonances are sought, if there is one. Without a wavenumber of its own, the problem has its upper end. */
    public Optional<ModeWindow> modes() {
        return Optional.ofNullable(values.modes);
    }

    /** The scene alone at one complex frequency of a search for resonances, whose largest |κ| is given. */
    Problem undriven(Complex wavenumber, double highest) {
        Builder scene = values.copy().wavenumber(wavenumber).farField(0).points(List.of());
        scene.highest = OptionalDouble.of(highest);
        scene.incidents.clear();
        scene.incidents.addAll(Collections.nCopies(SEARCH_LOADS, Incident.none()));
        return new Problem(scene);
    }

    OptionalDouble highest() {
        return values.highest;
    }

    /** Whether it has a window of modes but no wavenumber, and so can be searched but not solved. */
    public boolean isForModesOnly() {
        return values.modes != null && values.equation == null && values.frequency == 0;
    }

    /** Refuses a problem that is fit only for a search for resonances. */
    void requireSound() {
        if (isForModesOnly()) {
            throw new InputException("give a wavenumber or a frequency to solve at, or search the window of modes");
        }
        if (incidents().contains(Incident.none()) && !isDriven()) {
            throw new InputException("nothing makes a sound; give a side a velocity or a pressure, or give incident "
                    + (values.enclosure == null ? "a wave" : "a point_source"));
        }
    }

    static InputException noFarField() {
        return new InputException(
                "output.far_field: no sound leaves an enclosure, so it has no far field; ask for output.points instead");
    }

    /** Collects a problem. Each method refuses a bad value with an {@link InputException}. Not thread-safe. */
    public static final class Builder {
        private final List<Body> scatterers = new ArrayList<>();
        private final List<Incident> incidents = new ArrayList<>();
        private final List<GroundStrip> strips = new ArrayList<>();
        private @Nullable Equation equation;
        private double frequency;
        private double soundSpeed = 343;
        private @Nullable Boundary ground;
        private @Nullable Air air;
        private @Nullable Equation inPlane;
        private double accuracy = 1e-4;
        private @Nullable MeshOptions mesh;
        private SolverOptions solver = SolverOptions.automatic();
        private OptionalInt farField = OptionalInt.empty();
        private @Nullable Body enclosure;
        private OptionalDouble period = OptionalDouble.empty();
        private double density = 1.204;
        private List<Point> points = List.of();
        private @Nullable ModeWindow modes;
        private OptionalDouble highest = OptionalDouble.empty();

        private Builder() {}

        /** Adds a body with one condition, named after its place in the list. */
        public Builder scatterer(Outline outline, Boundary boundary) {
            return scatterer(Body.of("body " + (scatterers.size() + 1), outline, boundary));
        }

        /** Adds a body. */
        public Builder scatterer(Body body) {
            scatterers.add(body);
            return this;
        }

        /** Puts the medium inside a closed shape with one condition. */
        public Builder enclosure(Outline outline, Boundary boundary) {
            return enclosure(Body.of("enclosure", outline, boundary));
        }

        /** Puts the medium inside a closed shape, such as a room. There is then no far field. */
        public Builder enclosure(Body walls) {
            enclosure = walls;
            return this;
        }

        /** Sets ρ in kg/m³; 1.204 by default. */
        public Builder density(double value) {
            density = Checks.positive("density", value);
            return this;
        }

        /** Sets κ, in radians per unit of length. */
        public Builder wavenumber(double value) {
            return wavenumber(Complex.of(Checks.positive("wavenumber", value)));
        }

        /**
         * Sets a complex κ: lossy where its imaginary part is positive, and without waves where it is imaginary. It stands for
         * κ everywhere, in an admittance's iκβ and in a fluid's ratio too.
         */
        public Builder wavenumber(Complex value) {
            equation = Equation.helmholtz(value);
            frequency = 0;
            return this;
        }

        /** Sets κ = 2πf/c from a frequency in Hz. Lengths are then metres. */
        public Builder frequency(double hertz) {
            frequency = Checks.positive("frequency", hertz);
            return this;
        }

        /** Sets c in m/s; 343 by default. */
        public Builder soundSpeed(double value) {
            soundSpeed = Checks.positive("sound_speed", value);
            return this;
        }

        /** Solves Laplace's equation, for conductors that each have a {@link Boundary#potential}. */
        public Builder laplace() {
            equation = Equation.laplace();
            frequency = 0;
            return this;
        }

        /** Puts a ground along y = 0. */
        public Builder ground(Ground value) {
            ground = switch (value) {
                case NONE -> null;
                case HARD -> Boundary.hard();
                case SOFT -> Boundary.soft();
            };
            return this;
        }

        /** Puts a ground along y = 0 that is hard, soft, porous, or has an admittance: ∂u/∂y + iκβu = 0. */
        public Builder ground(Boundary value) {
            ground = value;
            return this;
        }

        /** Gives a stretch of the ground another condition. It counts as a scatterer, and must overlap no other strip. */
        public Builder groundStrip(GroundStrip strip) {
            for (GroundStrip other : strips) {
                if (strip.from() < other.to() && other.from() < strip.to()) {
                    throw new InputException(
                            "the strip from " + strip.from() + " to " + strip.to() + " overlaps that from "
                                    + other.from() + " to " + other.to() + "; let one end where the other starts");
                }
            }
            strips.add(strip);
            return this;
        }

        /**
         * Repeats the scatterers and strips along the first axis without end. An open outline that spans the period is a surface, with the
         * medium above it. The incident waves are plane, by default from straight above, and {@link Solution#diffraction} replaces the far field.
         */
        public Builder period(double value) {
            period = OptionalDouble.of(Checks.positive("period", value));
            return this;
        }

        /** Lets the air absorb: the field's κ becomes ω/c + iα. Lengths are then metres. */
        public Builder air(Air value) {
            air = value;
            return this;
        }

        /**
         * Solves for the part of a three-dimensional field that varies along the bodies as exp(iqz), given k = √(κ² − q²), its
         * wavenumber in the plane. Admittances keep their iκβ, and each fluid gets its own wavenumber for the same q.
         */
        public Builder inPlaneWavenumber(Complex value) {
            inPlane = Equation.helmholtz(value);
            return this;
        }

        /** Adds an incident wave. Without any, a plane wave travels along the first axis, unless a surface is driven. */
        public Builder incident(Incident value) {
            incidents.add(value);
            return this;
        }

        /** Sets the accuracy; 1e-4 by default. */
        public Builder accuracy(double value) {
            accuracy = Checks.fraction("accuracy", value);
            return this;
        }

        /** Fixes the discretisation. No error is then estimated. */
        public Builder mesh(MeshOptions value) {
            mesh = value;
            return this;
        }

        /** Sets the choices of solver. */
        public Builder solver(SolverOptions value) {
            solver = value;
            return this;
        }

        /** Asks for the far field at that many equal steps around the full circle; 0 for none. It is 360 by default, and 0 in an enclosure. */
        public Builder farField(int steps) {
            farField = OptionalInt.of(Checks.atLeast("output.far_field", 0, steps));
            return this;
        }

        /** Asks for the field at these points. */
        public Builder points(List<Point> value) {
            value.forEach(point -> Checks.finite("each of output.points", point));
            points = List.copyOf(value);
            return this;
        }

        /** Sets the window for {@link Helmgrid#modes}, which needs no wavenumber and no source, and ignores any. */
        public Builder modes(ModeWindow value) {
            modes = value;
            return this;
        }

        /** The problem. Its geometry is checked when it is solved. */
        public Problem build() {
            boolean bare = scatterers.isEmpty() && enclosure == null;
            if (bare && ground == null && air == null) {
                throw new InputException("there are no scatterers; give at least one");
            }
            Problem problem = new Problem(copy());
            if (problem.nominal().isStatic() && !incidents.isEmpty()) {
                throw new InputException("equation: laplace has no incident wave; remove it, or give a wavenumber");
            }
            if (problem.nominal().isStatic() && (bare || !strips.isEmpty() || inPlane != null)) {
                throw new InputException(
                        "equation: laplace needs scatterers, and knows no strips of ground and no waves along z");
            }
            if (air != null && !problem.nominal().isLossless()) {
                throw new InputException("air needs a frequency or a real wavenumber; give one, or leave air out");
            }
            if (ground == null && !strips.isEmpty()) {
                throw new InputException("ground_strips need a ground to lie in; give one");
            }
            if (ground != null && ground.isDriven()) {
                throw new InputException(
                        "ground: the whole ground cannot be driven; give the velocity or pressure to one of ground_strips");
            }
            if (enclosure != null && farField.orElse(0) > 0) {
                throw noFarField();
            }
            period.ifPresent(length -> RowChecks.require(problem, length));
            if (modes == null) {
                problem.requireSound();
            }

            return problem;
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.scatterers.addAll(scatterers);
            copy.incidents.addAll(incidents);
            copy.equation = equation;
            copy.frequency = frequency;
            copy.soundSpeed = soundSpeed;
            copy.ground = ground;
            copy.strips.addAll(strips);
            copy.air = air;
            copy.inPlane = inPlane;
            copy.accuracy = accuracy;
            copy.mesh = mesh;
            copy.solver = solver;
            copy.farField = farField;
            copy.enclosure = enclosure;
            copy.period = period;
            copy.density = density;
            copy.points = points;
            copy.modes = modes;
            return copy;
        }
    }
}
