package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/** Computes blocks of a Galerkin matrix. It holds one thread's work space. */
final class BlockAssembler {
    private static final ThreadLocal<BlockAssembler> OWN = ThreadLocal.withInitial(BlockAssembler::new);
    /** Point pairs in one batch: enough for vector speed, few enough for the cache. */
    private static final int BATCH = 2048;

    final Cloud tests = new Cloud();
    final Strip strip = new Strip();
    private final Cloud sources = new Cloud();
    private final ClosePairs close = new ClosePairs();
    private final double[] sums = new double[2 * 48 * 48];
    private final double[] slopeSums = new double[sums.length];
    private int[] distant = new int[0];

    static BlockAssembler get() {
        return OWN.get();
    }

    void add(Selection rows, Selection columns, Media media, double tolerance, ComplexMatrix block) {
        Disc rowBounds = rows.bounds();
        Disc columnBounds = columns.bounds();
        double gap = Math.hypot(rowBounds.x() - columnBounds.x(), rowBounds.y() - columnBounds.y())
                - rowBounds.radius()
                - columnBounds.radius();
        // Where elements lie far apart for their size, few pairs come closer than this.
        double spacing = 0.2
                * Math.min(rowBounds.radius(), columnBounds.radius())
                / Math.sqrt(Math.max(rows.groups, columns.groups));
        double distance = Math.max(gap, spacing);
        tests.fill(rows, false, distance, false, tolerance, media);
        sources.fill(columns, false, distance, false, tolerance, media);
        addKinds(rows, columns, media, 0, tolerance, block);
        double mirror = rows.space.layout().mirror();
        if (mirror != 0) {
            sources.fill(columns, true, distance, false, tolerance, media);
            addKinds(rows, columns, media, mirror, tolerance, block);
        }
    }

    /** Adds the direct part if the mirror is 0, or else that of the images. */
    private void addKinds(
            Selection rows, Selection columns, Media media, double mirror, double tolerance, ComplexMatrix block) {
        for (int row = 0, rowEnd; row < rows.groups; row = rowEnd) {
            rowEnd = rows.endOfKind(row);
            for (int column = 0, columnEnd; column < columns.groups; column = columnEnd) {
                columnEnd = columns.endOfKind(column);
                Kind test = rows.kind(row);
                Kind source = columns.kind(column);
                for (int medium :
                        test.medium() == Kind.OUTER ? new int[] {Kind.OUTER} : new int[] {Kind.OUTER, test.medium()}) {
                    Layers layers = source.source(medium);
                    if (mirror != 0) {
                        layers = new Layers(
                                layers.value().times(mirror), layers.flux().times(-mirror));
                    }
                    Coupling coupling = new Coupling(
                            media.of(medium), test.test(medium), layers, test.continuous() && source.continuous());
                    ClosePairs.Run run = close.run(rows, columns, coupling, tolerance, block);
                    if (medium == Kind.OUTER && mirror == 0) {
                        addLocal(rows, row, rowEnd, columns, column, columnEnd, run);
                    }
                    if (!coupling.vanishes()) {
                        addCoupled(rows, row, rowEnd, columns, column, columnEnd, coupling, run, block);
                    }
                }
            }
        }
    }

    /** The jumps of the layer potentials on the face that is read, and the equation's own local term. */
    private void addLocal(
            Selection rows, int rowFrom, int rowTo, Selection columns, int from, int to, ClosePairs.Run run) {
        Unknown test = rows.kind(rowFrom).unknown();
        Layers source = columns.kind(from).unknown().source();
        Complex jump = test.test()
                .value()
                .times(source.flux())
                .minus(test.test().flux().times(source.value()))
                .times(test.face() / 2.0);
        if (jump.isZero() && test.local().isZero()) {
            return;
        }
        Space space = rows.space;
        for (int row = rowFrom, first = from; row < rowTo; row++) {
            int element = space.elementOf(rows.panel[row]);
            while (first < to && space.elementOf(columns.panel[first]) < element) {
                first++;
            }
            for (int column = first; column < to && space.elementOf(columns.panel[column]) == element; column++) {
                run.mass(
                        row,
                        column,
                        tests.element[row],
                        rows.panel[row] == columns.panel[column] ? jump.plus(test.local()) : jump);
            }
        }
    }

