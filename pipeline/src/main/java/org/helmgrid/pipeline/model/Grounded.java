package org.helmgrid.pipeline.model;

import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.pipeline.Ground;

/**
 * A free-space Green's function with the image of a ground added.
 *
 * @param free the function without the ground
 * @param mirror 1 for a hard ground, −1 for a soft one
 */
record Grounded(GreenFunction free, double mirror) implements GreenFunction {
    /** The kernel's function for that ground. A kernel that knows no ground gets the image added. */
    static GreenFunction of(Kernel kernel, Complex wavenumber, Ground ground) {
        GreenFunction green = kernel.at(wavenumber);
        double mirror = switch (ground) {
            case NONE -> 0;
            case HARD -> 1;
            case SOFT -> -1;
        };
        if (green.mirror() != 0 && green.mirror() != mirror) {
            throw new InputException("solver.kernel: " + kernel.name()
                    + " has a ground that the problem lacks; set ground to match, or leave the kernel out");
        }
        return green.mirror() == mirror ? green : new Grounded(green, mirror);
    }

    @Override
    public Complex squaredWavenumber() {
        return free.squaredWavenumber();
    }

    @Override
    public void values(int count, double[] squaredDistance, double[] re, double[] im) {
        free.values(count, squaredDistance, re, im);
    }

    @Override
    public void valuesAndSlopes(
            int count, double[] squaredDistance, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        free.valuesAndSlopes(count, squaredDistance, re, im, slopeRe, slopeIm);
    }

    @Override
    public Complex farFieldFactor() {
        return free.farFieldFactor();
    }
}
