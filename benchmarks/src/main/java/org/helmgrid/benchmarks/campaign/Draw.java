package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Solution;
import org.jspecify.annotations.Nullable;

/** What one seed stands for: a problem, and the accuracies at which it is solved. They share one reference. */
record Draw(long seed, Family family, Trial trial, List<Double> accuracies) {
    /** The solves of a seed: one in each equal part of the digits from 2 to 10. */
    static final int SOLVES = 4;

    static final List<Family> FAMILIES = List.of(
            new Family("disc: soft, hard, absorbing", 20, Discs::wall),
            new Family("disc: reactive", 16, Discs::reactive),
            new Family("disc: fluid", 18, Discs::fluid),
            new Family("disc: tuned to a mode", 8, Discs::tuned),
            new Family("ellipse", 8, Bodies::ellipse),
            new Family("screen", 8, Bodies::screen),
            new Family("cavity or gap", 5, Bodies::cavity),
            new Family("polygon", 7, Bodies::polygon),
            new Family("polygon: mixed", 4, Bodies::mixed),
            new Family("polygon: reactive", 2, Bodies::reactivePolygon),
            new Family("polygon: fluid", 2, Bodies::fluidPolygon),
            new Family("thin body", 2, Bodies::thin),
            new Family("outdoors", 6, Grounds::barrier),
            new Family("radiator: disc", 4, Radiators::disc),
            new Family("radiator: polygon, screen or piston", 6, Radiators::any),
            new Family("room: hard rectangle", 3, Rooms::rectangle),
            new Family("room: furnished", 3, Rooms::furnished),
            new Family("coats and cores", 3, Layered::nested),
            new Family("media that meet", 1, Layered::touching),
            new Family("row: bodies", 4, Gratings::bodies),
            new Family("row: endless surface", 2, Gratings::surface),
            new Family("disc: multipole operator", 1, Large::shortWaves),
            new Family("disc: large, with many outputs", 1, Discs::manyOutputs),
            new Family("nine ellipses", 1, Large::crowd));

    /** Where there is no series, the reference is a solve for this share of the tightest accuracy. */
    private static final double FINER = 0.02;

    static Optional<Family> family(@Nullable String name) {
        return FAMILIES.stream().filter(family -> family.name().equals(name)).findFirst();
    }

    /** The seed picks the family too, by their weights. */
    static Draw of(long seed) {
        List<Family> lots = FAMILIES.stream()
                .flatMap(family -> IntStream.range(0, family.weight()).mapToObj(lot -> family))
                .toList();
        return of(seed, new Dice(-1 - seed).oneOf(lots));
    }

    /** The problem depends on the seed and the family alone, so a replay that names both outlasts new families. */
    static Draw of(long seed, Family family) {
        Dice dice = new Dice(seed);
        List<Double> accuracies = IntStream.range(0, SOLVES)
                .mapToObj(part -> Math.pow(10, -2 - 8 * (part + dice.between(0, 1)) / SOLVES))
                .toList();
        return new Draw(seed, family, family.draw().apply(dice), accuracies);
    }

    /** Solves at each accuracy, and judges. */
    List<Verdict> judge(Helmgrid helmgrid) {
        Outputs reference = trial.exact()
                .orElseGet(() -> Outputs.of(solve(helmgrid, FINER * accuracies.get(accuracies.size() - 1))));
        return accuracies.stream()
                .map(accuracy -> {
                    Solution solution = solve(helmgrid, accuracy);
                    Outputs outputs = Outputs.of(solution);
                    double error = Math.max(
                            reference.distance(outputs) - reference.doubt(),
                            Identities.leastError(trial.problem(), outputs));
                    return new Verdict(accuracy, solution.report(), error, reference.doubt());
                })
                .toList();
    }

    private Solution solve(Helmgrid helmgrid, double accuracy) {
        return helmgrid.run(trial.problem().toBuilder().accuracy(accuracy).build());
    }

    String describe() {
        Problem problem = trial.problem();
        return String.join(
                "\n  ",
                trial.bodies(),
                "conditions "
                        + Stream.concat(problem.scatterers().stream(), problem.enclosure().stream())
                                .flatMap(body -> body.sides().stream())
                                .map(Side::boundary)
                                .toList(),
                "wavenumber " + problem.wavenumber() + ", ground " + problem.groundCondition() + " with "
                        + problem.groundStrips() + ", air " + problem.air(),
                "incident " + problem.incidents(),
                problem.farFieldAngles().size() + " angles, points " + problem.points());
    }
}