    private void addCoupled(
            Selection rows,
            int rowFrom,
            int rowTo,
            Selection columns,
            int from,
            int to,
            Coupling coupling,
            ClosePairs.Run run,
            ComplexMatrix block) {
        if (distant.length < columns.groups) {
            distant = new int[2 * columns.groups];
        }
        for (int row = rowFrom; row < rowTo; row++) {
            Element test = tests.element[row];
            int room = BATCH / tests.count(row);
            for (int column = from; column < to; ) {
                Samples gathered = strip.sources.clear();
                int count = 0;
                for (; column < to && gathered.count < room; column++) {
                    Element source = sources.element[column];
                    double shiftX = source.start().xFrom(test.start());
                    double shiftY = source.start().yFrom(test.start());
                    double apartX = shiftX + (source.chordX() - test.chordX()) / 2;
                    double apartY = shiftY + (source.chordY() - test.chordY()) / 2;
                    double reach = (test.length() + source.length()) / 2
                            + Math.max(tests.clearance[row], sources.clearance[column]);
                    if (apartX * apartX + apartY * apartY < reach * reach) {
                        run.pair(row, test, column, source);
                    } else {
                        distant[count++] = column;
                        gathered.addShifted(
                                sources.points,
                                sources.firstPoint[column],
                                sources.firstPoint[column + 1],
                                shiftX,
                                shiftY);
                    }
                }
                if (count > 0) {
                    strip.integrate(tests, row, rows.terms(row), coupling);
                    addStrip(rows, row, columns, count, coupling.maue(), block);
                }
            }
        }
        run.flush();
    }

    /** Integrates the strip over each of the distant groups. */
    private void addStrip(Selection rows, int row, Selection columns, int count, boolean maue, ComplexMatrix block) {
        int height = rows.terms(row);
        int firstRow = rows.firstTerm[row];
        double[] re = block.re();
        double[] im = block.im();
        for (int k = 0, offset = 0; k < count; k++) {
            int column = distant[k];
            int points = sources.count(column);
            int terms = columns.terms(column);
            int table = sources.firstValue[column];
            int width = Cloud.width(terms);
            boolean wide = terms >= Products.WORTHWHILE;
            if (wide) {
                Products products = Products.fastest((long) height * points * terms);
                products.multiply(
                        2 * height,
                        points,
                        terms,
                        strip.values,
                        offset,
                        strip.width,
                        1,
                        sources.values,
                        table,
                        width,
                        sums,
                        0);
                if (maue) {
                    products.multiply(
                            2 * height,
                            points,
                            terms,
                            strip.slopes,
                            offset,
                            strip.width,
                            1,
                            sources.slopes,
                            table,
                            width,
                            slopeSums,
                            0);
                    for (int i = 0; i < 2 * height * width; i++) {
                        sums[i] += slopeSums[i];
                    }
                }
            }
            for (int j = 0; j < terms; j++) {
                int base = columns.position[columns.firstTerm[column] + j] * block.rows();
                for (int i = 0; i < height; i++) {
                    int at = base + rows.position[firstRow + i];
                    re[at] +=
                            wide ? sums[i * width + j] : dot(i * strip.width + offset, table + j, width, points, maue);
                    im[at] += wide
                            ? sums[(height + i) * width + j]
                            : dot((height + i) * strip.width + offset, table + j, width, points, maue);
                }
            }
            offset += points;
        }
    }

    private double dot(int from, int table, int width, int points, boolean maue) {
        double sum = 0;
        for (int b = 0; b < points; b++) {
            sum += strip.values[from + b] * sources.values[table + b * width];
        }
        for (int b = 0; maue && b < points; b++) {
            sum += strip.slopes[from + b] * sources.slopes[table + b * width];
        }
        return sum;
    }
}
