package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/** Computes blocks of a Galerkin matrix. It holds one thread's work space. */
final class BlockAssembler {
    private static final ThreadLocal<BlockAssembler> OWN = ThreadLocal.withInitial(BlockAssembler::new);

    final DistantPairs distant = new DistantPairs();
    private final ClosePairs close = new ClosePairs();

    static BlockAssembler get() {
        return OWN.get();
    }

    private interface Step {
        void take(Range rows, Range columns, Coupling coupling, ClosePairs.Run run);
    }

    void add(Request request) {
        Selection rows = request.rows();
        Selection columns = request.columns();
        Disc rowBounds = rows.bounds();
        Disc columnBounds = request.symmetric() ? rowBounds : columns.bounds();
        double gap = new Complex(rowBounds.x() - columnBounds.x(), rowBounds.y() - columnBounds.y()).abs()
                - rowBounds.radius()
                - columnBounds.radius();
        // Where elements lie far apart for their size, few pairs come closer than this.
        double spacing = 0.2
                * Math.min(rowBounds.radius(), columnBounds.radius())
                / Math.sqrt(Math.max(rows.groups, columns.groups));
        double distance = Math.max(gap, spacing);
        distant.tests.fill(rows, false, distance, false, request.tolerance(), request.media());
        double mirror = rows.space.layout().mirror();
        double[] images = mirror == 0 ? new double[] {0} : new double[] {0, mirror};
        for (double image : images) {
            distant.sources.fill(columns, image != 0, distance, false, request.tolerance(), request.media());
            eachCoupling(
                    request, image, (own, other, coupling, run) -> distant.add(request, own, other, coupling, run));
        }
        if (request.symmetric()) {
            addTranspose(request.block());
            for (double image : images) {
                eachCoupling(request, image, (own, other, coupling, run) -> addDiagonal(own, other, image != 0, run));
            }
        }
        addLocal(request);
    }

    /** Takes the direct part if the mirror is 0, or else that of the images. */
    private void eachCoupling(Request request, double mirror, Step step) {
        for (Range rows : request.rows().kinds) {
            for (Range columns : request.columns().kinds) {
                Kind test = request.rows().kind(rows.from());
                Kind source = request.columns().kind(columns.from());
                for (int medium :
                        test.medium() == Kind.OUTER ? new int[] {Kind.OUTER} : new int[] {Kind.OUTER, test.medium()}) {
                    Layers layers = source.source(medium);
                    if (mirror != 0) {
                        layers = new Layers(
                                layers.value().times(mirror), layers.flux().times(-mirror));
                    }
                    Coupling coupling = new Coupling(
                            request.media().of(medium),
                            test.test(medium),
                            layers,
                            test.continuous() && source.continuous());
                    if (!coupling.vanishes()) {
                        ClosePairs.Run run = close.run(request, coupling, medium, mirror != 0);
                        step.take(rows, columns, coupling, run);
                        run.flush();
                    }
                }
            }
        }
    }

    private static void addTranspose(ComplexMatrix block) {
        int size = block.rows();
        for (double[] part : new double[][] {block.re(), block.im()}) {
            for (int j = 0; j < size; j++) {
                for (int i = j; i < size; i++) {
                    double sum = part[i + j * size] + part[j + i * size];
                    part[i + j * size] = sum;
                    part[j + i * size] = sum;
                }
            }
        }
    }

    private void addDiagonal(Range rows, Range columns, boolean mirrored, ClosePairs.Run run) {
        for (int group = rows.from(); rows.from() == columns.from() && group < rows.to(); group++) {
            var element = distant.tests.element[group];
            run.pair(group, element, group, mirrored ? element.mirrored() : element);
        }
    }

    /** The jumps of the layer potentials on the face that is read, and the equation's own local term. */
    private void addLocal(Request request) {
        for (Range rows : request.rows().kinds) {
            for (Range columns : request.columns().kinds) {
                Unknown test = request.rows().kind(rows.from()).unknown();
                Layers source = request.columns().kind(columns.from()).unknown().source();
                Complex jump = test.test()
                        .value()
                        .times(source.flux())
                        .minus(test.test().flux().times(source.value()))
                        .times(test.face() / 2.0);
                if (!jump.isZero() || !test.local().isZero()) {
                    addMasses(request, rows, columns, jump, test.local());
                }
            }
        }
    }

    private void addMasses(Request request, Range own, Range other, Complex jump, Complex local) {
        int[] rows = request.rows().panel;
        int[] columns = request.columns().panel;
        Space space = request.rows().space;
        for (int row = own.from(), first = other.from(); row < own.to(); row++) {
            int element = space.elementOf(rows[row]);
            while (first < other.to() && space.elementOf(columns[first]) < element) {
                first++;
            }
            for (int column = first; column < other.to() && space.elementOf(columns[column]) == element; column++) {
                close.addMass(request, row, column, rows[row] == columns[column] ? jump.plus(local) : jump);
            }
        }
    }
}
