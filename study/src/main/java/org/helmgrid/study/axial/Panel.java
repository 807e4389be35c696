package org.helmgrid.study.axial;

import java.util.List;
import org.helmgrid.api.Complex;

/**
 * A piece of the path on which the solves are interpolated: by a polynomial along it, and by another in the frequency. At a fixed wavenumber in the plane the frequency enters only through admittances and the air, which change slowly.
 *
 * @param leg on which it lies
 * @param from the parameter at which it starts
 * @param to that at which it ends
 * @param degree along the path; a power of two
 * @param tones the frequencies that it serves, in the order in which they are taken as anchors
 * @param anchors how many of them are solved
 * @param accuracy of the solves
 */
record Panel(Leg leg, double from, double to, int degree, List<Integer> tones, int anchors, double accuracy) {
    /** The parameter at a place from −1 to 1. The ends are exact, so that neighbours share them. */
    double at(double place) {
        return place == -1 ? from : place == 1 ? to : (from + to) / 2 + place * (to - from) / 2;
    }

    /** The place from −1 to 1 of a parameter. */
    double place(double x) {
        return (2 * x - from - to) / (to - from);
    }

    /** k at one of the nodes. */
    Complex k(int node) {
        return leg.k(at(ChebyshevSeries.node(node, degree)));
    }

    /** Half of its length in k. */
    double radius() {
        return leg.k(to).minus(leg.k(from)).abs() / 2;
    }

    boolean travels() {
        return leg instanceof Leg.Travelling;
    }

    Panel with(int newDegree, int newAnchors, double newAccuracy) {
        return new Panel(leg, from, to, newDegree, tones, newAnchors, newAccuracy);
    }
}
