package org.helmgrid.pipeline.modes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * The resonances in one pane, from the responses on its contour. A rational fit finds them, and a contour integral of the second
 * probes counts them again.
 *
 * <p>The matrix is also singular at false roots, which belong to the far side of the boundary. The exact response has no pole
 * there, so what residue the discrete one has is an error of the mesh: it is small, and changes with the degree.
 *
 * @param roots the resonances
 * @param strays where only the contour integral has a pole
 * @param doubts where the mesh is too coarse to tell a resonance from a false root
 * @param fitted whether the fit foretold a further response from within the pane, as it could not if it lacked a pole
 */
record Census(List<Root> roots, List<Complex> strays, List<Complex> doubts, boolean fitted) {

    /** A pole of less {@link Pole#strength} is noise. */
    private static final double FAINT = 1e-6;

    /** A pole of more is never dismissed. */
    private static final double STRONG = 1e-3;

    /** A pole of less is never accepted. False roots were seen up to 2e-6, and resonances down to 0.05. */
    private static final double WEAK = 1e-4;

    /** The most by which a resonance's residue changes with the degree, as a share of it. */
    private static final double STEADY = 0.2;

    /** Poles within this share of the pane's radius may be one, and their residues count together. */
    private static final double NEAR = 0.01;

    /** Noise moves both means alike, so the distance between them shows only one part in so many of it. */
    private static final double SHARED_ERROR = 2;

    /** Panes overlap by this share of their radius, so that none loses a pole on its edge. */
    static final double OVERLAP = 1e-4;

    /** The wavenumbers at which the response is needed: one within the pane, then so many on its contour. */
    static List<Complex> nodes(Pane pane, int count) {
        return Stream.concat(Stream.of(pane.contour().at(0.53, 0.71)), pane.contour().nodes(count).stream())
                .toList();
    }

    /** From the responses at those {@link #nodes}. */
    static Census of(Pane pane, List<Complex> nodes, List<Response> responses, Fineness fineness) {
        Pane contour = pane.contour();
        List<Complex> rim = nodes.subList(1, nodes.size());
        Function<Function<Response, ComplexMatrix>, List<ComplexMatrix>> values =
                part -> responses.stream().skip(1).map(part).toList();
        PartialFractions whole = Loewner.fit(contour, rim, values.apply(Response::first), fineness.noise());
        PartialFractions poorer = Loewner.fit(contour, rim, values.apply(Response::check), fineness.noise());
        List<Pole> found = audible(whole.poles());
        List<Pole> checks = audible(poorer.poles());
        // On the same nodes both means would make the same error, wherever the probes span all that the scene can do.
        int fewer = rim.size() - 2;
        List<Pole> seconds = audible(ContourMoments.poles(
                contour, rim.subList(0, fewer), values.apply(Response::second).subList(0, fewer), fineness.noise()));
        double near = NEAR * contour.radius();
        List<Pole> sure = found.stream()
                .filter(pole -> isSteady(pole, found, checks, near) && pole.strength() > WEAK)
                .toList();
        List<Pole> unsure = found.stream()
                .filter(pole ->
                        !sure.contains(pole) && (pole.strength() > STRONG || isSteady(pole, found, checks, near)))
                .toList();
        Map<Pole, Pole> inCheck = pair(sure, checks, near);
        Map<Pole, Pole> inSecond =
                pair(Stream.concat(sure.stream(), unsure.stream()).toList(), seconds, near);
        Predicate<Pole> own = pole -> pane.holds(pole.place(), OVERLAP * pane.radius());
        return new Census(
                sure.stream()
                        .filter(own)
                        .map(pole -> new Root(
                                pole.place(),
                                gap(pole, inCheck, near),
                                SHARED_ERROR * gap(pole, inSecond, Double.POSITIVE_INFINITY)))
                        .toList(),
                seconds.stream()
                        .filter(own)
                        .filter(pole -> pole.strength() > STRONG && !inSecond.containsValue(pole))
                        .map(Pole::place)
                        .toList(),
                unsure.stream().filter(own).map(Pole::place).toList(),
                misfit(whole, nodes.get(0), responses.get(0).first(), contour) < 10 * FAINT
                        && misfit(poorer, nodes.get(0), responses.get(0).check(), contour) < 10 * FAINT);
    }

    private static List<Pole> audible(List<Pole> poles) {
        return poles.stream().filter(pole -> pole.strength() > FAINT).toList();
    }

    /** The strength of a pole within the contour that could hide in the fit's error at a node. */
    private static double misfit(PartialFractions fit, Complex node, ComplexMatrix value, Pane contour) {
        return new Pole(node, fit.at(node).add(-1, value).scale(contour.radius())).strength();
    }

    private static boolean isSteady(Pole pole, List<Pole> whole, List<Pole> poorer, double near) {
        ComplexMatrix change =
                new ComplexMatrix(pole.residue().rows(), pole.residue().columns());
        whole.stream().filter(other -> other.distance(pole) < near).forEach(other -> change.add(1, other.residue()));
        poorer.stream().filter(other -> other.distance(pole) < near).forEach(other -> change.add(-1, other.residue()));
        return pole.strength(change) < STEADY * pole.strength();
    }

    /** Gives each pole a partner of its own among the others, the closest pairs first. */
    private static Map<Pole, Pole> pair(List<Pole> poles, List<Pole> others, double farthest) {
        Map<Pole, Pole> partners = new HashMap<>();
        poles.stream()
                .flatMap(pole -> others.stream().map(other -> Map.entry(pole, other)))
                .filter(pair -> pair.getKey().distance(pair.getValue()) < farthest)
                .sorted(Comparator.comparingDouble(pair -> pair.getKey().distance(pair.getValue())))
                .forEachOrdered(pair -> {
                    if (!partners.containsValue(pair.getValue())) {
                        partners.putIfAbsent(pair.getKey(), pair.getValue());
                    }
                });
        return partners;
    }

    private static double gap(Pole pole, Map<Pole, Pole> partners, double otherwise) {
        Pole partner = partners.get(pole);
        return partner == null ? otherwise : pole.distance(partner);
    }

    /** Whether both means found the same poles. */
    boolean agrees() {
        return strays.isEmpty() && roots.stream().allMatch(Root::isConfirmed);
    }

    /** The most roots that lie too close to each other for their number to exceed the probes' width. */
    long largestCluster(Pane pane) {
        double near = NEAR * pane.contour().radius();
        return roots.stream()
                .mapToLong(root -> roots.stream()
                        .filter(other -> other.place().minus(root.place()).abs() < near)
                        .count())
                .max()
                .orElse(0);
    }
}
