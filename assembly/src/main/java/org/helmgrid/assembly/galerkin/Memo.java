package org.helmgrid.assembly.galerkin;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.helmgrid.assembly.space.Space;

/**
 * The integrals over close pairs of panels of high degree. They cost far more than all others, a compressed matrix asks for each several times, and congruent pairs share them. Thread-safe.
 */
final class Memo {
    /** A compressed matrix tightens its tolerance from level to level, by up to about this factor in all. */
    private static final double MARGIN = 30;

    private final Map<Key, Entry> entries = new ConcurrentHashMap<>();

    private final Map<PairShape, Entry> shapes = new ConcurrentHashMap<>();
    private final double firstMargin;

    /** For a storage that reads each entry once, or else one that comes back with tighter tolerances. */
    Memo(boolean readOnce) {
        firstMargin = readOnce ? 1 : MARGIN;
    }

    /** Two panels, how many periods apart they are put, and one term of the Green's function of one region. */
    record Key(int test, int source, int turns, int sourceDegree, int region, int term) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entry(double tolerance, double[] moments) {}

    /** The moments to at least that tolerance, computed if need be. */
    double[] get(Space space, Key key, double tolerance, DoubleFunction<double[]> compute) {
        Entry entry = entries.get(key);
        if (entry == null || entry.tolerance > tolerance) {
            double tighter = tolerance / (entry == null ? firstMargin : MARGIN);
            Optional<PairShape> shape = PairShape.of(space, key, tolerance);
            Entry found = shape.map(shapes::get)
                    .filter(shared -> shared.tolerance <= tolerance)
                    .orElseGet(() -> new Entry(tighter, compute.apply(tighter)));
            shape.ifPresent(own -> shapes.put(own, found));
            entries.put(key, found);
            return found.moments;
        }
        return entry.moments;
    }
}
