package org.helmgrid.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.MeshOptions;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;

/** The sound-soft scenes that are measured. */
enum Shape {
    SQUARE,
    CIRCLE,
    KITE,
    SCREEN,
    /** A polygon of diameter about 1 whose 1,024 vertices are displaced at random, by about their spacing. */
    ROUGH,
    /** 100 ellipses of random size and place, one in each cell of a grid on the unit square. */
    BODIES;

    private static final String KITE_X = "cos(t) + 0.65*cos(2*t) - 0.65";
    private static final String KITE_Y = "1.5*sin(t)";

    /** The scene under a plane wave along the first axis, or, for a wavenumber of 0, as conductors. */
    Problem.Builder at(double wavenumber) {
        Problem.Builder builder = Problem.builder();
        for (Outline outline : outlines()) {
            builder.scatterer(outline, wavenumber == 0 ? Boundary.potential(1) : Boundary.soft());
        }
        return wavenumber == 0 ? builder.laplace() : builder.wavenumber(wavenumber);
    }

    /** The single layer equation with that many constant elements. */
    Problem uniform(double wavenumber, int elements, SolverOptions options) {
        return at(wavenumber)
                .mesh(MeshOptions.ofElements(elements))
                .solver(options.with(Service.FORMULATION, "single-layer"))
                .build();
    }

    /** The start of a problem file for the scene, without plots. */
    String problemFile() {
        String scatterer = switch (this) {
            case SQUARE -> "polygon: [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]]";
            case CIRCLE -> "circle: {center: [0, 0], radius: 1}";
            case KITE -> "curve: {x: '" + KITE_X + "', y: '" + KITE_Y + "'}";
            case SCREEN, ROUGH, BODIES -> throw new IllegalArgumentException("no command measures " + label());
        };
        return "scatterers: [{" + scatterer + "}]\noutput: {plots: false}\n";
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private List<Outline> outlines() {
        return switch (this) {
            case SQUARE -> List.of(Shapes.polygon(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5));
            case CIRCLE -> List.of(Shapes.circle(0, 0, 1));
            case KITE -> List.of(Shapes.curve(KITE_X, KITE_Y, 0, 2 * Math.PI));
            case SCREEN -> List.of(Shapes.polyline(0, -1, 0, 1));
            case ROUGH -> List.of(rough(new Random(1)));
            case BODIES -> ellipses(new Random(1));
        };
    }

    private static Outline rough(Random random) {
        List<Point> vertices = new ArrayList<>();
        for (int i = 0; i < 1024; i++) {
            double angle = 2 * Math.PI * i / 1024;
            double radius = 0.5 + 0.05 * Math.cos(5 * angle) + 0.003 * random.nextDouble();
            vertices.add(new Point(radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return Shapes.polygon(vertices);
    }

    private static List<Outline> ellipses(Random random) {
        List<Outline> outlines = new ArrayList<>();
        for (int row = 0; row < 10; row++) {
            for (int column = 0; column < 10; column++) {
                outlines.add(Shapes.ellipse(
                        0.1 * column - 0.45 + random.nextDouble(-0.01, 0.01),
                        0.1 * row - 0.45 + random.nextDouble(-0.01, 0.01),
                        random.nextDouble(0.015, 0.035),
                        random.nextDouble(0.015, 0.035)));
            }
        }
        return outlines;
    }
}
