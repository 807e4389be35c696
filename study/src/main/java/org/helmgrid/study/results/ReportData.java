package org.helmgrid.study.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.Palette;
import org.helmgrid.study.plot.PixelPaths;
import org.helmgrid.study.plot.SampledField;

/** Writes the field and the curves as the JSON that the report's script draws. */
final class ReportData {
    private final List<Body> bodies;

    private final Backdrop backdrop;

    ReportData(List<Body> bodies, Backdrop backdrop) {
        this.bodies = bodies;
        this.backdrop = backdrop;
    }

    /** The text of a script element, for charts by the names of their pictures. */
    String json(Optional<SampledField> field, Map<String, Chart> charts) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            if (field.isPresent()) {
                json.writeFieldName("field");
                write(field.get(), json);
            }
            json.writeArrayFieldStart("charts");
            for (Map.Entry<String, Chart> chart : charts.entrySet()) {
                write(chart.getValue(), chart.getKey().equals(Charts.CONVERGENCE) ? "convergence" : "charts", json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write(SampledField field, JsonGenerator json) throws IOException {
        // Sixteen bits a part, with room for eight times the end of the colour scale; the lowest value marks no field.
        double step = 8 * field.amplitude() / Short.MAX_VALUE;
        ByteBuffer values = ByteBuffer.allocate(4 * field.columns() * field.rows());
        for (int i = 0; values.hasRemaining(); i++) {
            Complex value = field.at(i);
            double unit = Math.max(step, value.abs() / Short.MAX_VALUE);
            values.putShort(value.isFinite() ? (short) Math.round(value.re() / unit) : Short.MIN_VALUE)
                    .putShort((short) Math.round(value.im() / unit));
        }
        Window window = field.window();
        json.writeStartObject();
        json.writeNumberField("columns", field.columns());
        json.writeNumberField("rows", field.rows());
        json.writeNumberField("step", step);
        json.writeNumberField("amplitude", field.amplitude());
        json.writeFieldName("window");
        json.writeArray(new double[] {window.left(), window.bottom(), window.width(), window.height()}, 0, 4);
        json.writeBinaryField("values", values.array());
        json.writeFieldName("colours");
        json.writeArray(
                IntStream.range(0, 256)
                        .map(i -> Palette.DIVERGING.rgb(i / 255.0))
                        .toArray(),
                0,
                256);
        json.writeStringField(
                "solids",
                PixelPaths.svg(
                        bodies.stream().filter(ConditionNotation::impenetrable).toList(), window, backdrop.enclosed()));
        json.writeStringField(
                "lines",
                PixelPaths.svg(
                        bodies.stream()
                                .filter(part -> !ConditionNotation.impenetrable(part))
                                .toList(),
                        window,
                        false));
        json.writeEndObject();
    }

    private static void write(Chart chart, String parent, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("parent", parent);
        json.writeStringField("title", chart.title());
        json.writeStringField("xLabel", chart.x().label());
        json.writeStringField("xScale", chart.x().scale().name());
        json.writeStringField("yLabel", chart.y().label());
        json.writeStringField("yScale", chart.y().scale().name());
        json.writeArrayFieldStart("curves");
        for (int i = 0; i < chart.curves().size(); i++) {
            Chart.Trace curve = chart.curves().get(i);
            json.writeStartObject();
            json.writeStringField("label", curve.label());
            json.writeNumberField("colour", Palette.series(i));
            json.writeArrayFieldStart("points");
            for (Point point : chart.drawable(curve)) {
                json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
