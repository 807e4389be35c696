package org.helmgrid.mesh.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Shapes on a coarse grid touch and coincide in every way, and round-off blurs that once they are turned and moved. */
class UnionPropertyTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 100);
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private static Affine anywhere(Random random) {
        double scale = Math.pow(10, random.nextInt(-6, 7));
        return Affine.rotation(random.nextDouble(360))
                .then(Affine.translation(Math.pow(10, random.nextInt(6)), 3))
                .then(Affine.scaling(scale));
    }

    private static Scene scene(List<Outline> outlines, Affine map, Boundary boundary) {
        return Scene.of(
                outlines.stream()
                        .map(outline -> Body.of("part", outline.map(map), boundary))
                        .toList(),
                false);
    }

    private static double length(Scene scene, Affine map) {
        return scene.bodies().stream().mapToDouble(Body::length).sum() / Math.hypot(map.xx(), map.yx());
    }

    @Test
    void unionsOfTrianglesAgreeWithJts() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            List<Outline> outlines = new ArrayList<>();
            List<Polygon> polygons = new ArrayList<>();
            while (outlines.size() < 5) {
                double[] xy = random.ints(6, 0, 5).asDoubleStream().toArray();
                Polygon polygon = FACTORY.createPolygon(IntStream.of(0, 2, 4, 0)
                        .mapToObj(i -> new Coordinate(xy[i], xy[i + 1]))
                        .toArray(Coordinate[]::new));
                if (polygon.getArea() > 0) {
                    outlines.add(Shapes.polygon(xy));
                    polygons.add(polygon);
                }
            }
            Geometry union =
                    org.locationtech.jts.operation.overlayng.OverlayNGRobust.union(new ArrayList<Geometry>(polygons));
            Affine map = anywhere(random);
            double area = scene(outlines, map, Boundary.fluid(2, 2)).bodies().stream()
                    .mapToDouble(body -> Chain.of(0, body.sides(), true).area(map.apply(new Point(0, 0))))
                    .sum();
            assertThat(area / (map.xx() * map.yy() - map.xy() * map.yx()))
                    .as("seed " + seed)
                    .isCloseTo(union.getArea(), within(1e-8));
        }
    }

    @Test
    void unionsOfDiscsAndBoxesHoldTheirPointsWhereverTheyAre() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            List<Outline> outlines = new ArrayList<>();
            List<Predicate<Point>> tests = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                int x = random.nextInt(6);
                int y = random.nextInt(6);
                int r = random.nextInt(1, 3);
                boolean disc = random.nextInt(3) > 0;
                outlines.add(disc ? Shapes.circle(x, y, r) : Shapes.polygon(x, y, x + r, y, x + r, y + 2, x, y + 2));
                tests.add(p -> disc
                        ? p.distance(new Point(x, y)) < r
                        : p.x() > x && p.x() < x + r && p.y() > y && p.y() < y + 2);
            }
            Affine map = anywhere(random);
            Scene scene = scene(outlines, map, Boundary.fluid(2, 2));
            for (int i = 0; i < 100; i++) {
                Point point = new Point(random.nextDouble(-2, 8), random.nextDouble(-2, 8));
                assertThat(scene.locate(map.apply(point)) >= 0)
                        .as("seed " + seed)
                        .isEqualTo(tests.stream().anyMatch(test -> test.test(point)));
            }
            outlines.add(Shapes.polyline(random.nextInt(6), -1, random.nextInt(6), 6));
            outlines.add(Shapes.polyline(-1, random.nextInt(6), 6, random.nextInt(6)));
            assertThat(length(scene(outlines, map, Boundary.hard()), map))
                    .as("seed " + seed)
                    .isCloseTo(
                            length(scene(outlines, Affine.IDENTITY, Boundary.hard()), Affine.IDENTITY), within(1e-7));
        }
    }
}
