package org.helmgrid.mesh.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.mesh.scene.Limits;
import org.helmgrid.mesh.scene.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Reads GeoJSON, with the names of its features, also as one feature a line. Thread-safe. */
public final class GeoJsonReader extends Format {
    private static final Pattern MARK = Pattern.compile(
            "\"type\"\\s*:\\s*\"(Feature|FeatureCollection|GeometryCollection|(Multi)?(Polygon|LineString))\"");
    private static final List<String> NAMING = List.of("name", "id", "layer", "material");

    /** For the service loader. */
    public GeoJsonReader() {
        super("geojson", "GeoJSON polygons and lines", "geojson", "json", "geojsonl");
    }

    @Override
    boolean marks(String head) {
        return (head.startsWith("{") || head.startsWith("["))
                && MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        String text = Text.decode(source, content);
        Limits.requireVertices(source, Text.count(text, '['));
        Sketch sketch = new Sketch(source);
        ObjectMapper mapper = new ObjectMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        try (JsonParser parser = mapper.createParser(text)) {
            while (parser.nextToken() != null) {
                String place =
                        source + ", from line " + parser.currentLocation().getLineNr();
                visit(sketch, mapper.readTree(parser), place, List.of(), 0);
            }
        } catch (StreamConstraintsException e) {
            throw new LimitException(source
                    + " has nesting, a number or a text past the limits of the JSON reader; export only the outlines");
        } catch (JsonProcessingException e) {
            throw Text.fault(
                    source,
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "this is not valid JSON: "
                            + e.getOriginalMessage()
                                    .replaceAll("(?s)(: | \\(|\\n).*", "")
                                    .replaceAll("\\p{Cc}", " ") + "; correct it or export the file again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sketch.suspectDegrees();
        return sketch.finish(Features.REMEDY);
    }

    private static void visit(Sketch sketch, JsonNode node, String place, List<String> names, int depth) {
        Limits.requireNesting(sketch.source(), depth);
        JsonNode coordinates = node.path("coordinates");
        String type = node.isArray() ? "array" : node.path("type").asText();
        switch (type) {
            case "array", "FeatureCollection", "GeometryCollection" -> {
                String member = type.startsWith("G") ? "geometries" : "features";
                int number = 0;
                for (JsonNode child : array(node.isArray() ? node : node.path(member), place, member)) {
                    visit(
                            sketch,
                            child,
                            type.startsWith("G") ? place : sketch.source() + ", feature " + ++number,
                            names,
                            depth + 1);
                }
            }
            case "Feature" -> {
                if (node.path("geometry").isNull()) {
                    sketch.skip("feature without geometry");
                } else {
                    visit(sketch, node.path("geometry"), place, names(node), depth + 1);
                }
            }
            case "Polygon" -> polygon(sketch, coordinates, place, names);
            case "MultiPolygon" ->
                array(coordinates, place, "coordinates").forEach(rings -> polygon(sketch, rings, place, names));
            case "LineString" -> line(sketch, coordinates, place, names);
            case "MultiLineString" ->
                array(coordinates, place, "coordinates").forEach(points -> line(sketch, points, place, names));
            case "Point", "MultiPoint" -> sketch.skip(type);
            default ->
                throw new InputException(place + ": "
                        + (type.isEmpty() ? "a \"type\" is missing" : Text.quote(type) + " is no type of GeoJSON")
                        + "; expected a FeatureCollection, Feature, Polygon or LineString");
        }
    }

    private static List<String> names(JsonNode feature) {
        List<JsonNode> values = new ArrayList<>();
        for (String key : NAMING) {
            feature.path("properties").properties().stream()
                    .filter(entry -> entry.getKey().equalsIgnoreCase(key))
                    .forEach(entry -> values.add(entry.getValue()));
            values.add(feature.path(key));
        }
        return values.stream()
                .filter(value -> value.isTextual() || value.isNumber())
                .map(JsonNode::asText)
                .toList();
    }

    private static void polygon(Sketch sketch, JsonNode rings, String place, List<String> names) {
        GeometryFactory factory = new GeometryFactory();
        List<LinearRing> read = new ArrayList<>();
        for (JsonNode ring : array(rings, place, "coordinates")) {
            CoordinateList points = positions(ring, place, 3);
            points.closeRing();
            read.add(factory.createLinearRing(points.toCoordinateArray()));
        }
        Features.add(
                sketch,
                place,
                names,
                read.isEmpty()
                        ? factory.createPolygon()
                        : factory.createPolygon(
                                read.get(0), read.stream().skip(1).toArray(LinearRing[]::new)));
    }

    private static void line(Sketch sketch, JsonNode points, String place, List<String> names) {
        Features.add(
                sketch,
                place,
                names,
                new GeometryFactory()
                        .createLineString(positions(points, place, 2).toCoordinateArray()));
    }

    private static CoordinateList positions(JsonNode positions, String place, int least) {
        CoordinateList points = new CoordinateList();
        for (JsonNode position : array(positions, place, "coordinates")) {
            if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
                throw new InputException(place + ": expected a position [x, y], but found "
                        + Text.quote(position.toString()) + "; check the numbers and the depth of the brackets");
            }
            points.add(
                    new Coordinate(position.path(0).asDouble(), position.path(1).asDouble()), true);
        }
        if (points.size() < least) {
            throw new InputException(place + ": an outline has " + Words.count(points.size(), "point")
                    + " but needs at least " + least + " points; correct or remove it");
        }
        return points;
    }

    private static JsonNode array(JsonNode node, String place, String member) {
        if (!node.isArray()) {
            throw new InputException(place + ": \"" + member + "\" must be a list, but "
                    + (node.isMissingNode() ? "is missing" : "has " + Text.quote(node.toString()))
                    + "; check the brackets");
        }
        return node;
    }
}
