package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/** Computes blocks of a Galerkin matrix. It holds one thread's work space. */
final class BlockAssembler {
    private static final ThreadLocal<BlockAssembler> OWN = ThreadLocal.withInitial(BlockAssembler::new);

    /** Elements that are spread over a disc seldom come closer than this, times its radius over the root of their number. */
    private static final double SPACING = 0.2;

    final DistantPairs distant = new DistantPairs();
    private final ClosePairs close = new ClosePairs();

    static BlockAssembler get() {
        return OWN.get();
    }

    private interface Step {
        void take(Range rows, Range columns, Coupling coupling, ClosePairs.Run run);
    }

    void add(Request request) {
        double distance = usualDistance(request);
        distant.begin(request, distance);
        int terms = mostTerms(request);
        for (int term = 0; term < terms; term++) {
            eachCoupling(request, term, (rows, columns, coupling, run) -> {
                distant.placeSources(request, coupling.image(), distance);
                distant.add(request, rows, columns, coupling, run);
            });
        }
        if (request.symmetric()) {
            addTranspose(request.block());
            for (int term = 0; term < terms; term++) {
                eachCoupling(request, term, this::addDiagonal);
            }
        }
        addLocal(request);
    }

    /** A distance below which few of the block's pairs of elements come. */
    private static double usualDistance(Request request) {
        Disc rows = request.rows().bounds();
        Disc columns = request.symmetric() ? rows : request.columns().bounds();
        double across = rows.x() - columns.x();
        double nearest = request.rows()
                .space
                .layout()
                .site()
                .period()
                .map(period -> Math.IEEEremainder(across, period.length()))
                .orElse(across);
        double gap = new Complex(nearest, rows.y() - columns.y()).abs() - rows.radius() - columns.radius();

        int groups = Math.max(request.rows().groups, request.columns().groups);
        return Math.max(gap, SPACING * Math.min(rows.radius(), columns.radius()) / Math.sqrt(groups));
    }

    private static int mostTerms(Request request) {
        int most = 0;
        for (Range rows : request.rows().kinds) {
            for (int region : request.rows().kind(rows.from()).regions()) {
                most = Math.max(most, request.regions().of(region).terms().size());
            }
        }
        return most;
    }

    /** Visits each kind of row with each kind of column in each region that they share, for one term of its Green's function. */
    private void eachCoupling(Request request, int term, Step step) {
        for (Range rows : request.rows().kinds) {
            for (Range columns : request.columns().kinds) {
                Kind test = request.rows().kind(rows.from());
                Kind source = request.columns().kind(columns.from());
                for (int region : test.regions()) {
                    Green green = request.regions().of(region);
                    if (term >= green.terms().size()) {
                        continue;
                    }

                    Coupling coupling = new Coupling(
                            green,
                            term,
                            test.test(region),
                            source.source(region),
                            Coupling.Form.between(test, source),
                            request.products());
                    if (!coupling.vanishes()) {
                        ClosePairs.Run run = close.run(request, coupling, region, term);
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

    private void addDiagonal(Range rows, Range columns, Coupling coupling, ClosePairs.Run run) {
        for (int group = rows.from(); rows.from() == columns.from() && group < rows.to(); group++) {
            Element element = distant.tests.element[group];
            run.pair(group, element, group, coupling.image().mirrored() ? element.mirrored() : element);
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
                Complex factor = rows[row] == columns[column] ? jump.plus(local) : jump;
                int turns = request.rows().turns[row] - request.columns().turns[column];
                close.addMass(
                        request,
                        row,
                        column,
                        turns == 0 ? factor : factor.times(space.layout().factor(turns)));
            }
        }
    }
}
