package org.helmgrid.api.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;

/**
 * A side's equations on the endless line y = 0, under the wave exp(iξx − iγy). There every operator is a number: a layer
 * of density exp(iξx) sends out (value·i/2γ ± flux/2)·exp(iξx + iγ|y|) above and below. Up close every side is flat, so
 * equations that fail here are wrong on any body.
 */
final class FlatSide {
    /** γ over 1 + |k|. A complex value keeps clear of grazing waves and of surface waves. */
    private static final Complex OBLIQUE = new Complex(0.61, 0.47);

    private static final double TOLERANCE = 1e-6;

    /** Below this share of its row, a pivot leaves too few digits to judge by. */
    private static final double LEAST_PIVOT = 1e-7;

    private final Obstacle obstacle;
    private final Condition condition;
    private final List<Unknown> unknowns;
    private final Complex gamma;
    private final Complex innerGamma;

    FlatSide(Obstacle obstacle, Condition condition, List<Unknown> unknowns) {
        this.obstacle = obstacle;
        this.condition = condition;
        this.unknowns = unknowns;
        Complex k = obstacle.medium().wavenumber();
        Complex inner = condition.behind().map(Medium::wavenumber).orElse(k);
        gamma = OBLIQUE.times(1 + k.abs());
        innerGamma =
                inner.times(inner).minus(k.times(k)).plus(gamma.times(gamma)).sqrt();
    }

    /** What its solution gets wrong, if anything. */
    Optional<String> fault(Formulation.Representation meaning) {
        if (obstacle.isStrip()) {
            return stripFault(obstacle.floor().orElseThrow());
        }
        boolean dataKnown = meaning == Formulation.Representation.SCATTERED_FIELD;
        if (dataKnown && !condition.fixesValue()) {
            return Optional.of("represents the scattered field, which only a soft body allows,");
        }
        // That representation has the double layer of minus the incident wave in the wave's place.
        Layers known = dataKnown ? Layers.of(0, -1) : Layers.NONE;
        Optional<Complex[]> solution =
                solve(own -> dataKnown ? read(own.test(), known, gamma, own.face()) : wave(own.test(), -1));
        if (solution.isEmpty()) {
            return Optional.empty();
        }
        Complex reflected = sent(solution.get(), Unknown::source, gamma, 1).plus(sent(known, gamma, 1));
        if (differ(reflected, exactReflection())) {
            return Optional.of("does not meet the boundary condition");
        }
        Complex inside = sent(solution.get(), Unknown::innerSource, innerGamma, -1);
        if (condition.isPenetrable() && differ(inside, Complex.ONE.plus(reflected))) {
            return Optional.of("does not give the total field behind the surface by its inner layers");
        }
        boolean shadows = !obstacle.closed() || meaning == Formulation.Representation.TOTAL_FIELD;
        if (shadows && differ(sent(solution.get(), Unknown::source, gamma, -1), Complex.of(-1))) {
            return Optional.of("has layers that are not the jumps of the total field");
        }
        return obstacle.closed() && !obstacle.sourceFree() && !dataKnown && passesWaveFromInside()
                ? Optional.of("accepts a source inside the body, but gives the wrong field for it")
                : Optional.empty();
    }

    /** On a floor that reflects by R, a layer's wave downwards comes straight back up, and the incident wave has its reflection. */
    private Optional<String> stripFault(Condition floor) {
        Complex usual = reflection(floor.reads());
        Function<Layers, Complex> echo = source -> sent(source, gamma, -1).times(usual);
        Optional<Complex[]> solution = solve(
                own -> wave(own.test(), -1).plus(wave(own.test(), 1).times(usual)),
                (own, source) ->
                        read(own.test(), source, gamma, own.face()).plus(meanOfEcho(own.test(), source, usual)));
        return solution.map(densities -> IntStream.range(0, densities.length)
                        .mapToObj(i -> sent(unknowns.get(i).source(), gamma, 1)
                                .plus(echo.apply(unknowns.get(i).source()))
                                .times(densities[i]))
                        .reduce(usual, Complex::plus))
                .filter(reflected -> differ(reflected, exactReflection()))
                .map(wrong -> "does not meet the boundary condition");
    }

    /** Assembly takes the principal value of the mirror image, which lies on the strip too, and so leaves out its jump. */
    private Complex meanOfEcho(Layers test, Layers source, Complex reflection) {
        double sign = obstacle.floor().orElseThrow().fixesValue() ? -1 : 1;
        Layers image = new Layers(source.value(), source.flux().times(-1)).times(sign);
        Complex jump = read(test, image, gamma, 1).minus(read(test, image, gamma, 0));
        return wave(test, 1).times(sent(source, gamma, -1)).times(reflection).minus(jump);
    }

