package org.helmgrid.mesh.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.mesh.scene.Limits;
import org.helmgrid.mesh.scene.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Reads GeoJSON, with the names of its features, also as a sequence and with comments or trailing commas. Thread-safe. */
public final class GeoJsonReader extends Format {
    private static final Pattern MARK = Pattern.compile(
            "\"type\"\\s*:\\s*\"(Feature|FeatureCollection|GeometryCollection|(Multi)?(Polygon|LineString))\"");
    private static final List<String> NAMING = List.of("name", "id", "layer", "material");
    /** It starts each text of a sequence, by RFC 8142. */
    private static final char RECORD_SEPARATOR = 0x1E;

    /** For the service loader. */
    public GeoJsonReader() {
        super("geojson", "GeoJSON polygons and lines", "geojson", "json", "geojsonl", "geojsons", "jsonl", "ndjson");
    }

    @Override
    boolean marks(String head) {
        return Stream.of("{", "[", "//", "/*").anyMatch(head::startsWith)
                && MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        Sketch sketch = new Sketch(source);
        String text = sketch.decode(content).replace(RECORD_SEPARATOR, ' ');
        Limits.requireVertices(source, Text.count(text, '['));
        ObjectMapper mapper = JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS)
                .build();
        Set<String> systems = new LinkedHashSet<>();
        try (JsonParser parser = mapper.createParser(text)) {
            while (parser.nextToken() != null) {
                String place =
                        source + ", from line " + parser.currentLocation().getLineNr();
                JsonNode root = mapper.readTree(parser);
                visit(sketch, root, place, List.of(), 0);
                root.findValues("crs").forEach(crs -> systems.add(system(crs)));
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
                                    .replaceAll("\\p{Cc}", " ")
                            + (Text.isInCodePage(content)
                                    ? "; its encoding is not UTF-8, which may be the cause, so save it as that"
                                    : "; correct it or export the file again"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        MapSystems.check(sketch, systems);
        return sketch.finish(Features.REMEDY);
    }

    /** The name in a "crs" member, which GeoJSON had until 2016 and many programs still write. */
    private static String system(JsonNode crs) {
        JsonNode properties = crs.path("properties");
        return properties.has("code")
                ? "EPSG:" + properties.path("code").asText()
                : properties.path("name").asText(crs.asText());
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
                    new Coordinate(
                            position.path(0).asDouble(),
                            position.path(1).asDouble(),
                            position.path(2).asDouble(Double.NaN)),
                    true);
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
