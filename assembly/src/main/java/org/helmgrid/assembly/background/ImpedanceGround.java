package org.helmgrid.assembly.background;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.api.physics.Site;

/**
 * A floor on which ∂u/∂y + ibu = 0, where b = κβ. It reflects a plane wave of vertical wavenumber γ by (γ − b)/(γ + b), and
 * adds to a hard ground's Green's function the {@link ImpedanceRemainder}.
 */
public final class ImpedanceGround implements Background {
    /** The background. */
    public ImpedanceGround() {}

    @Override
    public String name() {
        return "impedance-ground";
    }

    @Override
    public String description() {
        return "a locally reacting ground at y = 0, with its ground and surface waves";
    }

    @Override
    public int preference() {
        return 10;
    }

    @Override
    public Optional<String> objection(Site site) {
        if (site.period().isPresent()) {
            return Optional.of("knows no period");
        }
        Complex robin = site.floor().map(Condition::robin).orElse(Complex.ZERO);
        if (robin.isZero()) {
            return Optional.of("covers only a ground with an admittance");
        }
        return robin.im() < 0 ? Optional.of("covers no ground that gives energy") : Optional.empty();
    }

    @Override
    public Echo echo(Site site, GreenFunction free, double tolerance) {
        Complex b = site.floor().orElseThrow().robin().over(Complex.I);
        return new Reflection(free.wavenumber(), b, new ImpedanceRemainder(free, b, tolerance));
    }

    private record Reflection(Complex wavenumber, Complex b, Remainder remainder) implements Echo {
        @Override
        public List<Echo.Image> images() {
            return List.of(new Echo.Image(true, 1, Optional.of(remainder)));
        }

        @Override
        public List<Echo.Ray> reflections(double direction) {
            Complex vertical = wavenumber.times(Math.abs(Math.sin(direction)));
            return List.of(new Echo.Ray(-direction, vertical.minus(b).over(vertical.plus(b))));
        }
    }
}
