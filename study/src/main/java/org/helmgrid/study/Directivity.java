package org.helmgrid.study;

import java.util.List;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.results.Beams;

/** How driven surfaces spread their sound, about one axis. {@code problem} is an index into {@link Study#problems}, and values are NaN where that solve failed. Immutable. */
public final class Directivity {
    private final double axis;
    private final List<Beams.Beam> beams;

    Directivity(double axis, List<Beams.Beam> beams) {
        this.axis = axis;
        this.beams = beams;
    }

    /** The direction of the axis in degrees: {@code output.axis}, or else where the sound goes. It is one of {@link Problem#farFieldAngles}. */
    public double axis() {
        return axis;
    }

    /** The level in dB re 20 µPa, referred to one unit of length, at each of {@link Problem#farFieldAngles}. */
    public List<Double> levels(int problem) {
        return beams.get(problem).levels();
    }

    /** That level on the axis. */
    public double onAxis(int problem) {
        return beams.get(problem).onAxis();
    }

    /** The degrees about the axis within which the level stays above 6 dB less. It is NaN if {@code output.far_field} has too few steps to tell. */
    public double beamwidth(int problem) {
        return beams.get(problem).width();
    }
}
