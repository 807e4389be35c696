package org.helmgrid.study.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.helmgrid.pipeline.Mode;
import org.helmgrid.pipeline.ModeWindow;
import org.helmgrid.study.text.Numbers;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws what is special to resonances. */
public final class ModePictures {
    private ModePictures() {}

    /** Each mode as a dot in the plane of κ, within a window of it. */
    public static byte[] plane(List<Mode> modes, ModeWindow.Range real, ModeWindow.Range imaginary) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        modes.stream()
                .collect(Collectors.groupingBy(Mode::multiplicity, TreeMap::new, Collectors.toList()))
                .forEach((multiplicity, alike) -> {
                    XYSeries series = new XYSeries(Numbers.counted(multiplicity, "field"));
                    alike.forEach(mode ->
                            series.add(mode.wavenumber().re(), mode.wavenumber().im()));
                    renderer.setSeriesPaint(data.getSeriesCount(), new Color(Palette.series(data.getSeriesCount())));
                    renderer.setSeriesShape(data.getSeriesCount(), new Ellipse2D.Double(-4.5, -4.5, 9, 9));
                    data.addSeries(series);
                });
        XYPlot plot = new XYPlot(data, Pictures.axis("Re κ"), Pictures.axis("Im κ"), renderer);
        plot.getDomainAxis().setRange(Range.expand(new Range(real.from(), real.to()), 0.02, 0.02));
        plot.getRangeAxis().setRange(Range.expand(new Range(imaginary.from(), imaginary.to()), 0.03, 0.03));
        plot.setDomainGridlinePaint(CurvePictures.GRID);
        plot.setRangeGridlinePaint(CurvePictures.GRID);
        return Pictures.png(Pictures.chart("Resonances", plot, true), 900, 560);
    }

    /** A picture at half its size, for a page that holds many. */
    public static byte[] halved(byte[] png) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
            reader.setInput(in);
            BufferedImage whole = reader.read(0);
            BufferedImage half =
                    new BufferedImage(whole.getWidth() / 2, whole.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
            Graphics2D canvas = half.createGraphics();
            canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            canvas.drawImage(whole, 0, 0, half.getWidth(), half.getHeight(), null);
            canvas.dispose();
            return Pictures.png(half);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
