package org.helmgrid.api.conformance;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;
import org.jspecify.annotations.Nullable;

/** Whether a formulation's unknowns on a body are well formed, and give the right field on a {@link FlatSide}. */
public final class FormulationCheck {
    private FormulationCheck() {}

    /** The first fault, as a phrase that follows the formulation's name. Any argument but the obstacle may be null. */
    public static Optional<String> fault(
            Obstacle obstacle, @Nullable List<List<Unknown>> sides, Formulation.@Nullable Representation meaning) {
        if (meaning == null
                || sides == null
                || sides.size() != obstacle.conditions().size()) {
            return Optional.of("must give a representation, and a list of unknowns for each side");
        }
        Set<Map.Entry<Condition, List<Unknown>>> seen = new HashSet<>();
        for (int side = 0; side < sides.size(); side++) {
            Condition condition = obstacle.conditions().get(side);
            List<Unknown> unknowns = sides.get(side);
            if (unknowns == null || unknowns.isEmpty() || unknowns.stream().anyMatch(Objects::isNull)) {
                return Optional.of("gives no unknown on side " + (side + 1));
            }
            if (seen.add(Map.entry(condition, unknowns))) {
                String place = " on side " + (side + 1);
                Optional<String> fault = unknowns.stream()
                        .flatMap(unknown -> malformed(unknown, condition).stream())
                        .findFirst()
                        .or(() -> new FlatSide(obstacle, condition, unknowns).fault(meaning));
                if (fault.isPresent()) {
                    return fault.map(phrase -> phrase + place);
                }
            }
        }
        return unevenFluxes(
                seen.stream().flatMap(side -> side.getValue().stream()).toList());
    }

    /** The fault of a forcing on one side of a body whose unknowns have none, as a phrase that follows the formulation's name. */
    public static Optional<String> fault(Obstacle obstacle, int side, List<Unknown> unknowns, Forcing forcing) {
        boolean right = forcing.loads().size() == unknowns.size()
                && new FlatSide(obstacle, obstacle.conditions().get(side), unknowns).obeys(forcing);
        return right ? Optional.empty() : Optional.of("does not meet the given values on side " + (side + 1));
    }

    private static Optional<String> malformed(Unknown unknown, Condition condition) {
        if (Math.abs(unknown.face()) > 1) {
            return Optional.of("names the face " + unknown.face() + ", where only 1, 0 and -1 exist,");
        }
        if (Math.abs(unknown.order()) > 1) {
            return Optional.of("names the order " + unknown.order() + ", where only 1, 0 and -1 exist,");
        }
        boolean finite = Stream.of(unknown.source(), unknown.test(), unknown.innerSource(), unknown.innerTest())
                .allMatch(layers -> layers.value().isFinite() && layers.flux().isFinite());
        if (!finite || !unknown.local().isFinite()) {
            return Optional.of("gives a weight that is not finite");
        }
        if (!condition.isPenetrable()
                && !(unknown.innerSource().isZero() && unknown.innerTest().isZero())) {
            return Optional.of("gives inner layers, but there is no medium inside,");
        }
        boolean hypersingular =
                !unknown.source().flux().isZero() && !unknown.test().flux().isZero();
        return hypersingular && unknown.order() != 1
                ? Optional.of("reads the flux of a double layer whose order is not 1")
                : Optional.empty();
    }

    /** Maue's form drops terms at the joints of sides, which cancel only if the weights do not jump there. */
    private static Optional<String> unevenFluxes(List<Unknown> unknowns) {
        long weights = unknowns.stream()
                .filter(unknown -> !unknown.source().flux().isZero()
                        && !unknown.test().flux().isZero())
                .map(unknown -> List.of(
                        unknown.source().flux().plus(Complex.ZERO),
                        unknown.test().flux().plus(Complex.ZERO)))
                .distinct()
                .count();
        return weights > 1 ? Optional.of("changes the weights of its fluxes from side to side") : Optional.empty();
    }
}
