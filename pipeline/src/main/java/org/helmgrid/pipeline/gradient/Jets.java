package org.helmgrid.pipeline.gradient;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.assembly.background.Green;

/**
 * One term F = w·g + R of a region's Green's function with its derivatives, at a list of offsets. The free part comes
 * apart as well, for Maue's form, and the remainder with its third derivatives. For one thread.
 */
final class Jets {
    /** F, then its derivatives by x and y, then those by xx, xy and yy. */
    static final int WHOLE = 0;

    /** The derivatives of w·g by x and y. */
    static final int FREE = 6;

    /** k²·w·g, then its derivatives by x and y. */
    static final int WAVE = 8;

    /** The derivatives of R by xx, xy and yy, then by xxx, xxy, xyy and yyy. */
    static final int REST = 11;

    /** The length of the real part of one jet. Its imaginary part follows. */
    static final int SIZE = 18;

    double[] x = new double[0];
    double[] y = x;
    double[] jets = x;

    private final GreenFunction free;
    private final Complex square;
    private final Echo.Image term;
    private final Complex robin;
    private double[][] radial = new double[5][0];
    private ComplexMatrix rest = new ComplexMatrix(0, Remainder.COLUMNS);

    /** For a region in which ∂u/∂y + robin·u = 0 along any floor. */
    Jets(Green green, Echo.Image term, Complex robin) {
        free = green.free();
        square = free.squaredWavenumber();
        this.term = term;
        this.robin = robin;
    }

    boolean mirrored() {
        return term.mirrored();
    }

    /** Makes room for that many offsets. */
    void reserve(int count) {
        if (x.length < count) {
            x = new double[2 * count];
            y = new double[2 * count];
            jets = new double[4 * count * SIZE];
            radial = new double[5][2 * count];
            rest = new ComplexMatrix(2 * count, Remainder.COLUMNS);
        }
    }

    /** One number of the jet at an offset. */
    Complex get(int point, int index) {
        return new Complex(jets[2 * SIZE * point + index], jets[2 * SIZE * point + SIZE + index]);
    }

    /** Evaluates at the first offsets. They lead from the image to the other point, or with the sign −1 the other way. */
    void evaluate(int count, double sign) {
        for (int i = 0; i < count; i++) {
            radial[0][i] = x[i] * x[i] + y[i] * y[i] + 1e-70;
        }
        free.valuesAndSlopes(count, radial[0], radial[1], radial[2], radial[3], radial[4]);
        double weight = term.weight();
        for (int i = 0; i < count; i++) {
            double re = weight * radial[1][i];
            double im = weight * radial[2][i];
            double slopeRe = weight * radial[3][i];
            double slopeIm = weight * radial[4][i];
            double inverse = 1 / radial[0][i];
            setFree(
                    i,
                    0,
                    inverse,
                    re,
                    slopeRe,
                    square.re() * re - square.im() * im,
                    square.re() * slopeRe - square.im() * slopeIm);
            setFree(
                    i,
                    SIZE,
                    inverse,
                    im,
                    slopeIm,
                    square.re() * im + square.im() * re,
                    square.re() * slopeIm + square.im() * slopeRe);
        }
        if (term.remainder().isPresent()) {
            for (int i = 0; i < count; i++) {
                radial[1][i] = sign * x[i];
                radial[2][i] = sign * y[i];
            }
            term.remainder().get().evaluate(count, radial[1], radial[2], rest);
            for (int i = 0; i < count; i++) {
                addRemainder(i, sign);
            }
        }
    }

    /** With h = g′/r, the equation gives h′/r = −(k²g + 2h)/r². */
    private void setFree(
            int point, int part, double inverse, double value, double slope, double wave, double waveSlope) {
        int at = 2 * SIZE * point + part;
        double dx = x[point];
        double dy = y[point];
        double second = -(wave + 2 * slope) * inverse;
        jets[at + WHOLE] = value;
        jets[at + WHOLE + 1] = slope * dx;
        jets[at + WHOLE + 2] = slope * dy;
        jets[at + WHOLE + 3] = slope + second * dx * dx;
        jets[at + WHOLE + 4] = second * dx * dy;
        jets[at + WHOLE + 5] = slope + second * dy * dy;
        jets[at + FREE] = slope * dx;
        jets[at + FREE + 1] = slope * dy;
        jets[at + WAVE] = wave;
        jets[at + WAVE + 1] = waveSlope * dx;
        jets[at + WAVE + 2] = waveSlope * dy;
    }

    /** The floor's condition says that ∂R/∂y = −robin·(R + 2g). That and the equation give the third derivatives. */
    private void addRemainder(int point, double sign) {
        for (int part = 0; part < 2; part++) {
            int at = 2 * SIZE * point + part * SIZE;
            jets[at + REST] = -times(square, point, Remainder.VALUE, part) - rest(point, Remainder.YY, part);
            jets[at + REST + 1] = rest(point, Remainder.XY, part);
            jets[at + REST + 2] = rest(point, Remainder.YY, part);
        }
        for (int order = 1; order <= 2; order++) {
            int at = 2 * SIZE * point;
            double re = -sign * (jets[at + REST + order] + 2 * jets[at + WHOLE + 3 + order]);
            double im = -sign * (jets[at + SIZE + REST + order] + 2 * jets[at + SIZE + WHOLE + 3 + order]);
            jets[at + REST + 4 + order] = robin.re() * re - robin.im() * im;
            jets[at + SIZE + REST + 4 + order] = robin.re() * im + robin.im() * re;
        }
        for (int part = 0; part < 2; part++) {
            int at = 2 * SIZE * point + part * SIZE;
            jets[at + REST + 3] = -sign * times(square, point, Remainder.X, part) - jets[at + REST + 5];
            jets[at + REST + 4] = -sign * times(square, point, Remainder.Y, part) - jets[at + REST + 6];
            jets[at + WHOLE] += rest(point, Remainder.VALUE, part);
            jets[at + WHOLE + 1] += sign * rest(point, Remainder.X, part);
            jets[at + WHOLE + 2] += sign * rest(point, Remainder.Y, part);
            for (int k = 0; k < 3; k++) {
                jets[at + WHOLE + 3 + k] += jets[at + REST + k];
            }
        }
    }

    private double rest(int point, int column, int part) {
        return (part == 0 ? rest.re() : rest.im())[point + column * rest.rows()];
    }

    /** The real or the imaginary part of a multiple of one of the remainder's columns. */
    private double times(Complex factor, int point, int column, int part) {
        return factor.re() * rest(point, column, part) + (2 * part - 1) * factor.im() * rest(point, column, 1 - part);
    }
}