    /** Whether the given values exp(iξx) send out the wave that meets the condition. On a screen that is not soft they are a motion, and so of opposite signs on its faces. */
    boolean obeys(Forcing forcing) {
        Complex floorEcho =
                obstacle.floor().map(floor -> reflection(floor.reads())).orElse(Complex.ZERO);
        BiFunction<Unknown, Layers, Complex> reading = (own, source) -> read(own.test(), source, gamma, own.face())
                .plus(obstacle.isStrip() ? meanOfEcho(own.test(), source, floorEcho) : Complex.ZERO);
        return solve(
                        own -> reading.apply(own, forcing.layer())
                                .minus(forcing.loads().get(unknowns.indexOf(own))),
                        reading)
                .map(densities -> sent(densities, Unknown::source, gamma, 1)
                        .plus(sent(forcing.layer(), gamma, 1))
                        .plus(sent(densities, Unknown::source, gamma, -1).times(floorEcho)))
                .filter(sent -> differ(sent.times(wave(condition.reads(), 1)), Complex.ONE))
                .isEmpty();
    }

    private boolean passesWaveFromInside() {
        return solve(own -> wave(own.test(), 1))
                .filter(densities -> differ(sent(densities, Unknown::source, gamma, 1), Complex.of(-1)))
                .isPresent();
    }

    private static boolean differ(Complex found, Complex exact) {
        return !(found.minus(exact).abs() <= TOLERANCE * (1 + exact.abs()));
    }

    /** The R of u = exp(−iγy) + R·exp(iγy). A medium behind the line acts on the wave as a Robin condition does. */
    private Complex exactReflection() {
        Layers reads = condition
                .behind()
                .map(behind -> new Layers(
                        Complex.I
                                .times(innerGamma)
                                .times(obstacle.medium().density())
                                .over(behind.density()),
                        Complex.ONE))
                .orElse(condition.reads());
        return reflection(reads);
    }

    private Complex reflection(Layers reads) {
        return wave(reads, -1).over(wave(reads, 1)).times(-1);
    }

    /** What a test reads of exp(±iγy). */
    private Complex wave(Layers test, int sign) {
        return test.value().plus(test.flux().times(Complex.I).times(gamma).times(sign));
    }

    /** The value on a face of a layer of density 1. */
    private static Complex sent(Layers source, Complex gamma, int face) {
        return source.value()
                .times(new Complex(0, 0.5))
                .over(gamma)
                .plus(source.flux().times(face / 2.0));
    }

    private Complex sent(Complex[] densities, Function<Unknown, Layers> source, Complex vertical, int face) {
        return IntStream.range(0, densities.length)
                .mapToObj(
                        i -> sent(source.apply(unknowns.get(i)), vertical, face).times(densities[i]))
                .reduce(Complex.ZERO, Complex::plus);
    }

    /** What a test reads on a face of a layer of density 1. */
    private static Complex read(Layers test, Layers source, Complex gamma, int face) {
        Complex flux = source.flux()
                .times(new Complex(0, 0.5))
                .times(gamma)
                .minus(source.value().times(face / 2.0));
        return test.value().times(sent(source, gamma, face)).plus(test.flux().times(flux));
    }

    /** The densities, given what each equation reads of the driving field; none if the equations are nearly singular. */
    private Optional<Complex[]> solve(Function<Unknown, Complex> driving) {
        return solve(driving, (own, source) -> read(own.test(), source, gamma, own.face()));
    }

    private Optional<Complex[]> solve(
            Function<Unknown, Complex> driving, BiFunction<Unknown, Layers, Complex> reading) {
        int size = unknowns.size();
        List<Complex[]> rows = new ArrayList<>();
        for (Unknown own : unknowns) {
            Complex[] row = new Complex[size + 1];
            for (int j = 0; j < size; j++) {
                row[j] = reading.apply(own, unknowns.get(j).source())
                        .plus(read(own.innerTest(), unknowns.get(j).innerSource(), innerGamma, 0))
                        .plus(j == rows.size() ? own.local() : Complex.ZERO);
            }
            row[size] = driving.apply(own).times(-1);
            rows.add(row);
        }
        return eliminate(rows);
    }

    /** Gauss and Jordan's elimination, on rows that end with their right-hand side. */
    private static Optional<Complex[]> eliminate(List<Complex[]> rows) {
        int size = rows.size();
        for (int k = 0; k < size; k++) {
            int column = k;
            double before =
                    rows.stream().mapToDouble(row -> row[column].abs()).max().orElseThrow();
            rows.subList(k, size).sort(Comparator.comparingDouble(row -> -row[column].abs()));
            Complex[] pivot = rows.get(k);
            if (!(pivot[k].abs() > LEAST_PIVOT * before)) {
                return Optional.empty();
            }
            for (int i = 0; i < size; i++) {
                Complex[] row = rows.get(i);
                Complex factor = i == k ? Complex.ZERO : row[k].over(pivot[k]);
                Arrays.setAll(row, j -> row[j].minus(factor.times(pivot[j])));
            }
        }
        return Optional.of(IntStream.range(0, size)
                .mapToObj(i -> rows.get(i)[size].over(rows.get(i)[i]))
                .toArray(Complex[]::new));
    }
}
