package org.helmgrid.pipeline.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** Checks the conditions on a problem's bodies, and turns porous layers into admittances. Not thread-safe. */
final class Materials {
    private final Problem problem;
    private final Set<String> warnings;
    private final Map<Boundary, Boundary> resolved = new HashMap<>();

    Materials(Problem problem, Set<String> warnings) {
        this.problem = problem;
        this.warnings = warnings;
    }

    Boundary resolve(Body body, Boundary boundary) {
        return resolved.computeIfAbsent(boundary, key -> convert(body.name(), boundary));
    }

    private Boundary convert(String body, Boundary boundary) {
        if ((boundary instanceof Boundary.Potential) != (problem.wavenumber() == 0)) {
            throw new InputException(
                    body
                            + (problem.wavenumber() == 0
                                    ? " needs a potential, since the equation is Laplace's"
                                    : " has a potential, which only equation: laplace uses; give it a boundary such as soft or hard"));
        }
        if (!(boundary instanceof Boundary.Soft)
                && problem.incidents().stream().anyMatch(Incident.DirichletData.class::isInstance)) {
            throw new InputException(body + " is not soft, and Dirichlet data need soft bodies");
        }
        if (boundary instanceof Boundary.Admittance admittance
                && admittance.value().re() < 0) {
            warnings.add(
                    body + " has an admittance with a negative real part, which emits energy. With the time convention"
                            + " exp(-iwt) and the condition du/dn + i*k*beta*u = 0, a surface absorbs where Re beta > 0; a value for"
                            + " exp(+iwt) needs only its complex conjugate");
        }
        if (boundary instanceof Boundary.PorousLayer layer) {
            double frequency = problem.wavenumber() * problem.soundSpeed() / (2 * Math.PI);
            double ratio = frequency / layer.flowResistivity();
            if (ratio < Miki.LOWEST || ratio > Miki.HIGHEST) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "%s: Miki's model was fitted from %.0f to %.0f Hz for this flow resistivity, and is extrapolated outside;"
                                + " give a measured admittance if you have one",
                        body,
                        Miki.LOWEST * layer.flowResistivity(),
                        Miki.HIGHEST * layer.flowResistivity()));
            }
            return new Boundary.Admittance(Miki.admittance(layer, frequency, problem.wavenumber()));
        }
        return boundary;
    }
}
