package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.Window;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/** Draws the shapes of several designs over each other. */
public final class OutlinePicture {
    private OutlinePicture() {}

    /** The scenes by their labels, in a window around the shapes that differ between them, or around all if none does. */
    public static byte[] png(String title, Map<String, Problem> scenes, String unit) {
        List<List<Side>> outlines =
                scenes.values().stream().map(OutlinePicture::sides).toList();
        List<Set<List<Point>>> places = outlines.stream()
                .map(sides -> sides.stream().map(OutlinePicture::place).collect(Collectors.toSet()))
                .toList();
        List<Side> all = outlines.stream().flatMap(List::stream).toList();
        List<Side> differing = all.stream()
                .filter(side -> !places.stream().allMatch(own -> own.contains(place(side))))
                .toList();
        Window around = all.isEmpty()
                ? Window.core(scenes.values().iterator().next())
                : Window.around(List.of(new Body(title, differing.isEmpty() ? all : differing, false)));
        Window window = around.padded(0.2 * around.extent());
        LegendItemCollection legend = new LegendItemCollection();
        scenes.keySet()
                .forEach(label -> legend.add(new LegendItem(label, new Color(Palette.series(legend.getItemCount())))));
        return new PlanView(title, window, unit, legend).png((canvas, scale) -> {
            if (scenes.values().stream().anyMatch(scene -> Backdrop.of(scene).halfPlane())) {
                canvas.setColor(Color.GRAY);
                canvas.draw(new Line2D.Double(0, scale * window.top(), scale * window.width(), scale * window.top()));
            }
            for (int i = 0; i < outlines.size(); i++) {
                // Each is thinner than the last, so that all show where they agree.
                canvas.setStroke(new BasicStroke(
                        2 + 3f * (outlines.size() - 1 - i) / outlines.size(),
                        BasicStroke.CAP_ROUND,
                        BasicStroke.JOIN_ROUND));
                canvas.setColor(new Color(Palette.series(i)));
                canvas.draw(PixelPaths.path(outlines.get(i), window, scale));
            }
        });
    }

    private static List<Side> sides(Problem scene) {
        return Stream.concat(
                        Stream.concat(scene.scatterers().stream(), scene.enclosure().stream())
                                .flatMap(body -> body.sides().stream()),
                        scene.groundStrips().stream()
                                .map(strip -> new Side(
                                        Segment.line(new Point(strip.from(), 0), new Point(strip.to(), 0)),
                                        strip.boundary())))
                .toList();
    }

    private static List<Point> place(Side side) {
        return DoubleStream.of(0, 0.37, 0.71, 1).mapToObj(side.segment()::at).toList();
    }
}
