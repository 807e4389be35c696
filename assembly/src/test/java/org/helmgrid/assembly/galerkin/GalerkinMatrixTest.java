package org.helmgrid.assembly.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Site;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.background.Mirror;
import org.helmgrid.assembly.kernel.HelmholtzKernel;
import org.helmgrid.assembly.kernel.LaplaceKernel;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.testkit.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GalerkinMatrixTest {
    private static final Regions LAPLACE = open(new LaplaceKernel().at(Complex.ZERO));
    private static final Layers SINGLE = Layers.of(1, 0);
    private static final Layers DOUBLE = Layers.of(0, 1);

    private static Regions open(GreenFunction free) {
        return new Regions(List.of(new Green(free, Echo.NONE)));
    }

    private static Space space(Unknown unknown, List<Element> elements, int degree) {
        int[] degrees = new int[elements.size()];
        Arrays.fill(degrees, degree);
        return new Space(
                new Layout(
                        Collections.nCopies(elements.size(), List.of(new Kind(unknown, Regions.MAIN, Kind.NOWHERE))),
                        Site.OPEN),
                elements,
                degrees);
    }

    private static ComplexMatrix whole(GalerkinMatrix matrix, double tolerance) {
        int[] all = IntStream.range(0, matrix.size()).toArray();
        return matrix.block(all, all, tolerance);
    }

    /** A triangle of that height whose elements differ in size by up to 1e9, and face each other out of step. */
    private static List<Element> wedge(double height) {
        Node[] corners = {new Node(0, 0, 0, 0), new Node(0.6, 0, 0, 0), new Node(0.55, height, 0, 0)};
        double[][] cuts = {{1e-9, 1e-3, 0.4}, {0.5}, {0.3, 0.31, 0.9}};
        return IntStream.range(0, 3)
                .mapToObj(i ->
                        Element.straight(i, corners[i], corners[(i + 1) % 3]).split(cuts[i]))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Element> ellipse() {
        Node[] nodes = IntStream.range(0, 3)
                .mapToObj(
                        i -> new Node(0.4 * Math.cos(2 * Math.PI * i / 3), 0.15 * Math.sin(2 * Math.PI * i / 3), 0, 0))
                .toArray(Node[]::new);
        return IntStream.range(0, 3)
                .mapToObj(i -> Element.curved(
                                i,
                                nodes[i],
                                nodes[(i + 1) % 3],
                                s -> new Point(
                                                -0.4 * Math.sin(2 * Math.PI * (i + s) / 3),
                                                0.15 * Math.cos(2 * Math.PI * (i + s) / 3))
                                        .times(2 * Math.PI / 3))
                        .split(1e-4, 0.2, 0.6))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void collinearConstantsMatchTheClosedForm() {
        double[] nodes = {0, 0.001, 0.1, 0.11, 0.3, 0.9};
        List<Element> elements = Element.straight(0, new Node(0, 0, 0, 0), new Node(0.9, 0, 0, 0))
                .split(0.001 / 0.9, 0.1 / 0.9, 0.11 / 0.9, 0.3 / 0.9);
        ComplexMatrix computed =
                whole(new GalerkinMatrix(space(Unknown.of(-1, SINGLE, SINGLE, 0), elements, 0), LAPLACE), 1e-13);
        DoubleUnaryOperator twiceIntegrated = x -> x == 0 ? 0 : x * x * (Math.log(Math.abs(x)) - 1.5) / (4 * Math.PI);

        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 5; j++) {
                double exact = twiceIntegrated.applyAsDouble(nodes[i] - nodes[j])
                        + twiceIntegrated.applyAsDouble(nodes[i + 1] - nodes[j + 1])
                        - twiceIntegrated.applyAsDouble(nodes[i + 1] - nodes[j])
                        - twiceIntegrated.applyAsDouble(nodes[i] - nodes[j + 1]);
                assertThat(computed.get(i, j).re())
                        .isCloseTo(
                                exact,
                                within(1e-16
                                        + 1e-13
                                                * elements.get(i).length()
                                                * elements.get(j).length()));
            }
        }
    }

    /** The first shape of a space of degree 1 is the constant, and takes the general rules. */
    @ParameterizedTest
    @CsvSource({"0.5, 1e-5", "0.5, 1e-12", "40, 1e-8", "40, 1e-12", "600, 1e-10"})
    void constantsOnOneSideMatchTheGeneralRules(double wavenumber, double tolerance) {
        List<Element> along = Element.straight(0, new Node(0.1, -0.2, 0, 0), new Node(-0.5, 0.3, 0, 0))
                .split(0.05, 0.1, 0.15, 0.2000001, 0.39, 0.44, 0.445, 0.5, 0.6, 0.8);
        Regions media = open(new HelmholtzKernel().at(Complex.of(wavenumber)));
        Unknown unknown = Unknown.of(-1, new Layers(Complex.ONE, Complex.of(0.1)), SINGLE, 0);
        GalerkinMatrix matrix = new GalerkinMatrix(space(unknown, along, 0), media);
        int[] constants = IntStream.range(0, along.size()).map(i -> 2 * i).toArray();
        ComplexMatrix error = whole(matrix, tolerance)
                .add(-1, new GalerkinMatrix(space(unknown, along, 1), media).block(constants, constants, 1e-15));
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                assertThat(error.get(i, j).abs() * matrix.rowWeight(i) * matrix.columnWeight(j))
                        .as("entry %d, %d", i, j)
                        .isLessThan(tolerance);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1e-2, 1e-5, 0})
    void theDoubleLayerOfOneVanishesOutside(double height) {
        Space space = space(Unknown.of(0, DOUBLE, SINGLE, 1), height == 0 ? ellipse() : wedge(height), 3);
        ComplexMatrix matrix = whole(new GalerkinMatrix(space, LAPLACE), 1e-11);

        for (int i = 0; i < space.size(); i++) {
            int row = i;
            double sum = IntStream.range(0, space.panels())
                    .mapToDouble(
                            panel -> matrix.get(row, space.function(panel, 0)).re())
                    .sum();
            assertThat(sum / space.element(space.panel(i, 0)).length())
                    .as("row %d", i)
                    .isCloseTo(0, within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void halfOfASymmetricBlockGivesTheWhole(int degree) {
        Regions media = open(new HelmholtzKernel().at(Complex.of(9)));
        for (Unknown unknown : List.of(Unknown.of(-1, SINGLE, SINGLE, 0), Unknown.of(1, DOUBLE, DOUBLE, 0))) {
            GalerkinMatrix matrix = new GalerkinMatrix(space(unknown, wedge(0.2), degree), media);
            int size = matrix.size();
            int[] backwards = IntStream.range(0, size).map(i -> size - 1 - i).toArray();
            ComplexMatrix halved = whole(matrix, 1e-12);
            ComplexMatrix full = matrix.block(IntStream.range(0, size).toArray(), backwards, 1e-12);

            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double gap =
                            halved.get(i, j).minus(full.get(i, backwards[j])).abs();
                    assertThat(gap * matrix.rowWeight(i) * matrix.columnWeight(j))
                            .isLessThan(1e-11);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, -1, 3",
        "5, -1, 30",
        "0, 0, 3",
        "0, 1, 3",
        "2, 0, 20",
        "2, 1, 20",
        "9, 0, 60",
        "9, 1, 60",
        "18, 0, 120"
    })
    void weightedEntriesAreRightToTheTolerance(int degree, int order, double wavenumber) {
        Regions media = open(new HelmholtzKernel().at(Complex.of(wavenumber)));
        Unknown unknown = Unknown.of(
                order,
                order > 0 ? DOUBLE : SINGLE,
                order < 0 ? SINGLE : new Layers(new Complex(0, -wavenumber), Complex.ONE),
                order < 0 ? 0 : -1);
        for (List<Element> elements : List.of(wedge(0.05), ellipse())) {
            GalerkinMatrix matrix = new GalerkinMatrix(space(unknown, elements, degree), media);
            ComplexMatrix reference = whole(matrix, 1e-16);
            for (double tolerance : new double[] {1e-4, 1e-7, 1e-10}) {
                ComplexMatrix error = whole(matrix, tolerance).add(-1, reference);
                double worst = 0;
                for (int i = 0; i < matrix.size(); i++) {
                    for (int j = 0; j < matrix.size(); j++) {
                        worst = Math.max(worst, error.get(i, j).abs() * matrix.rowWeight(i) * matrix.columnWeight(j));
                    }
                }

                assertThat(worst).as("at %s", tolerance).isLessThan(tolerance);
            }
        }
    }

    /** A space of two bodies has too few for harmonics, and a tolerance this tight shares nothing between congruent pairs. */
    @ParameterizedTest
    @CsvSource({"9, 0, false", "0.5, 0, true", "20, 2, true"})
    void smallBodiesMatchQuadrature(double re, double im, boolean ground) {
        IntFunction<List<Element>> body = b -> IntStream.range(0, 3)
                .mapToObj(i -> Element.straight(i, corner(b, i), corner(b, (i + 1) % 3)))
                .toList();
        GreenFunction free = new HelmholtzKernel().at(new Complex(re, im));
        Regions media = ground
                ? new Regions(List.of(
                        new Green(free, new Mirror.SoftGround().echo(Site.above(Condition.DIRICHLET), free, 0))))
                : open(free);
        Unknown unknown =
                Unknown.of(1, new Layers(new Complex(0, 2), Complex.ONE), new Layers(Complex.of(3), Complex.ONE), -1);
        ComplexMatrix all = whole(
                new GalerkinMatrix(
                        space(
                                unknown,
                                IntStream.range(0, 9)
                                        .mapToObj(body)
                                        .flatMap(List::stream)
                                        .toList(),
                                2),
                        media),
                1e-9);
        ComplexMatrix two = whole(
                new GalerkinMatrix(
                        space(
                                unknown,
                                Stream.of(1, 8)
                                        .map(body::apply)
                                        .flatMap(List::stream)
                                        .toList(),
                                2),
                        media),
                1e-13);
        assertThat(Matrices.error(all.block(9, 9, 72, 9), two.block(0, 9, 9, 9)))
                .isLessThan(1e-8);
        assertThat(Matrices.error(all.block(72, 9, 72, 9), two.block(9, 9, 9, 9)))
                .isLessThan(1e-8);
    }

    private static Node corner(int body, int index) {
        Complex offset = Complex.polar(0.05 + 0.01 * index, 2.1 * index + body);
        return new Node(0.3 * (body % 3) + offset.re(), 0.1 + 0.3 * Math.floorDiv(body, 3) + offset.im(), 0, 0);
    }
}
