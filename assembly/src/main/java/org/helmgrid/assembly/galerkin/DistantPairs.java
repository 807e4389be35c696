package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Echo;
import org.jspecify.annotations.Nullable;

/**
 * Adds the integrals between groups to a block by products of Gauss rules, and passes on the pairs that are too close for
 * that. The source groups are taken a {@link SourceWindow} at a time. Each test group meets a whole window in one {@link Strip},
 * which {@link StripSums} then integrates over each source group. Reused from block to block.
 */
final class DistantPairs {
    /** Places are measured from a node within this many element lengths for each unit of tolerance, to keep their digits. */
    private static final double LEEWAY = 1e13;

    final Cloud tests = new Cloud();
    final Strip strip = new Strip();

    private final Cloud sources = new Cloud();
    private final SourceWindow window = new SourceWindow(sources, strip.sources);
    private final StripSums sums = new StripSums(strip, sources, window);
    private Echo.@Nullable Image placed;

    /** Starts on a block whose pairs mostly lie that far apart. */
    void begin(Request request, double distance) {
        tests.fill(request.rows(), Echo.Image.DIRECT, distance, false, request.tolerance(), request.regions());
        placed = null;
    }

    /** Puts an image of the block's sources in place for {@link #add}. */
    void placeSources(Request request, Echo.Image image, double distance) {
        if (placed == null || image.mirrored() != placed.mirrored() || image.shift() != placed.shift()) {
            sources.fill(request.columns(), image, distance, false, request.tolerance(), request.regions());
            placed = image;
        }
    }

    /** For a symmetric block, only the pairs whose column comes before their row. */
    void add(Request request, Range rows, Range columns, Coupling coupling, ClosePairs.Run close) {
        for (int first = columns.from(); first < columns.to(); first = window.to()) {
            window.open(first, columns.to());
            int firstRow = request.symmetric() ? Math.max(rows.from(), first + 1) : rows.from();
            for (int row = firstRow; row < rows.to(); row++) {
                int end = request.symmetric() ? Math.min(window.to(), row) : window.to();
                addRow(request, row, end, coupling, close);
            }
        }
    }

    /** One test group with the window's groups before the end. */
    private void addRow(Request request, int row, int end, Coupling coupling, ClosePairs.Run close) {
        Element test = tests.element[row];
        Node origin = window.measureNear(test.start(), LEEWAY * request.tolerance() * test.length());
        double x = test.start().xFrom(origin);
        double y = test.start().yFrom(origin);
        int closeGroups = window.markClose(test, x, y, tests.clearance[row], end);
        for (int column = window.from(); closeGroups > 0 && column < end; column++) {
            if (window.isClose(column)) {
                close.pair(row, test, column, sources.element[column]);
            }
        }
        if (closeGroups < end - window.from()) {
            strip.integrate(tests, row, request.rows().terms(row), x, y, window.offset(end), coupling);
            sums.add(request, row, end, coupling.maue());
        }
    }
}
