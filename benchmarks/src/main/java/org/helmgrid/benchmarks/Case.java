package org.helmgrid.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;

/** A scene at one wavenumber. */
record Case(Shape shape, double wavenumber) {
    /** Those in which the way from geometry to far field is compared with other programs. */
    static List<Case> compared(Bench bench) {
        return Stream.of(
                        new Case(Shape.CIRCLE, 10),
                        new Case(Shape.CIRCLE, 200),
                        new Case(Shape.SQUARE, 10.2),
                        new Case(Shape.SQUARE, 50.4),
                        new Case(Shape.SQUARE, 500),
                        new Case(Shape.KITE, 5),
                        new Case(Shape.KITE, 100))
                .filter(each -> !bench.small() || each.wavenumber < 20)
                .toList();
    }

    /** Builds the geometry, and solves to that accuracy. */
    Bench.Result solve(Bench bench, double accuracy) {
        return bench.solve(shape.at(wavenumber).accuracy(accuracy).build());
    }

    List<Complex> reference(Bench bench) {
        return bench.reference(shape, wavenumber);
    }

    String label() {
        return shape.label() + ", κ = " + wavenumber;
    }
}
