package org.helmgrid.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Equation;
import org.jspecify.annotations.Nullable;

/**
 * What to solve, at one wavenumber: Δu + κ²u = 0 outside the scatterers, or Laplace's equation. Lengths may be in any one
 * unit, and must be metres if a frequency or a porous layer is given. Immutable.
 */
public final class Problem {
    private final Builder values;

    private Problem(Builder values) {
        this.values = values;
    }

    /** An empty description, which needs at least a scatterer and a wavenumber. */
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

    /** What the field solves around the scatterers. */
    public Equation equation() {
        if (values.frequency > 0) {
            return Equation.helmholtz(Complex.of(2 * Math.PI * values.frequency / values.soundSpeed));
        }
        if (values.equation == null) {
            throw new InputException("give a wavenumber or a frequency, or choose equation: laplace");
        }
        return values.equation;
    }

    /** κ in radians per unit of length, or its magnitude if it is complex; 0 for Laplace's equation. */
    public double wavenumber() {
        return equation().wavenumber().abs();
    }

    /** The speed of sound in m/s, which relates wavenumber and frequency. */
    public double soundSpeed() {
        return values.soundSpeed;
    }

    /** What lies along y = 0. */
    public Ground ground() {
        return values.ground;
    }

    /** The incident waves, each solved on its own; none for Laplace's equation. */
    public List<Incident> incidents() {
        return values.incidents.isEmpty() && !equation().isStatic()
                ? List.of(Incident.planeWave(0))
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
        int count = equation().isStatic() ? 0 : values.farField;
        int wanted = values.ground == Ground.NONE ? count : Math.min(count, count / 2 + 1);
        return IntStream.range(0, wanted).mapToObj(i -> 360.0 * i / count).toList();
    }

    /** The points at which the field is wanted to the accuracy. */
    public List<Point> points() {
        return values.points;
    }

    /** Collects a problem. Each method refuses a bad value with an {@link InputException}. Not thread-safe. */
    public static final class Builder {
        private final List<Body> scatterers = new ArrayList<>();
        private final List<Incident> incidents = new ArrayList<>();
        private @Nullable Equation equation;
        private double frequency;
        private double soundSpeed = 343;
        private Ground ground = Ground.NONE;
        private double accuracy = 1e-4;
        private @Nullable MeshOptions mesh;
        private SolverOptions solver = SolverOptions.automatic();
        private int farField = 360;
        private List<Point> points = List.of();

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
            ground = value;
            return this;
        }

        /** Adds an incident wave. Without any, a plane wave travels along the first axis. */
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

        /** Asks for the far field at that many equal steps around the full circle; 360 by default, 0 for none. */
        public Builder farField(int steps) {
            farField = Checks.atLeast("output.far_field", 0, steps);
            return this;
        }

        /** Asks for the field at these points. */
        public Builder points(List<Point> value) {
            value.forEach(point -> Checks.finite("each of output.points", point));
            points = List.copyOf(value);
            return this;
        }

        /** The problem. Its geometry is checked when it is solved. */
        public Problem build() {
            if (scatterers.isEmpty()) {
                throw new InputException("there are no scatterers; give at least one");
            }
            Problem problem = new Problem(copy());
            if (problem.equation().isStatic() && !incidents.isEmpty()) {
                throw new InputException("equation: laplace has no incident wave; remove it, or give a wavenumber");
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
            copy.accuracy = accuracy;
            copy.mesh = mesh;
            copy.solver = solver;
            copy.farField = farField;
            copy.points = points;
            return copy;
        }
    }
}
