package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/**
 * Translates between {@link Surface} and the wider {@link Obstacle}, so that either kind of formulation can be asked about
 * either. A surface gets |κ| for a complex wavenumber, with admittances that leave iκβ as it is.
 */
final class SurfaceAdapter implements GeneralFormulation {
    private final Formulation narrow;

    SurfaceAdapter(Formulation narrow) {
        this.narrow = narrow;
    }

    static Obstacle obstacle(Surface surface) {
        Medium medium = new Medium(
                surface.wavenumber() == 0 ? Equation.laplace() : Equation.helmholtz(Complex.of(surface.wavenumber())),
                Complex.ONE);
        List<Condition> conditions = surface.conditions().stream()
                .map(boundary -> Condition.of(boundary, medium.equation()))
                .toList();
        return new Obstacle(surface.name(), surface.closed(), conditions, medium, surface.size(), surface.sourceFree());
    }

    private static Surface surface(Obstacle obstacle) {
        List<Boundary> conditions = obstacle.conditions().stream()
                .map(condition -> boundary(condition, obstacle.medium()).orElseThrow())
                .toList();
        double wavenumber = obstacle.medium().wavenumber().abs();
        return new Surface(
                obstacle.name(), obstacle.closed(), conditions, wavenumber, obstacle.size(), obstacle.sourceFree());
    }

    private static Optional<Boundary> boundary(Condition condition, Medium front) {
        if (condition.isPenetrable()) {
            Medium behind = condition.behind().orElseThrow();
            Complex speed = front.wavenumber().over(behind.wavenumber());
            Complex density = behind.density().over(front.density());
            return front.equation().isLossless() && speed.re() > 0 && speed.im() <= 0 && density.im() == 0
                    ? Optional.of(new Boundary.Fluid(speed, density.re()))
                    : Optional.empty();
        }
        if (condition.fixesValue()) {
            return Optional.of(front.equation().isStatic() ? Boundary.potential(1) : Boundary.soft());
        }
        Complex admittance =
                condition.robin().over(new Complex(0, front.wavenumber().abs()));
        return condition.robin().isZero()
                ? Optional.of(Boundary.hard())
                : Optional.of(admittance).filter(Complex::isFinite).map(Boundary.Admittance::new);
    }

    @Override
    public String name() {
        return narrow.name();
    }

    @Override
    public String description() {
        return narrow.description();
    }

    @Override
    public Optional<String> unavailable() {
        return narrow.unavailable();
    }

    @Override
    public int preference() {
        return narrow.preference();
    }

    @Override
    public Optional<String> objection(Obstacle obstacle) {
        if (obstacle.isStrip()) {
            return Optional.of("knows no strips of ground");
        }
        if (!obstacle.whole()) {
            return Optional.of("knows no body that faces several regions");
        }
        return obstacle.conditions().stream()
                        .allMatch(side -> boundary(side, obstacle.medium()).isPresent())
                ? narrow.objection(surface(obstacle))
                : Optional.of("knows penetrable bodies only of real density, in a lossless medium");
    }

    @Override
    public List<List<Unknown>> unknowns(Obstacle obstacle) {
        Surface surface = surface(obstacle);
        return IntStream.range(0, surface.conditions().size())
                .mapToObj(side -> narrow.unknowns(surface, side))
                .toList();
    }

    @Override
    public Representation representation(Obstacle obstacle) {
        return narrow.representation(surface(obstacle));
    }

    @Override
    public boolean resonates(Obstacle obstacle) {
        return narrow.resonates(surface(obstacle));
    }
}
