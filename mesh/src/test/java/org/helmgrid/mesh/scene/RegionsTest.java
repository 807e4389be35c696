package org.helmgrid.mesh.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;

/** Coats, cores, rooms and their drawings. */
class RegionsTest {
    private static final Boundary OIL = Boundary.fluid(0.7, 2);
    private static final Boundary GAS = Boundary.fluid(1.5, 0.5);
    private static final Boundary HARD = Boundary.hard();
    private static final Boundary LINING = Boundary.admittance(0.3, 0);
    private static final Body ROOM = Body.of("room", box(0, 0, 6, 4), List.of(HARD, LINING, HARD, HARD));

    private static Outline box(double left, double bottom, double right, double top) {
        return Shapes.polygon(left, bottom, right, bottom, right, top, left, top);
    }

    private static Body disc(String name, double x, double radius, Boundary boundary) {
        return Body.of(name, Shapes.circle(x, 0, radius), boundary);
    }

    private static Body hollow(Outline outer, Outline inner, Boundary boundary) {
        return new Body(
                "hollow",
                Stream.of(outer, inner)
                        .flatMap(loop -> Body.of("", loop, boundary).sides().stream())
                        .toList(),
                true);
    }

    private static Scene open(Body... bodies) {
        return Scene.of(List.of(bodies), false);
    }

    private static Scene room(Body... bodies) {
        return Scene.of(List.of(bodies), Optional.of(ROOM), false);
    }

    /** What lies at these places along a horizontal line. */
    private static List<String> along(Scene scene, double y, double... xs) {
        return DoubleStream.of(xs)
                .mapToInt(x -> scene.fillingAt(new Point(x, y)))
                .mapToObj(region -> word(scene, region))
                .toList();
    }

    private static String word(Scene scene, int region) {
        return region == Scene.SOLID
                ? "solid"
                : region == Scene.OUTSIDE
                        ? "air"
                        : scene.fillings().get(region).material().equals(OIL) ? "oil" : "gas";
    }

    private static List<String> sides(Scene scene) {
        return IntStream.range(
                        0,
                        scene.bodies().stream()
                                .mapToInt(body -> body.sides().size())
                                .sum())
                .mapToObj(side -> word(scene, scene.back(side)) + "|" + word(scene, scene.front(side)))
                .toList();
    }

