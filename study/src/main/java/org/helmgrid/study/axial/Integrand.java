package org.helmgrid.study.axial;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;

/**
 * What is integrated for the sources of one spread, and how far. Each link has two parts. For a spherical source they are the
 * scattered field, and what the ground adds to the source and its image, whose own integrals are known. For a line they are the
 * total and the incident field. Immutable.
 */
final class Integrand {
    static final int PARTS = 2;

    /** Waves are followed until they have decayed by this many nepers more than the accuracy asks, which allows for deep shadows. */
    private static final double SPARE_DECAY = 7;

    /** A wave along a wedge's edge is slower than one along its faces: by this much at an angle of 39°. */
    private static final double EDGE_WAVE = 3;

    private final StudySpec study;
    private final Emitter.Spread spread;
    private final List<Link> links;
    private final List<Boundary> conditions;
    private final List<Complex> wavenumbers;
    private final Backdrop backdrop;
    private final double decay;
    private final double slowness;
    private final boolean guides;
    private final double nearest;

    Integrand(StudySpec study, List<Body> bodies, Emitter.Spread spread) {
        this.study = study;
        this.spread = spread;
        links = Link.all(study, bodies, spread);
        conditions = Stream.concat(
                        study.scene().groundCondition().stream(),
                        bodies.stream().flatMap(body -> body.sides().stream()).map(Side::boundary))
                .distinct()
                .toList();
        wavenumbers = IntStream.range(0, study.tones().size())
                .mapToObj(tone -> study.problem(tone).equation().wavenumber())
                .toList();
        backdrop = Backdrop.of(study.scene());
        decay = SPARE_DECAY - Math.log(study.scene().accuracy());
        slowness = conditions.stream()
                .filter(one -> !ConditionNotation.perfect(one))
                .mapToDouble(one -> EDGE_WAVE * ConditionNotation.slowness(one))
                .max()
                .orElse(0);
        guides = conditions.stream().anyMatch(ConditionNotation::guides);
        nearest = links.stream().mapToDouble(Link::direct).min().orElse(0);
    }

    StudySpec study() {
        return study;
    }

    Emitter.Spread spread() {
        return spread;
    }

    List<Link> links() {
        return links;
    }

    Backdrop backdrop() {
        return backdrop;
    }

    /** Whether energies are integrated, and not fields. */
    boolean energy() {
        return spread == Emitter.Spread.INCOHERENT;
    }

    /** κ, with the air's absorption. */
    Complex wavenumber(int tone) {
        return wavenumbers.get(tone);
    }

    /** Whether a solve depends on its wavenumber in the plane alone, and so serves every frequency as it is. */
    boolean timeless() {
        return slowness == 0 && study.scene().air().isEmpty();
    }

    /** Whether a fluid's own waves make a solve vary too fast with the frequency to be shared. */
    boolean hasFluid() {
        return conditions.stream().anyMatch(Boundary::isPenetrable);
    }

    /** Whether waves may be guided along z. Their poles move with the frequency. */
    boolean guides() {
        return guides;
    }

    /** The least distance of a receiver from a source, in the plane. */
    double nearest() {
        return nearest;
    }

    /** The wavenumber in the plane at a frequency, where it would be k without the air's absorption. */
    Complex inPlane(int tone, Complex k) {
        Complex kappa = wavenumber(tone);
        return kappa.im() == 0
                ? k
                : k.times(k)
                        .plus(new Complex(-kappa.im() * kappa.im(), 2 * kappa.re() * kappa.im()))
                        .sqrt();
    }

    /** A part of a link's field, from a solve at that wavenumber in the plane. */
    Complex part(int part, Link link, Complex k, Complex total, Complex scattered) {
        if (energy()) {
            return part == 0 ? total : total.minus(scattered);
        }
        if (part == 0) {
            return scattered;
        }
        return backdrop.reacts() && link.apart()
                ? total.minus(scattered).minus(link.inPlane(k, backdrop.image()))
                : Complex.ZERO;
    }

    /** The Im k beyond which the bodies add nothing to a link. */
    double reachOfBodies(int tone, Link link) {
        return reach(tone, link, link.clearance());
    }

    /** The Im k beyond which a link's parts are negligible. */
    double reach(int tone, Link link) {
        double way = Math.min(link.clearance(), backdrop.reacts() ? link.heights() : Double.POSITIVE_INFINITY);
        return reach(tone, link, energy() ? Math.min(way, link.direct()) : way);
    }

    /** A wave decays on its way to a surface and back. Unless it is guided, it also decays along the surface. */
    private double reach(int tone, Link link, double way) {
        if ((backdrop.halfPlane() && link.heights() < 0) || (!link.apart() && (energy() || way == 0))) {
            return 0;
        }
        double natural =
                Math.min(decay / way, (guides ? slowness * wavenumber(tone).re() : 0) + decay / link.direct());
        return Math.min(natural, smoothFrom(tone) + decay * taperWidth(link));
    }

    /**
     * A window in q, which falls from 1 to 0 where the field is smooth. There cos(qz) cancels all that it removes, so a receiver far
     * along z but near the source's line needs no long tail.
     */
    Complex taper(int tone, Link link, Complex q) {
        double width = taperWidth(link);
        if (reach(tone, link) < smoothFrom(tone) + decay * width) {
            return Complex.ONE;
        }
        Complex past = q.minus(Complex.of(smoothFrom(tone) + decay * width / 2));
        return Complex.ONE.over(Complex.ONE.plus(past.times(2 / width).exp()));
    }

    private double smoothFrom(int tone) {
        return (1 + slowness) * wavenumber(tone).re();
    }

    private double taperWidth(Link link) {
        return 2 * decay / (Math.PI * link.z());
    }
}
