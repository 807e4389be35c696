package org.helmgrid.pipeline.field;

import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Period;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.potential.RowField;
import org.helmgrid.pipeline.model.Model;
import org.jspecify.annotations.Nullable;

/** The solved field of a row, in the user's coordinates: at points in any cell, and as the orders that leave it. Thread-safe. */
public final class RowWaves {
    private final Model model;
    private final Period period;
    private final RowField field;
    private final double tolerance;
    private @Nullable List<Outgoing> orders;

    /**
     * A plane wave that leaves the row.
     *
     * @param side 1 if it goes up, and −1 if it goes down
     * @param order m
     * @param angle the direction in which it travels, in degrees from 0 to 360
     * @param amplitude its value at the user's origin
     * @param efficiency its share of the incident power
     * @param reflected whether it leaves on the side from which the incident wave comes
     */
    public record Outgoing(
            int side, int order, double angle, Complex amplitude, double efficiency, boolean reflected) {}

    /** From layers with a column for each of the {@link Excitation}'s. */
    RowWaves(Model model, List<Density> solved, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        period = model.site().period().orElseThrow();
        field = new RowField(solved, model.regions().main(), tolerance);
    }

    List<Density> layers() {
        return field.layers();
    }

    /** What the layers radiate in a region, at a user's points. */
    ComplexMatrix at(int region, List<Point> points, double sumTolerance, Workers workers) {
        List<Point> inCell = points.stream().map(model.scene()::inCell).toList();
        ComplexMatrix sum = field.at(
                region,
                model.regions(sumTolerance).of(region),
                inCell.stream().map(model.frame()::inward).toList(),
                sumTolerance,
                model.frame().resolution(),
                workers);
        for (int i = 0; i < points.size(); i++) {
            double shift =
                    (points.get(i).x() - inCell.get(i).x()) / model.frame().size();
            sum.set(
                    i,
                    0,
                    sum.get(i, 0)
                            .times(period.along(0).times(new Complex(0, shift)).exp()));
        }
        return sum;
    }

    /** The orders that travel, with the incident wave and its reflection: those that go up and then those that go down, each by rising order. */
    public synchronized List<Outgoing> orders() {
        if (orders == null) {
            List<RowField.RayleighTerm> travelling = field.orders(2 * model.wavenumber(), tolerance).stream()
                    .filter(term -> term.across().re() > term.across().im())
                    .toList();
            boolean opaque = model.site().hasFloor() || model.geometry().isEndless();
            orders = (opaque ? Stream.of(1) : Stream.of(1, -1))
                    .flatMap(side -> travelling.stream().map(term -> outgoing(term, side)))
                    .toList();
        }
        return orders;
    }

    private Outgoing outgoing(RowField.RayleighTerm term, int side) {
        Point centre = model.frame().centre().times(1 / model.frame().size());
        Complex phase = term.along().times(centre.x()).plus(term.across().times(side * centre.y()));
        Complex amplitude = (side > 0 ? term.above() : term.below())
                .times(phase.times(new Complex(0, -1)).exp());
        for (Echo.Ray ray : model.regions().main().rays(period.direction())) {
            if (term.number() == 0 && side * Math.sin(ray.direction()) > 0) {
                amplitude = amplitude.plus(ray.amplitude());
            }
        }
        double angle = Math.toDegrees(
                Math.atan2(side * term.across().re(), term.along().re()));
        double rising = Math.signum(Math.sin(period.direction()));
        double flux = flux(term.across(), side, side) / flux(period.across(0, period.wavenumber()), rising, -rising);
        return new Outgoing(
                side,
                term.number(),
                angle < 0 ? angle + 360 : angle,
                amplitude,
                Math.pow(amplitude.abs(), 2) * flux,
                side * Math.sin(period.direction()) < 0);
    }

    /** The power of a wave of amplitude 1 that goes up (1) or down (−1), at the row's top (1) or bottom (−1). Only a lossy medium tells them apart. */
    private double flux(Complex across, double heading, double face) {
        double height = (face > 0 ? model.geometry().upper() : model.geometry().lower()).y()
                / model.frame().size();
        return across.re() * Math.exp(-2 * across.im() * heading * height);
    }

    /** The share of the incident power that leaves on its own side, or on the other. */
    public double power(boolean reflected) {
        return orders().stream()
                .filter(wave -> wave.reflected() == reflected)
                .mapToDouble(Outgoing::efficiency)
                .sum();
    }

    /** About what an amplitude would be if nothing in it cancelled. */
    public double scale() {
        double least = orders().stream()
                .mapToDouble(wave ->
                        period.divisor(wave.order(), period.wavenumber()).abs())
                .min()
                .orElseThrow();
        return layers().stream()
                        .mapToDouble(layer -> layer.strength(0, model.wavenumber()))
                        .sum()
                / (2 * period.length() * least);
    }
}
