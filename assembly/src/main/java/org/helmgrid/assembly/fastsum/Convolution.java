package org.helmgrid.assembly.fastsum;

import java.util.HashMap;
import java.util.Map;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.assembly.fourier.Compass;
import org.helmgrid.assembly.fourier.Fourier;

/** Cyclic convolution by the fast Fourier transform. For one thread. */
final class Convolution {
    private final Map<Integer, Fourier> transforms = new HashMap<>();

    /** The work for that many entries, in complex products. */
    static double cost(int entries) {
        int length = Fourier.lengthFor(entries);
        return 3.0 * length * (Integer.SIZE - Integer.numberOfLeadingZeros(length - 1));
    }

    /** a ∗ b, for columns of one length that {@link Fourier#lengthFor} gave. Both are spent. */
    ComplexMatrix of(ComplexMatrix a, ComplexMatrix b) {
        Fourier fourier = transforms.computeIfAbsent(a.rows(), Fourier::new);
        ComplexMatrix product =
                Compass.addProduct(fourier.forward(a), fourier.forward(b), new ComplexMatrix(a.rows(), 1));
        return fourier.backward(product).scale(1.0 / a.rows());
    }
}
