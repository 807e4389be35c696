package org.helmgrid.mesh.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Fluids, solids and screens on a coarse grid, in the open, on a ground and in a room, against the areas of JTS. */
class RegionPropertyTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 300);
    private static final int GRID = 6;
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Boundary WALL = Boundary.hard();
    private static final List<Boundary> FLUIDS =
            List.of(Boundary.fluid(2, 1), Boundary.fluid(3, 1), Boundary.fluid(4, 1));

    private record Shape(Outline outline, Geometry area, Boundary material) {
        static Shape of(double[] xy, Boundary material) {
            Geometry area = FACTORY.createPolygon(IntStream.rangeClosed(0, xy.length / 2)
                    .mapToObj(i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]))
                    .toArray(Coordinate[]::new));
            return new Shape(Shapes.polygon(xy), area, material);
        }
    }

    /** A box, or half of one. Diagonals at 45° cross at points that doubles hold exactly. */
    private static Shape shape(Random random) {
        int left = random.nextInt(GRID);
        int bottom = random.nextInt(GRID);
        int right = random.nextInt(left, GRID) + 1;
        int top = random.nextInt(bottom, GRID) + 1;
        int size = Math.min(right - left, top - bottom);
        double[] xy = switch (random.nextInt(8)) {
            case 0 -> new double[] {left, bottom, left + size, bottom, left, bottom + size};
            case 1 -> new double[] {left, bottom, left + size, bottom + size, left + size, bottom};
            case 2 -> new double[] {0, 0, GRID, 0, GRID, top, 0, top};
            default -> new double[] {left, bottom, right, bottom, right, top, left, top};
        };
        return Shape.of(xy, random.nextInt(4) == 0 ? WALL : FLUIDS.get(random.nextInt(FLUIDS.size())));
    }

    private static boolean clash(Shape first, Shape second) {
        return !first.material().equals(second.material())
                && first.material().isPenetrable()
                && second.material().isPenetrable()
                && (first.area().overlaps(second.area()) || first.area().equalsTopo(second.area()));
    }

    /** Paints the fluids from the largest to the smallest, and then the solids. */
    private static Map<Boundary, Geometry> painted(List<Shape> shapes) {
        Map<Boundary, Geometry> regions = new HashMap<>();
        Stream.concat(Stream.of(WALL), FLUIDS.stream())
                .forEach(material -> regions.put(material, FACTORY.createPolygon()));
        for (Shape shape : shapes.stream()
                .sorted(Comparator.comparingDouble(
                        shape -> shape.material().isPenetrable() ? -shape.area().getArea() : 0))
                .toList()) {
            regions.replaceAll((material, region) ->
                    material.equals(shape.material()) ? region.union(shape.area()) : region.difference(shape.area()));
        }
        return regions;
    }

    private static Optional<Boundary> expected(Map<Boundary, Geometry> regions, Point point) {
        return regions.entrySet().stream()
                .filter(region -> region.getValue().contains(FACTORY.createPoint(new Coordinate(point.x(), point.y()))))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Optional<Boundary> found(Scene scene, int region) {
        return region == Scene.OUTSIDE
                ? Optional.empty()
                : Optional.of(
                        region == Scene.SOLID
                                ? WALL
                                : scene.fillings().get(region).material());
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true"})
    void regionsAgreeWithJts(boolean ground, boolean room) {
        int compared = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            List<Shape> shapes = new ArrayList<>();
            while (shapes.size() < 6) {
                Shape shape = shape(random);
                if (shapes.stream().noneMatch(other -> clash(shape, other))) {
                    shapes.add(shape);
                }
            }
            Affine map = Affine.rotation(ground || seed % 2 == 0 ? 0 : random.nextDouble(360));
            List<Body> bodies = new ArrayList<>();
            shapes.forEach(shape -> bodies.add(Body.of("part", shape.outline().map(map), shape.material())));
            int x = random.nextInt(GRID + 1);
            bodies.add(Body.of(
                    "screen",
                    Shapes.polyline(x, random.nextInt(3), x, random.nextInt(3, GRID + 1))
                            .map(map),
                    WALL));
            Collections.shuffle(bodies, random);
            Map<Boundary, Geometry> regions = painted(shapes);
            if (room && Objects.requireNonNull(regions.get(WALL)).getArea() == GRID * GRID) {
                continue;
            }
            Body walls = Body.of(
                    "room", Shapes.polygon(0, 0, GRID, 0, GRID, GRID, 0, GRID).map(map), WALL);
            Scene scene = Scene.of(bodies, room ? Optional.of(walls) : Optional.empty(), ground);
            // JTS knows nothing of pockets.
            if (scene.warnings().stream().noneMatch(warning -> warning.contains("dropped a sealed hole"))) {
                compareAreas(scene, regions, ground, "seed " + seed);
                compared++;
                for (int i = 0; i < 50; i++) {
                    Point point = new Point(random.nextDouble(GRID), random.nextDouble(GRID));
                    assertThat(found(scene, scene.fillingAt(map.apply(point))))
                            .as("seed " + seed)
                            .isEqualTo(expected(regions, point));
                }
            }
            checkSides(scene, "seed " + seed);
        }
        assertThat(compared).isGreaterThan(ROUNDS / 2);
    }

    private static void compareAreas(Scene scene, Map<Boundary, Geometry> regions, boolean ground, String seed) {
        List<Side> sides =
                scene.bodies().stream().flatMap(body -> body.sides().stream()).toList();
        Geometry floor = FACTORY.createLineString(new Coordinate[] {new Coordinate(0, 0), new Coordinate(GRID, 0)});
        for (Boundary fluid : FLUIDS) {
            double area = 0;
            for (int i = 0; i < sides.size(); i++) {
                // The origin is on the ground, so the sides that vanished there sweep no area.
                double swept = sides.get(i)
                                .segment()
                                .start()
                                .cross(sides.get(i).segment().end())
                        / 2;
                area += found(scene, scene.back(i)).equals(Optional.of(fluid)) ? swept : 0;
                area -= found(scene, scene.front(i)).equals(Optional.of(fluid)) ? swept : 0;
            }
            Geometry region = Objects.requireNonNull(regions.get(fluid));
            assertThat(area).as(seed).isCloseTo(region.getArea(), within(1e-9));
            assertThat(scene.fillings().stream()
                            .anyMatch(filling -> filling.material().equals(fluid) && filling.onGround()))
                    .as(seed)
                    .isEqualTo(ground && region.intersection(floor).getLength() > 0);
        }
    }

    /** Each side is there once, and has what it says on either hand. */
    private static void checkSides(Scene scene, String seed) {
        int number = 0;
        for (Body body : scene.bodies()) {
            for (Side side : body.sides()) {
                Point middle = side.segment().at(0.43);
                Point along = side.segment().derivative(0.43);
                Point right = new Point(along.y(), -along.x()).times(1e-6);
                assertThat(scene.sidesNear(middle, 1e-9)).as(seed).containsExactly(number);
                assertThat(scene.fillingAt(middle)).as(seed).isEqualTo(scene.front(number));
                assertThat(scene.fillingAt(middle.plus(right)))
                        .as(seed)
                        .isEqualTo(scene.front(number))
                        .isNotEqualTo(Scene.SOLID);
                assertThat(scene.fillingAt(middle.minus(right))).as(seed).isEqualTo(scene.back(number));
                if (body.closed()) {
                    assertThat(found(scene, scene.back(number)))
                            .as(seed)
                            .contains(side.boundary())
                            .isNotEqualTo(found(scene, scene.front(number)));
                    assertThat(scene.bodies().get(scene.locate(middle.minus(right))))
                            .as(seed)
                            .isSameAs(body);
                }
                number++;
            }
        }
    }
}
