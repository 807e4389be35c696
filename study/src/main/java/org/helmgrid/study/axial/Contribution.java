package org.helmgrid.study.axial;

import java.util.List;
import org.helmgrid.api.Complex;

/** What one panel adds to one part of one link at one frequency: (1/π)∫u·cos(qz) dq for a field, and (1/π)∫|u|² dq for an energy. */
final class Contribution {
    /** The error of interpolation over the size of the last coefficients. The campaign holds with it. */
    private static final double BEYOND_THE_TAIL = 2;

    /** Each anchor is trusted to cut the error by no more than this, in case the last one changed little by chance. */
    private static final double FASTEST_GAIN = 6;

    /** Coefficients this small, relative to all, are noise that more nodes would not lower. */
    private static final double ROUND_OFF = 2e-14;

    private double fromNodes;
    private double fromAnchors;
    private double fromSolves;
    private Complex value = Complex.ZERO;

    /** The error of the value is at most linear·e + quadratic·e², where e is that of the envelope. */
    private double linear;

    private double quadratic;

    Contribution(Integrand integrand, Panel panel, PanelFit fit, int tone, Link link) {
        ChebyshevSeries envelope = fit.envelope(tone);
        if (!(envelope.norm() > 0)) {
            value = Complex.ONE.times(envelope.norm());
            return;
        }
        List<ChebyshevSeries> steps = fit.steps(tone);
        Complex[] changes = {Complex.ZERO, Complex.ZERO};
        new AxialRule(panel, integrand.wavenumber(tone).re(), integrand.energy() ? 0 : fit.travel(), link.z())
                .forEach(integrand.reach(tone, link), point -> {
                    double place = panel.place(point.x());
                    Complex u = envelope.at(place);
                    Complex wave = fit.wave(integrand.inPlane(tone, point.k()));
                    Complex sensitivity = integrand.energy()
                            ? addEnergy(u, wave.abs() * wave.abs() * point.dq().re() / Math.PI)
                            : addField(
                                    u,
                                    wave.times(cos(point.q().times(link.z())))
                                            .times(point.dq())
                                            .times(1 / Math.PI)
                                            .times(
                                                    panel.travels()
                                                            ? Complex.ONE
                                                            : integrand.taper(tone, link, point.q())));
                    linear += sensitivity.abs();
                    for (int i = 0; i < steps.size(); i++) {
                        changes[i] =
                                changes[i].plus(sensitivity.times(steps.get(i).at(place)));
                    }
                });
        double roundOff = ROUND_OFF * envelope.norm();
        fromNodes = bound(Math.max(0, BEYOND_THE_TAIL * envelope.tail() - roundOff));
        fromAnchors = Math.max(changes[0].abs(), changes[1].abs() / FASTEST_GAIN);
        fromSolves = bound(fit.noise(tone) + roundOff);
    }

    /** Adds a point of the rule, and returns how the sum answers to a change in u there. */
    private Complex addEnergy(Complex u, double weight) {
        value = value.plus(Complex.of(u.abs() * u.abs() * weight));
        quadratic += weight;
        return u.conjugate().times(2 * weight);
    }

    private Complex addField(Complex u, Complex weight) {
        value = value.plus(u.times(weight));
        return weight;
    }

    private double bound(double error) {
        return (linear + quadratic * error) * error;
    }

    private static Complex cos(Complex z) {
        return new Complex(Math.cos(z.re()) * Math.cosh(z.im()), -Math.sin(z.re()) * Math.sinh(z.im()));
    }

    /** NaN if the receiver has no value. */
    Complex value() {
        return value;
    }

    /** How wrong the value may be through one flaw. */
    double error(PanelLayout.Flaw flaw) {
        return switch (flaw) {
            case NODES -> fromNodes;
            case ANCHORS -> fromAnchors;
            case SOLVES -> fromSolves;
        };
    }
}
