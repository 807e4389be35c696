package org.helmgrid.study;

import org.helmgrid.api.geometry.Point;

/** How much quieter the scatterers make one receiver for one incident wave, by energy over many frequencies. Immutable. */
public final class InsertionLoss {
    private final int incident;
    private final Point receiver;
    private final double decibels;

    InsertionLoss(int incident, Point receiver, double decibels) {
        this.incident = incident;
        this.receiver = receiver;
        this.decibels = decibels;
    }

    /** The index from 0 of the incident wave. */
    public int incident() {
        return incident;
    }

    /** One of {@code output.points}. */
    public Point receiver() {
        return receiver;
    }

    /** The loss in dB. It is NaN if the field has no value at the receiver, or one of the frequencies failed. */
    public double decibels() {
        return decibels;
    }

    @Override
    public String toString() {
        return decibels + " dB at " + receiver + " for incident " + incident;
    }
}
