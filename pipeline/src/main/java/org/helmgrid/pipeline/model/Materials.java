package org.helmgrid.pipeline.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.api.physics.Site;

/** Translates a problem's boundaries into conditions in its {@link Frame}, and checks them. Not thread-safe. */
final class Materials {
    private final Setup setup;
    private final Tone tone;
    private final Set<String> warnings;
    private final Map<Boundary, Condition> known = new HashMap<>();

    /** In the unit of that tone. */
    Materials(Setup setup, Tone tone, Set<String> warnings) {
        this.setup = setup;
        this.tone = tone;
        this.warnings = warnings;
    }

    /** The site, whose floor may be hard or soft for any equation. */
    Site site() {
        return setup.floor().map(floor -> Site.above(floorCondition(floor))).orElse(Site.OPEN);
    }

    private Condition floorCondition(Boundary floor) {
        boolean perfect = floor.equals(Boundary.hard()) || floor.equals(Boundary.soft());
        if (floor.isConductor() || (tone.nominal().isStatic() && !perfect)) {
            throw new InputException(
                    "ground: under Laplace's equation a ground is hard, which insulates, or soft, which is earthed");
        }
        Boundary reacting = reacting("the ground", floor);
        if (reacting instanceof Boundary.Admittance admittance
                && admittance.value().re() < 0) {
            if (floor.equals(reacting)) {
                throw new InputException(
                        "ground: an admittance with a negative real part gives energy, and no wave over it would"
                                + " stay finite. With the time factor exp(-iwt) a ground absorbs where Re beta > 0; change that sign");
            }
            warnings.add(
                    "the ground: at low frequencies Miki's model gives this thin layer an admittance that emits energy, so"
                            + " its real part is set to zero there; give a measured admittance if you have one");
            reacting = Boundary.admittance(0, admittance.value().im());
        }
        Condition condition = Condition.of(reacting, tone.nominal());
        if (!condition.robin().isZero() && setup.drives().stream().anyMatch(Materials::rises)) {
            throw new InputException(
                    "incident: over a ground that is neither hard nor soft, a plane wave must come from above;"
                            + " give it a direction between 180 and 360 degrees, or use a point source");
        }
        return condition;
    }

    private static boolean rises(Drive drive) {
        return drive.direction().stream().anyMatch(degrees -> degrees - 360 * Math.floor(degrees / 360) <= 180);
    }

    /** The conditions on a body's sides. */
    List<Condition> conditions(Body body) {
        return body.sides().stream()
                .map(side -> condition(body.name(), side.boundary()))
                .toList();
    }

    /** What a boundary of the named body means. */
    Condition condition(String body, Boundary boundary) {
        return known.computeIfAbsent(boundary, own -> translate(body, own));
    }

    /** The motion of a vibrating surface. */
    static Optional<Motion> motion(Boundary boundary) {
        return boundary instanceof Boundary.Vibrating own ? Optional.of(own.motion()) : Optional.empty();
    }

    /** The given pressure on a surface, or zero. */
    static Complex pressure(Boundary boundary) {
        return boundary instanceof Boundary.Pressure own ? own.value() : Complex.ZERO;
    }

    /** The potential of a conductor. */
    static double potential(Body body) {
        if (body.sides().stream().map(Side::boundary).distinct().count() > 1) {
            throw new InputException(body.name() + " has sides at different potentials; a conductor has one");
        }
        return ((Boundary.Potential) body.sides().get(0).boundary()).value();
    }

    private Condition translate(String body, Boundary boundary) {
        if (boundary.isConductor() != tone.nominal().isStatic()) {
            throw new InputException(
                    body
                            + (tone.nominal().isStatic()
                                    ? " needs a potential, since the equation is Laplace's"
                                    : " has a potential, which only equation: laplace uses; give it a boundary such as soft or hard"));
        }
        Condition condition = boundary.isPenetrable()
                ? inPlane(bulk(body, boundary))
                : Condition.of(reacting(body, boundary), tone.nominal());
        if (!condition.fixesValue()
                && setup.drives().stream().anyMatch(drive -> drive.data().isPresent())) {
            throw new InputException(body + " is not soft, and Dirichlet data need soft bodies");
        }
        return condition;
    }

    /** What fills a penetrable body, in three dimensions. */
    private Medium bulk(String body, Boundary boundary) {
        if (boundary instanceof Boundary.Porous porous) {
            return miki(body, porous.flowResistivity()).medium(tone.nominal().wavenumber());
        }
        return Condition.of(boundary, tone.bulk()).behind().orElseThrow();
    }

    private Condition inPlane(Medium behind) {
        return Condition.continuity(new Medium(tone.inPlane(behind.wavenumber()), behind.density()));
    }

    /** The boundary itself, or the admittance of a porous layer or a vibrating surface. */
    private Boundary reacting(String owner, Boundary boundary) {
        if (boundary instanceof Boundary.Admittance admittance
                && admittance.value().re() < 0) {
            warnings.add(
                    owner + " has an admittance with a negative real part, which emits energy. With the time convention"
                            + " exp(-iwt) and the condition du/dn + i*k*beta*u = 0, a surface absorbs where Re beta > 0; a value for"
                            + " exp(+iwt) needs only its complex conjugate");
        }
        if (boundary instanceof Boundary.Vibrating vibrating) {
            return reacting(owner, Boundary.admittance(vibrating.admittance()));
        }
        if (boundary instanceof Boundary.PorousLayer layer) {
            Miki material = miki(owner, layer.flowResistivity());
            Complex wavenumber = setup.tone().nominal().wavenumber();
            if (wavenumber.im() < 0 && material.reachesResonance(layer.thickness(), wavenumber)) {
                throw new InputException(
                        "modes: the window reaches a resonance of the porous layer on " + owner
                                + ", around which modes crowd without end; give im a lower end nearer to 0, or draw the layer as a porous body");
            }
            return Boundary.admittance(material.admittance(layer.thickness(), wavenumber));
        }

        return boundary;
    }

    private Miki miki(String owner, double flowResistivity) {
        if (!tone.nominal().isLossless() && tone.highest().isEmpty()) {
            throw new InputException(
                    owner
                            + " is porous, and the model of that needs a real frequency; give it an admittance, or make it a fluid");
        }
        double ratio = tone.frequency() / flowResistivity;
        if (ratio < Miki.LOWEST || ratio > Miki.HIGHEST) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s: Miki's model was fitted from %.0f to %.0f Hz for this flow resistivity, and is extrapolated outside;"
                            + " give a measured admittance if you have one",
                    owner,
                    Miki.LOWEST * flowResistivity,
                    Miki.HIGHEST * flowResistivity));
        }
        return Miki.at(Complex.polar(ratio, tone.nominal().wavenumber().arg()));
    }
}
