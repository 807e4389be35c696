package org.helmgrid.multigrid;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;

/**
 * The smoother {@code richardson}, the paper's: R = G/λ, with G the inverse Gram matrix H⁻¹Aᵀ and λ the largest eigenvalue
 * of GΛ, by power iteration. Each order of a mixed system gets its own λ, and each equation keeps its sign or phase. One λ
 * cannot serve elements of very different lengths. Thread-safe.
 */
public final class Richardson implements Smoother {
    /** Of the power iteration: enough to come within the {@link #MARGIN}. */
    private static final int STEPS = 60;
    /** The theory asks for an upper bound, and the crowded top of the spectrum leaves the estimate about 1% low. */
    private static final double MARGIN = 1.02;

    /** The smoother. */
    public Richardson() {}

    @Override
    public String name() {
        return "richardson";
    }

    @Override
    public String description() {
        return "the paper's smoother, with its eigenvalue by power iteration; for uniform meshes";
    }

    @Override
    public LinearOperator on(Level level, InnerProduct innerProduct) {
        SparseMatrix inverseGram = innerProduct.inverseGram(level);
        StoredOperator principal = level.principalPart();
        Diagonal scaling = new Diagonal(principal.size());
        for (int order = -1; order <= 1; order++) {
            int[] unknowns = ofOrder(level, order);
            if (unknowns.length == 0) {
                continue;
            }
            Diagonal phases = new Diagonal(principal.size());
            for (int i : unknowns) {
                phases.set(i, Diagonal.inverseRoot(phase(principal, i)));
            }
            double largest = largestEigenvalue(principal, phases.around(inverseGram), start(level, unknowns));
            for (int i : unknowns) {
                scaling.set(i, Diagonal.inverseRoot(phase(principal, i).times(MARGIN * largest)));
            }
        }
        return scaling.around(inverseGram);
    }

    private static int[] ofOrder(Level level, int order) {
        return IntStream.range(0, level.operator().size())
                .filter(i -> level.order(i) == order)
                .toArray();
    }

    private static Complex phase(StoredOperator principal, int i) {
        return Complex.polar(1, principal.entry(i, i).arg());
    }

    /** Noise. The zigzag is a worse start: it is an eigenvector itself, 4% below the largest. */
    private static ComplexMatrix start(Level level, int[] unknowns) {
        SplittableRandom noise = new SplittableRandom(1);
        ComplexMatrix y = new ComplexMatrix(level.operator().size(), 1);
        for (int i : unknowns) {
            y.re()[i] = noise.nextDouble(-1, 1);
        }
        return y;
    }

    /** Of GΛ in magnitude, by the Rayleigh quotient (Λy)ᴴG(Λy) / (Λy)ᴴy, which rises to it if Λ is definite. */
    private static double largestEigenvalue(LinearOperator principal, LinearOperator inverseGram, ComplexMatrix start) {
        ComplexMatrix y = start;
        double estimate = 0;
        for (int step = 0; step < STEPS; step++) {
            ComplexMatrix image = principal.apply(y);
            ComplexMatrix next = inverseGram.apply(image);
            estimate = magnitudeOfProduct(image, next) / magnitudeOfProduct(image, y);
            if (!(estimate > 0 && Double.isFinite(estimate))) {
                throw new ArithmeticException("the principal part is zero or not finite");
            }
            y = next.scale(1 / next.norm(0));
        }
        return estimate;
    }

    private static double magnitudeOfProduct(ComplexMatrix x, ComplexMatrix y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < x.rows(); i++) {
            re += x.re()[i] * y.re()[i] + x.im()[i] * y.im()[i];
            im += x.re()[i] * y.im()[i] - x.im()[i] * y.re()[i];
        }
        return Math.hypot(re, im);
    }
}
