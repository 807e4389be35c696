package org.helmgrid.pipeline.solve;

import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.elements.Goal;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Traits;

/** Tells the mesher what a model asks of it. */
final class Goals {
    /** A mesh for more digits than this would only add round-off. */
    private static final double FINEST = 1e-13;

    /** Orders have no strong forward lobe to be measured against, as a far field has. With this share of the accuracy most first meshes suffice. */
    private static final double ROW_SHARE = 0.05;

    private Goals() {}

    static Goal of(Model model, double accuracy) {
        return new Goal(
                Math.max(model.site().period().isPresent() ? ROW_SHARE * accuracy : accuracy, FINEST),
                Traits.of(model),
                Traits.ofFloor(model),
                new Excitation(model)
                        .sources().stream()
                                .map(source -> clearOfFloor(model, source, accuracy))
                                .toList(),
                model.setup().receivers().stream().map(model.frame()::inward).toList());
    }

    /** A source may lie on a strip. The density has only a logarithm there, and the outputs feel the square of what is unresolved. */
    private static Point clearOfFloor(Model model, Point source, double accuracy) {
        // A receiver at the source reads what is unresolved itself.
        double receiver = model.setup().receivers().stream()
                .mapToDouble(at -> model.frame().inward(at).minus(source).norm())
                .min()
                .orElse(1);
        double least = Math.min(0.1 * Math.sqrt(accuracy), Math.max(0.03 * accuracy, receiver))
                / Math.max(1, model.wavenumber());
        boolean overStrip = source.y() < least
                && IntStream.range(0, model.contour().sides().size())
                        .filter(model.contour()::isStrip)
                        .mapToObj(side -> model.contour().sides().get(side).segment())
                        .anyMatch(strip -> source.x() >= strip.end().x()
                                && source.x() <= strip.start().x());
        return overStrip ? new Point(source.x(), least) : source;
    }
}
