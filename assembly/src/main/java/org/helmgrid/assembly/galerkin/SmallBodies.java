package org.helmgrid.assembly.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/**
 * Computes the entries between small bodies that lie apart from their harmonics, in a fraction of the time of quadrature. By
 * Graf's theorem g(|x − y|) = Σ Rₙ(x − a)·S₋ₙ₋ₘ(a − b)·Rₘ(b − y), with the {@link Harmonics} about the centres a and b. Thread-safe.
 */
final class SmallBodies {
    /** Fewer bodies, or larger ones, would not repay their harmonics. */
    private static final int FEWEST = 8;

    private static final int MOST_FUNCTIONS = 200;

    /** The range of |k| times the radius. Below it high harmonics overflow, and above it too few are kept. */
    private static final double LEAST_PHASE = 0.01;

    private static final double MOST_PHASE = 6;

    /** A body's radius must be below this share of the distance from its centre to the other body. */
    private static final double SEPARATION = 0.45;

    private final Green green;
    private final VectorSwitch<Products> products;
    private final List<SmallBody> bodies = new ArrayList<>();

    /** For each function its body's number, or −1. */
    private final int[] bodyOf;

    /** Computes a block by quadrature. */
    interface Quadrature {
        ComplexMatrix block(int[] rows, int[] columns);
    }

    private SmallBodies(Space space, Green green, VectorSwitch<Products> products) {
        this.green = green;
        this.products = products;
        bodyOf = new int[space.size()];
        Arrays.fill(bodyOf, -1);
        List<Element> elements = space.elements();
        for (int from = 0, to = 1, function = 0; from < elements.size(); from = to++) {
            while (to < elements.size()
                    && elements.get(to - 1).end().meets(elements.get(to).start())) {
                to++;
            }
            int first = function;
            while (function < space.size() && space.panel(function, 0) < space.firstPanel(to)) {
                function++;
            }
            if (function - first <= MOST_FUNCTIONS) {
                consider(space, space.firstPanel(from), space.firstPanel(to), IntStream.range(first, function));
            }
        }
    }

    /** Those of a space, if it has enough of them. */
    static Optional<SmallBodies> of(Space space, Regions regions, VectorSwitch<Products> products) {
        return regions.travelAsPlaneWaves() && space.elements().size() > FEWEST
                ? Optional.of(new SmallBodies(space, regions.main(), products))
                        .filter(found -> found.bodies.size() >= FEWEST)
                : Optional.empty();
    }

    private void consider(Space space, int firstPanel, int endPanel, IntStream candidates) {
        int[] functions = candidates
                .filter(i -> IntStream.range(0, space.terms(i))
                        .map(term -> space.panel(i, term))
                        .allMatch(panel -> panel >= firstPanel && panel < endPanel))
                .toArray();
        if (functions.length == 0) {
            return;
        }
        int back = space.kind(firstPanel).back();
        Disc disc = enclosure(IntStream.range(firstPanel, endPanel)
                .mapToObj(space::element)
                .distinct()
                .toList());
        Complex phase = green.free().wavenumber().times(disc.radius());
        if (phase.abs() >= LEAST_PHASE
                && phase.abs() <= MOST_PHASE
                && phase.im() <= 1
                && IntStream.range(firstPanel, endPanel)
                        .mapToObj(space::kind)
                        .allMatch(kind -> kind.front() == Regions.MAIN && kind.back() == back && !kind.uniform())) {
            Arrays.stream(functions).forEach(function -> bodyOf[function] = bodies.size());
            bodies.add(new SmallBody(space, green.free(), functions, disc, back));
        }
    }

    /** A close disc, from points along the elements and how far those can bulge between them. */
    private static Disc enclosure(List<Element> elements) {
        int steps = 8;
        List<Point> points = elements.stream()
                .flatMap(element -> IntStream.rangeClosed(0, steps).mapToObj(i -> element.at((double) i / steps)))
                .toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        Point centre = new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
        double bulge = elements.stream().mapToDouble(Element::bulge).max().orElseThrow() / steps;
        return new Disc(
                centre.x(),
                centre.y(),
                points.stream()
                                .mapToDouble(point -> point.minus(centre).norm())
                                .max()
                                .orElseThrow()
                        + bulge);
    }

    /** Some functions of a list that belong to one body, or to none. */
    private static final class Part {
        final int body;
        final int[] positions;
        final int[] functions;

        Part(int body, int[] positions, int[] list) {
            this.body = body;
            this.positions = positions;
            functions = Arrays.stream(positions).map(i -> list[i]).toArray();
        }
    }

    private List<Part> parts(int[] functions) {
        long[] keys = new long[functions.length];
        Arrays.setAll(keys, i -> ((long) bodyOf[functions[i]] << Integer.SIZE) + i);
        Arrays.sort(keys);
        List<Part> parts = new ArrayList<>();
        for (int from = 0, to = 1; from < keys.length; from = to++) {
            while (to < keys.length && keys[to] >> Integer.SIZE == keys[from] >> Integer.SIZE) {
                to++;
            }
            parts.add(new Part(
                    (int) (keys[from] >> Integer.SIZE),
                    Arrays.stream(keys, from, to).mapToInt(key -> (int) key).toArray(),
                    functions));
        }
        return parts;
    }

    /** A block of the matrix, of which the quadrature computes what lies close. */
    ComplexMatrix block(int[] rows, int[] columns, double tolerance, Quadrature quadrature) {
        List<Part> tests = parts(rows);
        List<Part> sources = parts(columns);
        if (tests.size() + sources.size() == 2 && tests.get(0).body == sources.get(0).body) {
            return quadrature.block(rows, columns);
        }
        ComplexMatrix block = new ComplexMatrix(rows.length, columns.length);
        BodyPairs pairs = new BodyPairs(green, tolerance, products.get(10L * rows.length * columns.length));
        for (Part source : sources) {
            IntStream.Builder close = IntStream.builder();
            if (source.body >= 0) {
                pairs.from(bodies.get(source.body), source.functions, source.positions);
            }
            for (Part test : tests) {
                if (!apart(test, source) || !pairs.add(bodies.get(test.body), test.functions, test.positions, block)) {
                    Arrays.stream(test.positions).forEach(close);
                }
            }
            int[] positions = close.build().toArray();
            ComplexMatrix rest =
                    quadrature.block(Arrays.stream(positions).map(i -> rows[i]).toArray(), source.functions);
            for (int j = 0; j < rest.columns(); j++) {
                for (int i = 0; i < positions.length; i++) {
                    block.set(positions[i], source.positions[j], rest.get(i, j));
                }
            }
        }
        return block;
    }

    private boolean apart(Part test, Part source) {
        if (test.body < 0 || source.body < 0) {
            return false;
        }
        SmallBody a = bodies.get(test.body);
        SmallBody b = bodies.get(source.body);
        double distance = new Complex(a.disc.x() - b.disc.x(), a.disc.y() - b.disc.y()).abs();
        return (a.back == Kind.NOWHERE || a.back != b.back)
                && a.disc.radius() <= SEPARATION * (distance - b.disc.radius())
                && b.disc.radius() <= SEPARATION * (distance - a.disc.radius());
    }
}
