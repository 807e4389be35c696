package org.helmgrid.study.axial;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Hankel;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;

/**
 * A source in three dimensions and a receiver.
 *
 * @param incident the index of the source
 * @param direct their distance in the plane
 * @param mirrored the receiver's distance in the plane from the source's image in y = 0
 * @param z how far the receiver lies along the bodies, without sign; 0 for a line
 * @param heights the sum of their heights
 * @param clearance the least sum of their distances from one body or strip; infinite if there is none
 */
record Link(int incident, double direct, double mirrored, double z, double heights, double clearance) {
    /** Chords of a curve that are this fine are near enough to bound a decay. */
    private static final int CHORDS = 32;

    /** The share of the accuracy by which a receiver's phase may be disturbed. */
    private static final double NUDGE = 1e-3;

    /** Those of all sources of one spread, by source and then by receiver. */
    static List<Link> all(StudySpec study, List<Body> bodies, Emitter.Spread spread) {
        List<Point> points = receivers(study, spread);
        List<Link> links = new ArrayList<>();
        for (int incident = 0; incident < study.emitters().size(); incident++) {
            Emitter emitter = study.emitters().get(incident);
            for (int i = 0; i < points.size() && emitter.spread() == spread; i++) {
                Point from = emitter.place();
                Point at = points.get(i);
                links.add(new Link(
                        incident,
                        from.distance(at),
                        new Point(from.x(), -from.y()).distance(at),
                        spread == Emitter.Spread.SPHERICAL
                                ? Math.abs(study.offsets().get(i))
                                : 0,
                        from.y() + at.y(),
                        bodies.stream()
                                .mapToDouble(body -> distance(from, body) + distance(at, body))
                                .min()
                                .orElse(Double.POSITIVE_INFINITY)));
            }
        }
        return links;
    }

    /** Where the solves are read. A receiver straight along z from a source lies on it in the plane, so it is moved a little aside. */
    static List<Point> receivers(StudySpec study, Emitter.Spread spread) {
        List<Point> points = new ArrayList<>(study.scene().points());
        Set<Point> sources = study.emitters().stream()
                .filter(emitter -> emitter.spread() == Emitter.Spread.SPHERICAL)
                .map(Emitter::place)
                .collect(Collectors.toSet());
        for (int i = 0; i < points.size() && spread == Emitter.Spread.SPHERICAL; i++) {
            Point at = points.get(i);
            double z = Math.abs(study.offsets().get(i));
            if (z > 0 && sources.contains(at)) {
                double highest = study.problem(study.tones()
                                .values()
                                .indexOf(Collections.max(study.tones().values())))
                        .wavenumber();
                double aside = NUDGE * study.scene().accuracy() * Math.min(z, 1 / highest);
                points.set(i, new Point(at.x() + Math.max(aside, 1024 * Math.ulp(at.norm() + z)), at.y()));
            }
        }
        return points;
    }

    private static double distance(Point point, Body body) {
        double least = Double.POSITIVE_INFINITY;
        for (Side side : body.sides()) {
            int chords = side.segment().straight() ? 1 : CHORDS;
            for (int i = 0; i < chords; i++) {
                Point start = side.segment().at((double) i / chords);
                Point end = side.segment().at((i + 1.0) / chords);
                least = Math.min(least, Line2D.ptSegDist(start.x(), start.y(), end.x(), end.y(), point.x(), point.y()));
            }
        }
        return least;
    }

    /** Whether the receiver is off the source, so that the whole field has a value. */
    boolean apart() {
        return direct > 0;
    }

    /** The wave of the source and of an image of that strength, for a wavenumber in the plane. */
    Complex inPlane(Complex k, int image) {
        return withImage(distance -> Hankel.h0(k.times(distance)).times(new Complex(0, 0.25)), image);
    }

    /** The same in three dimensions. */
    Complex inSpace(Complex wavenumber, int image) {
        return withImage(
                distance -> {
                    double slant = Math.hypot(distance, z);
                    return wavenumber.times(new Complex(0, slant)).exp().times(1 / (4 * Math.PI * slant));
                },
                image);
    }

    private Complex withImage(DoubleFunction<Complex> wave, int image) {
        if (!apart()) {
            return new Complex(Double.NaN, Double.NaN);
        }
        return image == 0
                ? wave.apply(direct)
                : wave.apply(direct).plus(wave.apply(mirrored).times(image));
    }
}