    @Test
    void theInnerBodyWinsInAnyOrder() {
        List<Body> bodies = new ArrayList<>(
                List.of(disc("a", 0, 4, OIL), disc("b", 0, 3, GAS), disc("c", 0, 2, OIL), disc("core", 0, 1, HARD)));
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            Collections.shuffle(bodies, random);
            Scene scene = Scene.of(bodies, false);
            assertThat(along(scene, 0, 0, 1, 1.5, 2, 2.5, 3.5, 4))
                    .containsExactly("solid", "oil", "oil", "gas", "gas", "oil", "air");
            assertThat(sides(scene)).containsExactlyInAnyOrder("oil|air", "gas|oil", "oil|gas", "solid|oil");
            assertThat(DoubleStream.of(0, 1.5, 2.5, 3.5)
                            .mapToObj(
                                    x -> scene.bodies().get(scene.locate(x, 0)).name()))
                    .containsExactly("core", "c", "b", "a");
            assertThat(scene.fillings()).hasSize(3);
            assertThat(scene.warnings()).isEmpty();
        }
    }

    @Test
    void curvedBodiesMayTouchAndDisplaceFluids() {
        Scene tangent = open(disc("coat", 0, 2, OIL), disc("core", 1, 1, GAS));
        assertThat(along(tangent, 0.01, -1, 1, 3)).containsExactly("oil", "gas", "air");
        Scene bitten = open(disc("drop", 0, 1, OIL), disc("post", 1, 1, HARD));
        assertThat(bitten.bodies().get(0).length()).isCloseTo(4 * Math.PI / 3, within(1e-12));
        assertThat(bitten.bodies().get(1).length()).isCloseTo(2 * Math.PI, within(1e-12));
        assertThat(Set.copyOf(sides(bitten))).containsExactlyInAnyOrder("oil|air", "solid|oil", "solid|air");
        Scene plugged = open(
                hollow(Shapes.circle(0, 0, 2), Shapes.circle(0, 0, 1), OIL),
                Body.of("plug", Shapes.circle(0, 0, 1).map(Affine.rotation(40)), GAS));
        assertThat(plugged.bodies().stream().mapToDouble(Body::length).sum()).isCloseTo(6 * Math.PI, within(1e-11));
        assertThat(along(plugged, 0, 0, 1.5)).containsExactly("gas", "oil");
        assertThat(plugged.warnings()).isEmpty();
    }

    @Test
    void aCoreMayLieAcrossThePartsOfAUnion() {
        Scene scene = open(
                Body.of("a", box(-2, -2, 0, 2), OIL), Body.of("b", box(0, -2, 2, 2), OIL), disc("core", 0, 1, GAS));
        assertThat(scene.fillings()).extracting(Scene.Filling::name).containsExactly("a + b", "core");
        assertThat(along(scene, 0, -1.5, 0, 1.5)).containsExactly("oil", "gas", "oil");
    }

    @Test
    void screensPassThroughInterfacesAndLieAlongThem() {
        Body slab = Body.of("slab", box(0, 0, 1, 1), OIL);
        assertThat(sides(open(Body.of("fin", Shapes.polyline(0.5, 0.5, 2, 0.5), HARD), slab)))
                .startsWith("oil|oil", "air|air");
        assertThat(sides(open(Body.of("foil", Shapes.polyline(0, 0, 1, 0), HARD), slab)))
                .containsExactly("oil|air", "oil|air", "oil|air", "oil|air");
    }

    @Test
    void refusesFluidsWithoutOneMeaning() {
        for (Body other : List.of(disc("b", 1, 1, GAS), disc("b", 0, 1, GAS))) {
            assertThatThrownBy(() -> open(disc("a", 0, 1, OIL), other))
                    .hasMessageContainingAll("a and b overlap at (", "neither lies within");
        }
        assertThatThrownBy(() -> open(disc("coat", 0, 9, OIL), disc("a", 0, 1, OIL), disc("b", 1, 1, GAS)))
                .hasMessageContaining("a and b overlap");
        assertThatThrownBy(() -> open(Body.of("a", box(0, 0, 1, 1), List.of(HARD, OIL, OIL, OIL))))
                .hasMessageContaining("(0.5, 0) has another condition");
    }

    @Test
    void aSealedFluidIsDroppedUnlessItStandsInThePocket() {
        Body shell = hollow(Shapes.circle(0, 0, 3), Shapes.circle(0, 0, 2), HARD);
        for (Scene scene : List.of(
                open(disc("post", 0, 2, HARD), disc("drop", 0, 1, OIL)),
                open(shell, disc("drop", 0, 1, OIL)),
                open(shell, disc("drop", 0, 2, OIL)))) {
            assertThat(scene.fillings()).isEmpty();
            assertThat(scene.warnings())
                    .anyMatch(warning -> warning.startsWith("drop at") && warning.contains("is dropped"));
        }
        Scene hut = Scene.of(
                List.of(
                        Body.of("hut", Shapes.polyline(0, 0, 0, 3, 3, 3, 3, 0), HARD),
                        Body.of("bale", box(1, 0, 2, 1), OIL)),
                true);
        assertThat(along(hut, 0, 0.5, 1.5)).containsExactly("air", "oil");
        assertThat(along(hut, -1, 1.5)).containsExactly("solid");
    }

    @Test
    void aRoomIsTheSolidAroundIt() {
        Scene scene = room(Body.of("bench", box(1, 0, 2, 1), LINING), Body.of("post", Shapes.circle(4, 2, 1), HARD));
        assertThat(scene.bodies()).extracting(Body::name).containsExactly("post", "bench + room");
        assertThat(scene.enclosure()).hasValue(1);
        assertThat(Chain.of(0, scene.bodies().get(1).sides(), true).area(new Point(0, 0)))
                .isCloseTo(-23, within(1e-12));
        assertThat(DoubleStream.of(-100, 0, 0.5, 1.5, 6, 7).mapToInt(x -> scene.locate(x, 0.5)))
                .containsExactly(1, -1, -1, 1, -1, 1);
        assertThat(scene.warnings()).isEmpty();
        assertThat(room().bodies().get(0).sides()).extracting(Side::boundary).containsExactly(HARD, HARD, LINING, HARD);
    }

    @Test
    void aFluidMayFillTheRoom() {
        Scene scene = room(Body.of("foam", box(0, 0, 6, 4), OIL));
        assertThat(scene.fillings()).containsExactly(new Scene.Filling("foam", OIL, false));
        assertThat(sides(scene)).hasSize(4).containsOnly("solid|oil");
        assertThat(along(scene, 1, -1, 0, 3)).containsExactly("solid", "oil", "oil");
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void aScreenOnAWallTakesItsPlace() {
        Scene scene = room(Body.of("patch", Shapes.polyline(1, 0, 2, 0), Boundary.soft()));
        assertThat(scene.bodies()).singleElement().extracting(Body::length).isEqualTo(20.0);
        assertThat(scene.bodies().get(0).sides())
                .filteredOn(side -> side.boundary().equals(Boundary.soft()))
                .extracting(side -> side.segment().start())
                .containsExactly(new Point(2, 0));
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void partitionsSealNothingButHolesAreFilled() {
        Scene cut = room(
                Body.of("thin", Shapes.polyline(2, 0, 2, 4), LINING),
                Body.of("thick", box(4, 0, 5, 4), HARD),
                Body.of("carpet", box(2, 0, 4, 1), LINING),
                Body.of("ceiling", box(2, 3, 4, 4), LINING));
        assertThat(along(cut, 2, 1, 3, 4.5, 5.5)).containsExactly("air", "air", "solid", "air");
        assertThat(along(room(hollow(box(1, 0, 4, 3), box(2, 1, 3, 2), HARD)), 1.5, 0.5, 2.5))
                .containsExactly("air", "solid");
        assertThat(along(room(hollow(box(0, 0, 6, 4), box(1, 1, 5, 3), LINING)), 2, 0.5, 2))
                .containsExactly("solid", "air");
        Scene pillar = Scene.of(List.of(), Optional.of(hollow(box(0, 0, 6, 4), box(1, 1, 2, 3), HARD)), false);
        assertThat(along(pillar, 2, -1, 0.5, 1.5, 3)).containsExactly("solid", "air", "solid", "air");
    }

    @Test
    void refusesWhatARoomCannotHold() {
        assertThatThrownBy(() -> room(Body.of("shed", box(6, 0, 7, 1), HARD)))
                .hasMessageContaining("shed lies outside room");
        assertThatThrownBy(() -> room(Body.of("drop", Shapes.circle(0, 2, 1), OIL)))
                .hasMessageContaining("drop crosses the wall of room");
        assertThatThrownBy(() -> room(Body.of("fin", Shapes.polyline(5, 1, 7, 1), HARD)))
                .hasMessageContainingAll("fin crosses", "(6.5, 1)");
        assertThatThrownBy(() -> room(Body.of("block", box(0, 0, 6, 4), HARD)))
                .hasMessageContaining("solids fill all of room");
        assertThatThrownBy(() -> Scene.of(List.of(), Optional.of(ROOM), true))
                .hasMessageContaining("remove the ground");
        Map.of(
                        Body.of("room", Shapes.polyline(0, 0, 1, 0, 1, 1), HARD),
                        "stops at (1, 1)",
                        hollow(box(0, 0, 1, 1), box(2, 0, 3, 1), HARD),
                        "a second one starts at (2, 0)",
                        Body.of("room", Shapes.polygon(0, 0, 1, 0, 1, 1, 1, 0, 2, 0, 2, 2, 0, 2), HARD),
                        "spike",
                        disc("room", 0, 1, OIL),
                        "is penetrable")
                .forEach((walls, message) -> assertThatThrownBy(() -> Scene.of(List.of(), Optional.of(walls), false))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
        Optional<Body> shield = Optional.of(disc("shield", 0, 2, Boundary.potential(0)));
        assertThat(Scene.of(List.of(disc("wire", 0, 1, Boundary.potential(1))), shield, false)
                        .bodies())
                .hasSize(2);
        assertThatThrownBy(() -> Scene.of(List.of(disc("wire", 1, 1, Boundary.potential(1))), shield, false))
                .hasMessageContaining("touch at (2, 0)");
    }

    private static Drawing.Part part(String names, Drawing.Fill fill, Outline outline) {
        return new Drawing.Part(List.of(names.split(" ")), List.of(outline), fill);
    }

    private static Drawing.Part curve(String names, Outline outline) {
        return part(names, Drawing.Fill.NONE, outline);
    }

    private static Scene drawn(Drawing.Part... parts) {
        Drawing drawing = new Drawing("sample", List.of(parts), Optional.empty(), List.of(), List.of());
        Map<String, Boundary> conditions = new HashMap<>(Map.of("oil", OIL, "gas", GAS, "wall", HARD));
        conditions.keySet().retainAll(drawing.names());
        return Scene.of(DrawingBodies.of("sample", drawing, HARD, conditions), false);
    }

    @Test
    void curvesOfOtherMaterialsAreCoresAndThoseOfTheSameAreHoles() {
        List<String> layers = List.of("wall", "oil", "gas", "gas", "oil", "oil", "oil");
        Scene scene = drawn(IntStream.range(0, layers.size())
                .mapToObj(i -> curve(layers.get(i), Shapes.circle(0, 0, i + 1)))
                .toArray(Drawing.Part[]::new));
        assertThat(along(scene, 0, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5))
                .containsExactly("solid", "air", "oil", "gas", "oil", "air", "oil");
    }

    @Test
    void regionsOfADrawingShareCurves() {
        Drawing.Part left = curve("oil", Shapes.polyline(1, 0, 0, 0, 0, 1, 1, 1));
        Outline right = Shapes.polyline(1, 0, 2, 0, 2, 1, 1, 1);
        Outline middle = Shapes.polyline(1, 0, 1, 1);
        for (Scene scene : List.of(
                drawn(
                        part("oil", Drawing.Fill.EVEN_ODD, box(0, 0, 1, 1)),
                        part("gas", Drawing.Fill.NONZERO, box(1, 0, 2, 1))),
                drawn(left, curve("gas", right), curve("oil", middle), curve("gas", middle)),
                drawn(left, curve("gas", right), curve("oil gas", middle)))) {
            assertThat(along(scene, 0.5, 0.5, 1.5)).containsExactly("oil", "gas");
            assertThat(sides(scene)).hasSize(7);
        }
        for (String names : List.of("oil wall", "wall oil")) {
            assertThat(along(drawn(left, curve("wall", right), curve(names, middle)), 0.5, 0.5, 1.5))
                    .containsExactly("oil", "solid");
        }
        assertThatThrownBy(() -> drawn(left, curve("gas", right), curve("oil", middle)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("closed outline of its own");
    }

    @Test
    void sortsThousandsOfCoatedBodiesInAFluidInARoom() {
        int rows = 50;
        List<Body> bodies = new ArrayList<>(List.of(Body.of("bath", box(0, 0, rows, rows), OIL)));
        for (int x = 0; x < rows; x++) {
            for (int y = 0; y < rows; y++) {
                bodies.add(Body.of("coat", box(x, y, x + 0.8, y + 0.8), GAS));
                bodies.add(Body.of("core", box(x + 0.2, y + 0.2, x + 0.6, y + 0.6), HARD));
            }
        }
        Scene scene = Scene.of(bodies, Optional.of(Body.of("room", box(0, 0, rows, rows), HARD)), false);
        assertThat(scene.fillings()).hasSize(rows * rows + 1);
        assertThat(along(scene, 17.4, 31.1, 31.4, 31.9)).containsExactly("gas", "solid", "oil");
    }
}
