package org.helmgrid.pipeline.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.Site;

/** Translates a problem's boundaries into conditions in its {@link Frame}, and checks them. Not thread-safe. */
final class Materials {
    private final Setup setup;
    private final Equation equation;
    private final Set<String> warnings;
    private final Map<Boundary, Condition> known = new HashMap<>();

    /** For the equation as it reads in the frame. */
    Materials(Setup setup, Equation equation, Set<String> warnings) {
        this.setup = setup;
        this.equation = equation;
        this.warnings = warnings;
    }

    /** The site, whose floor may be hard or soft for any equation. */
    Site site() {
        return setup.floor()
                .map(floor -> Site.above(Condition.of(reacting("the ground", floor), equation)))
                .orElse(Site.OPEN);
    }

    /** The conditions on a body's sides. */
    List<Condition> conditions(Body body) {
        return body.sides().stream()
                .map(side -> known.computeIfAbsent(side.boundary(), boundary -> translate(body.name(), boundary)))
                .toList();
    }

    /** The potential of a conductor. */
    static double potential(Body body) {
        if (body.sides().stream().map(Side::boundary).distinct().count() > 1) {
            throw new InputException(body.name() + " has sides at different potentials; a conductor has one");
        }
        return ((Boundary.Potential) body.sides().get(0).boundary()).value();
    }

    private Condition translate(String body, Boundary boundary) {
        if (boundary.isConductor() != equation.isStatic()) {
            throw new InputException(
                    body
                            + (equation.isStatic()
                                    ? " needs a potential, since the equation is Laplace's"
                                    : " has a potential, which only equation: laplace uses; give it a boundary such as soft or hard"));
        }
        Condition condition = Condition.of(reacting(body, boundary), equation);
        if (!condition.fixesValue()
                && setup.drives().stream().anyMatch(drive -> drive.data().isPresent())) {
            throw new InputException(body + " is not soft, and Dirichlet data need soft bodies");
        }
        return condition;
    }

    /** The boundary itself, or the admittance of a porous layer. */
    private Boundary reacting(String owner, Boundary boundary) {
        if (boundary instanceof Boundary.Admittance admittance
                && admittance.value().re() < 0) {
            warnings.add(
                    owner + " has an admittance with a negative real part, which emits energy. With the time convention"
                            + " exp(-iwt) and the condition du/dn + i*k*beta*u = 0, a surface absorbs where Re beta > 0; a value for"
                            + " exp(+iwt) needs only its complex conjugate");
        }
        if (boundary instanceof Boundary.PorousLayer layer) {
            if (!setup.equation().isLossless()) {
                throw new InputException(
                        owner + " has a porous layer, whose model needs a real frequency; give it an admittance");
            }
            warnIfExtrapolated(owner, layer.flowResistivity());
            return new Boundary.Admittance(Miki.admittance(
                    layer, setup.frequency(), setup.equation().wavenumber().re()));
        }
        return boundary;
    }

    private void warnIfExtrapolated(String owner, double flowResistivity) {
        double ratio = setup.frequency() / flowResistivity;
        if (ratio < Miki.LOWEST || ratio > Miki.HIGHEST) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s: Miki's model was fitted from %.0f to %.0f Hz for this flow resistivity, and is extrapolated outside;"
                            + " give a measured admittance if you have one",
                    owner,
                    Miki.LOWEST * flowResistivity,
                    Miki.HIGHEST * flowResistivity));
        }
    }
}
