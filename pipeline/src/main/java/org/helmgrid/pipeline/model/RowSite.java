package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Period;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.elements.Seams;
import org.helmgrid.mesh.scene.Scene;

/** What a period changes in the making of a {@link Model}. Without one, each step is the plain one. */
final class RowSite {
    /** The name of the strips that stand for a ground with an admittance. */
    static final String GROUND = "the ground";

    /** Ends that come within this share of the period meet. */
    private static final double SNAP = 2e-11;

    private RowSite() {}

    /**
     * The same problem over a floor that a row's background serves. A ground with an admittance becomes strips on a hard one, and
     * an endless surface hides any ground. Each direction has a matrix of its own, so only the first is kept.
     */
    static Setup solvable(Setup asked, Set<String> warnings) {
        if (asked.period().isEmpty()) {
            return asked;
        }
        double period = asked.period().getAsDouble();
        Optional<Boundary> floor = asked.floor();
        List<Body> strips = asked.strips();
        List<Stretch> gaps = gaps(asked, period);
        Complex robin = new Materials(asked, asked.tone(), warnings)
                .site()
                .floor()
                .map(Condition::robin)
                .orElse(Complex.ZERO);
        if (floor.isPresent() && isEndless(asked)) {

            asked.bodies().stream()
                    .filter(body -> Scene.spans(body, period))
                    .forEach(surface -> requireAboveGround(surface, period));
            strips.forEach(strip -> warnings.add(
                    strip.name() + " lies under the endless surface, so it changes nothing and is left out"));
            floor = Optional.empty();
            strips = List.of();
        } else if (!robin.isZero()) {
            Boundary ground = Boundary.admittance(
                    robin.over(asked.tone().nominal().wavenumber().times(Complex.I)));
            floor = Optional.of(Boundary.hard());
            strips = Stream.concat(
                            strips.stream()
                                    .filter(strip ->
                                            !strip.sides().get(0).boundary().equals(Boundary.hard())),
                            gaps.stream()
                                    .map(gap -> Body.of(GROUND, Shapes.polyline(gap.to(), 0, gap.from(), 0), ground)))
                    .toList();
        }
        return new Setup(
                asked.bodies(),
                asked.enclosure(),
                strips,
                asked.tone(),
                floor,
                asked.period(),
                asked.drives().subList(0, 1),
                asked.receivers(),
                asked.angles(),
                asked.controls());
    }

    static boolean isEndless(Setup setup) {
        return setup.period().stream()
                .anyMatch(period -> setup.bodies().stream().anyMatch(body -> Scene.spans(body, period)));
    }

    private static void requireAboveGround(Body surface, double period) {
        double lowest = Scene.ofRow(List.of(surface), period, false).lower().y();
        if (lowest < -SNAP * period) {
            throw new InputException(surface.name() + " reaches below the ground, to y = " + (float) lowest
                    + "; an endless surface needs no ground, so leave that out");
        }
    }

    private record Stretch(String name, double from, double to) {}

    /** What the strips leave of one period of the ground. */
    private static List<Stretch> gaps(Setup setup, double period) {
        DoubleSummaryStatistics bodies = setup.bodies().stream()
                .flatMap(body -> body.sides().stream())
                .flatMapToDouble(side -> DoubleStream.of(0, 0.25, 0.5, 0.75)
                        .map(t -> side.segment().at(t).x()))
                .summaryStatistics();
        double start = setup.strips().isEmpty()
                ? (bodies.getCount() == 0 ? 0 : bodies.getMin() + bodies.getMax() - period) / 2
                : setup.strips().get(0).sides().get(0).segment().end().x();
        List<Stretch> strips = new ArrayList<>();
        for (Body strip : setup.strips()) {
            double from = strip.sides().get(0).segment().end().x();
            double shift = period * Math.floor((from - start) / period + SNAP);
            strips.add(new Stretch(strip.name(), from - shift, from - shift + strip.length()));
        }
        strips.sort(Comparator.comparingDouble(Stretch::from));
        strips.add(new Stretch(strips.isEmpty() ? GROUND : strips.get(0).name(), start + period, start + period));
        List<Stretch> gaps = new ArrayList<>();
        Stretch before = new Stretch(GROUND, start, start);
        for (Stretch strip : strips) {
            if (strip.from() < before.to() - SNAP * period) {
                throw new InputException(before.name() + " overlaps a copy of " + strip.name()
                        + "; raise the period, or give the strips of one cell only");
            }
            if (strip.from() > before.to() + SNAP * period) {
                gaps.add(new Stretch(GROUND, before.to(), strip.from()));
            }
            before = strip;
        }
        return gaps;
    }

    /** The factor by which a row's bare ground reflects its plane wave; 0 without a period or a ground. */
    static Complex reflection(Setup setup) {
        if (setup.period().isEmpty() || setup.floor().isEmpty()) {
            return Complex.ZERO;
        }
        Layers reads = new Materials(setup, setup.tone(), new HashSet<>())
                .site()
                .floor()
                .orElseThrow()
                .reads();
        Complex rising = setup.tone()
                .inPlane()
                .wavenumber()
                .times(new Complex(0, -Math.sin(direction(setup))))
                .times(reads.flux());
        return rising.minus(reads.value()).over(rising.plus(reads.value()));
    }

    private static double direction(Setup setup) {
        return Math.toRadians(setup.drives().get(0).direction().orElseThrow() % 360);
    }

    /** The nearest frame in which the period is a power of two, so that copies of ends can meet exactly. */
    static Frame fitted(Frame frame, Setup setup) {
        return setup.period().stream()
                .mapToObj(period -> new Frame(
                        frame.centre(), Math.scalb(period, Math.getExponent(Math.sqrt(2) * frame.size() / period))))
                .findFirst()
                .orElse(frame);
    }

    static Contour contour(Geometry geometry, Frame frame, Setup setup) {
        List<Body> bodies = geometry.bodies().stream().map(frame::inward).toList();
        if (setup.period().isEmpty()) {
            return new Contour(bodies, setup.floor().isPresent());
        }
        double period = setup.period().getAsDouble() / frame.size();
        double tolerance =
                Math.max(4 * geometry.scene().tolerance() / frame.size(), 2 * SNAP * period) + frame.resolution();
        return new Contour(
                Seams.closed(bodies, period, tolerance), setup.floor().isPresent(), OptionalDouble.of(period));
    }

    /** In the frame, whose tone this is. */
    static Optional<Period> period(Setup setup, Frame frame, Tone tone) {
        return setup.period().stream()
                .mapToObj(period ->
                        new Period(period / frame.size(), tone.inPlane().wavenumber(), direction(setup)))
                .findFirst();
    }
}
