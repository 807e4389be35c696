package org.helmgrid.mesh.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
    private static final Boundary FLUID = Boundary.fluid(0.7, 2);

    private static Body soft(Outline outline) {
        return Body.of("body", outline, Boundary.soft());
    }

    private static Outline box(double left, double bottom, double right, double top) {
        return Shapes.polygon(left, bottom, right, bottom, right, top, left, top);
    }

    private static Scene scene(boolean ground, Outline... outlines) {
        return Scene.of(Stream.of(outlines).map(SceneTest::soft).toList(), ground);
    }

    private static Scene scene(Outline... outlines) {
        return scene(false, outlines);
    }

    private static Body only(Scene scene, double length) {
        assertThat(scene.bodies()).hasSize(1);
        assertThat(scene.bodies().get(0).length()).isCloseTo(length, within(1e-11 * length));
        return scene.bodies().get(0);
    }

    private static void refuses(String pattern, Outline... outlines) {
        assertThatThrownBy(() -> scene(outlines))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(pattern);
    }

    private static Body hollow(Boundary boundary) {
        return new Body(
                "ring",
                Stream.of(2, 1)
                        .map(r -> new Side(Shapes.circle(0, 0, r).segments().get(0), boundary))
                        .toList(),
                true);
    }

    @Test
    void turnsAClockwisePolygonAndDropsRepeats() {
        Scene scene = scene(Shapes.polygon(0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 1e-9, 1e-9));
        assertThat(only(scene, 4).sides())
                .extracting(side -> side.segment().start())
                .containsExactly(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1));
        assertThat(scene.notes()).anyMatch(note -> note.contains("repeated")).anyMatch(note -> note.contains("gap"));
    }

    @Test
    void refusesOutlinesWithoutOneMeaning() {
        refuses("crosses itself at \\(0.5, 0.5\\)", Shapes.polygon(0, 0, 1, 1, 1, 0, 0, 1));
        refuses("crosses itself at \\(1, 1\\)", Shapes.polygon(0, 0, 1, 1, 2, 2, 2, 0, 1, 1, 0, 2));
        refuses("crosses itself", Shapes.polyline(0, 0, 1, 1, 2, 2, 2, 0, 1, 1, 0, 2));
        refuses("crosses itself", Shapes.curve("sin(2*t)", "sin(t)", 0, 2 * Math.PI));
        Segment lap = Shapes.circle(0, 0, 1).segments().get(0);
        refuses("crosses itself", new Outline(List.of(lap, lap), true));
        refuses("crosses itself", Shapes.curve("(0.5+cos(t))*cos(t)", "(0.5+cos(t))*sin(t)", 0, 2 * Math.PI));
        refuses("has no area", Shapes.polygon(0, 0, 1, 1, 3, 3));
        refuses("has no area", Shapes.polygon(0, 0, 1, 1, 1, 1));
        refuses("has no area", Shapes.polygon(1, 1, 1, 1, 1, 1));
        refuses("spike", Shapes.polygon(0, 0, 1, 0, 2, 0, 1, 0, 0, 1));
        refuses("not finite", box(0, 0, 10, 10).map(Affine.scaling(1e308)));
    }

    @Test
    void joinsBodiesOfOneMaterial() {
        only(scene(box(0, 0, 1, 1), box(1, 0, 2, 1)), 6);
        only(scene(box(0, 0, 2, 2), box(1, 1, 3, 3)), 12);
        only(scene(box(0, 0, 2, 1), box(1, 0, 3, 1)), 8);
        only(scene(box(0, 0, 3, 3), box(1, 1, 2, 2)), 12);
        only(scene(Shapes.circle(0, 0, 1), Shapes.circle(0, 0, 1).map(Affine.rotation(40))), 2 * Math.PI);
        only(scene(Shapes.circle(0, 0, 2), Shapes.circle(0, 1, 1)), 4 * Math.PI);
        only(scene(Shapes.circle(0, 0, 1), box(0, -1, 2, 1)), Math.PI + 6);
        Body pair = only(scene(Shapes.circle(0, 0, 1), Shapes.circle(1, 0, 1)), 8 * Math.PI / 3);
        assertThat(pair.sides()).noneMatch(side -> side.segment().straight());
    }

    @Test
    void bodiesThatTouchAtAPointShareIt() {
        Scene scene = scene(Shapes.circle(0, 0, 1), Shapes.circle(1.2, 1.6, 1));
        assertThat(scene.bodies()).hasSize(2);
        Point contact = scene.bodies().get(0).sides().get(0).segment().end();
        assertThat(contact.distance(new Point(0.6, 0.8))).isLessThan(1e-14);
        assertThat(scene.bodies().get(1).sides().get(0).segment().end()).isEqualTo(contact);
    }

    @Test
    void differentMaterialsMayAbutButNotOverlap() {
        Body hard = Body.of("wall", box(1, 0, 2, 1), Boundary.hard());
        assertThat(only(Scene.of(List.of(soft(box(0, 0, 1, 1)), hard), false), 6)
                        .sides())
                .filteredOn(side -> side.boundary().equals(Boundary.hard()))
                .hasSize(3);
        for (Body other : List.of(
                soft(box(0, 0, 1.5, 0.5)), soft(Shapes.circle(1.5, 0.5, 0.1)), soft(Shapes.polyline(0, 0.5, 3, 0.5)))) {
            assertThatThrownBy(() -> Scene.of(List.of(other, hard), false))
                    .hasMessageContainingAll("wall", "different materials");
        }
        List<Body> plates = List.of(
                Body.of("a", box(0, 0, 1, 1), Boundary.potential(0)),
                Body.of("b", box(1, 1, 2, 2), Boundary.potential(1)));
        assertThatThrownBy(() -> Scene.of(plates, false)).hasMessageContaining("touch at (1, 1)");
    }

    @Test
    void dropsSealedHolesWithWhatIsInThem() {
        Scene ring = Scene.of(List.of(hollow(Boundary.hard()), soft(Shapes.circle(0, 0, 0.5))), false);
        only(ring, 4 * Math.PI);
        assertThat(ring.warnings()).anyMatch(warning -> warning.contains("sealed hole"));
        assertThat(ring.warnings()).anyMatch(warning -> warning.contains("applies nowhere"));
        assertThat(ring.locate(0.7, 0)).isZero();
        only(scene(box(0, 0, 3, 1), box(0, 2, 3, 3), box(0, 0, 1, 3), box(2, 0, 3, 3)), 12);
        only(scene(Shapes.circle(-1, 0, 1), Shapes.circle(1, 0, 1), Shapes.circle(0, Math.sqrt(3), 1)), 5 * Math.PI);
        only(scene(Shapes.polygon(0, 0, 3, 0, 3, 3, 0, 3, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1)), 12);
    }

    @Test
    void warnsOfWhateverIsSwallowed() {
        Body frame = Body.of("frame", box(0, 0, 9, 9), Boundary.soft());
        for (Outline inner :
                List.of(box(1, 1, 2, 2), box(0, 0, 1, 1), Shapes.polyline(1, 1, 2, 2), Shapes.polyline(1, 1, 10, 1))) {
            Body lost = Body.of("lost", inner, Boundary.soft());
            for (List<Body> bodies : List.of(List.of(lost, frame), List.of(frame, lost))) {
                assertThat(Scene.of(bodies, false).warnings())
                        .singleElement()
                        .asString()
                        .contains("lost", "dropped");
            }
        }
        assertThat(scene(box(0, 0, 1, 1), box(0, 0, 1, 1)).warnings()).hasSize(1);
        assertThat(scene(box(0, 0, 2, 2), box(1, 0, 3, 2)).warnings()).isEmpty();
        assertThat(scene(true, box(0, 0, 2, 2), Shapes.polyline(1, 2, 1, 3)).warnings())
                .isEmpty();
    }

    @Test
    void anOpenCurveSealsNothing() {
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            Segment arc = Segment.arc(
                    new Point(0, 0),
                    new Point(1, 0),
                    new Point(0, random.nextDouble(0.1, 5)),
                    random.nextDouble(7),
                    random.nextDouble(0.1, 5));
            Scene scene = scene(new Outline(List.of(arc), false));
            assertThat(only(scene, arc.length()).closed()).isFalse();
            assertThat(scene.notes()).isEmpty();
            assertThat(scene.warnings()).isEmpty();
        }
    }

    @Test
    void keepsAHoleInAFluid() {
        Scene scene = Scene.of(List.of(hollow(FLUID), soft(Shapes.circle(0, 0, 0.5))), false);
        assertThat(DoubleStream.of(0, 0.7, 1.5, 3).mapToInt(x -> scene.locate(x, 0)))
                .containsExactly(1, -1, 0, -1);
        assertThat(scene.bodies().get(0).sides().get(1).segment().derivative(0).y())
                .isNegative();
    }

    @Test
    void screensAreCutAtJunctions() {
        Scene tee = scene(Shapes.polyline(0, 0, 0, 3), Shapes.polyline(-1, 3, 1, 3));
        assertThat(tee.bodies().get(1).sides())
                .extracting(side -> side.segment().end())
                .containsExactly(new Point(0, 3), new Point(1, 3));
        Scene retraced = scene(Shapes.polyline(0, 0, 0, 3, -1, 3, 1, 3));
        assertThat(retraced.bodies()).extracting(Body::length).containsExactly(4.0, 1.0);
        Scene pierced = scene(Shapes.circle(0, 0, 1), Shapes.polyline(0, -2, 0, 2));
        assertThat(pierced.bodies()).extracting(Body::closed).containsExactly(true, false, false);
        only(scene(Shapes.polyline(0, 0, 1, 0, 0, 0)), 1);
    }

    @Test
    void screensThatEncloseAnAreaBecomeASolid() {
        assertThat(only(scene(Shapes.polyline(0, 0, 3, 0, 3, 4), Shapes.polyline(0, 0, 3, 4)), 12)
                        .closed())
                .isTrue();
        assertThat(only(scene(Shapes.polyline(0, 0, 3, 0, 3, 4, 0, 0)), 12).closed())
                .isTrue();
        assertThat(only(
                                scene(new Outline(
                                        List.of(Segment.arc(new Point(0, 0), new Point(1, 0), new Point(0, 1), 0, 7)),
                                        false)),
                                2 * Math.PI)
                        .closed())
                .isTrue();
    }

    @Test
    void warnsOfNearMisses() {
        assertThat(scene(Shapes.curve("cos(t)", "sin(t)", 0, 6.28)).warnings())
                .singleElement()
                .asString()
                .contains("nearly meet");
        assertThat(scene(true, Shapes.polyline(0, 1e-8, 0, 3)).warnings())
                .singleElement()
                .asString()
                .contains("misses the ground");
        assertThat(scene(box(0, 0, 1, 1), box(1.01, 0, 2, 1)).warnings()).isEmpty();
    }

    @Test
    void sidesOnTheGroundDropOut() {
        Scene scene = scene(true, Shapes.polygon(1, 2, 0, 2, 0, 1e-17, 1, -1e-17));
        List<Side> sides = only(scene, 5).sides();
        assertThat(sides.get(0).segment().start()).isEqualTo(new Point(1, 0));
        assertThat(sides.get(2).segment().end()).isEqualTo(new Point(0, 0));
        assertThat(DoubleStream.of(-1, 0, 1, 3).mapToInt(y -> scene.locate(0.5, y)))
                .containsExactly(-1, 0, 0, -1);
        assertThat(only(scene(true, Shapes.circle(3, 1, 1)), 2 * Math.PI)
                        .sides()
                        .get(0)
                        .segment()
                        .start()
                        .y())
                .isZero();
        only(scene(true, box(0, 0, 1, 2), box(2, 0, 3, 2), box(0, 2, 3, 3)), 9);
        assertThat(only(scene(true, Shapes.polyline(0, 0, 0, 3)), 3).closed()).isFalse();
        assertThatThrownBy(() -> scene(true, Shapes.circle(0, 0.999, 1)))
                .hasMessageContainingAll("below the ground", "-0.001");
        assertThatThrownBy(() -> scene(true, Shapes.polyline(0, 0, 1, 0))).hasMessageContaining("flat on the ground");
    }

    @Test
    void cuspsAndKinksBecomeEndsOfSides() {
        assertThat(only(scene(Shapes.curve("cos(t)^3", "sin(t)^3", 0, 2 * Math.PI)), 6)
                        .sides())
                .hasSize(4);
        assertThat(only(scene(Shapes.curve("(1-cos(t))*cos(t)", "(1-cos(t))*sin(t)", 0, 2 * Math.PI)), 8)
                        .sides())
                .hasSize(1);
        assertThat(only(scene(Shapes.curve("t", "abs(t-0.3)", -1, 1)), 2 * Math.sqrt(2))
                        .sides())
                .hasSize(2);
        only(scene(Shapes.curve("cos(t)", "max(sin(t),0)", 0, 2 * Math.PI)), Math.PI + 2);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1e-9,0", "1e9,0", "1,1000"})
    void locatesBesideAnExactCurve(double scale, double shift) {
        Affine map = Affine.scaling(scale).then(Affine.translation(shift, -shift));
        Scene scene = scene(Shapes.curve("(1+0.3*cos(7*t))*cos(t)", "(1+0.3*cos(7*t))*sin(t)", 0, 2 * Math.PI)
                .map(map));
        assertThat(scene.upper().x()).isCloseTo(1.3 * scale + shift, within(1e-12 * scale));
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            double angle = i < 56 ? i * Math.PI / 28 : random.nextDouble(7);
            double offset = Math.pow(10, -random.nextInt(1, 11)) * (random.nextBoolean() ? 1 : -1);
            double radius = 1 + 0.3 * Math.cos(7 * angle) + offset;
            assertThat(scene.locate(map.apply(new Point(radius * Math.cos(angle), radius * Math.sin(angle)))))
                    .isEqualTo(offset < 0 ? 0 : Scene.OUTSIDE);
        }
    }

    @Test
    void aPointOnASideIsOutside() {
        Scene scene = scene(Shapes.circle(0, 0, 1), box(2, 0, 3, 1));
        for (int i = 0; i <= 100; i++) {
            assertThat(scene.locate(Math.cos(i), Math.sin(i))).isEqualTo(Scene.OUTSIDE);
            assertThat(scene.locate(2 + i / 100.0, 0)).isEqualTo(Scene.OUTSIDE);
        }
    }

    @Test
    void checksAStarOfManyLongSpikesWithinItsBudgetOfWork() {
        int count = 100_000;
        Random random = new Random(2);
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i -> Affine.rotation(360.0 * i / count).apply(new Point(random.nextDouble(0.5, 1), 0)))
                .toList();
        Scene scene = scene(Shapes.polygon(points));
        assertThat(scene.bodies().get(0).sides()).hasSize(count);
        for (int i = 0; i < count; i += 97) {
            assertThat(scene.locate(points.get(i).times(0.999))).isZero();
            assertThat(scene.locate(points.get(i).times(1.001))).isEqualTo(Scene.OUTSIDE);
        }
    }
}
