package org.helmgrid.assembly.galerkin;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.fastsum.Harmonics;

/**
 * The block between two {@link SmallBodies} as a product of three matrices. The products are real: a left factor has a real and an
 * imaginary part side by side, and for each such pair the right factor has the rows [re, im] and [−im, re]. For one thread.
 */
final class BodyPairs {
    private static final int ORDER = SmallBody.ORDER;

    private final List<Echo.Image> terms;
    private final Harmonics harmonics;
    private final Products products;
    private final double[] translation = new double[2 * SmallBody.WIDTH];

    private Disc origin = new Disc(0, 0, 0);
    private int[] columns = new int[0];

    /** The length of a row of a right factor. */
    private int width;

    /** For each term of the Green's function, the harmonics that the sources send, by falling order. */
    private double[] sent = new double[0];

    private double[] product = new double[0];
    private double[] arriving = new double[0];

    BodyPairs(Green green, double tolerance, Products products) {
        terms = green.terms();
        harmonics = new Harmonics(green.free(), tolerance);
        this.products = products;
    }

    /** Takes some functions of a body as the sources, with their columns in the block. */
    void from(SmallBody body, int[] functions, int[] positions) {
        origin = body.disc;
        columns = positions;
        width = Products.padded(2 * functions.length);
        if (sent.length < terms.size() * SmallBody.WIDTH * width) {
            sent = new double[terms.size() * SmallBody.WIDTH * width];
            arriving = new double[SmallBody.WIDTH * width];
        }
        double[] rows = body.rows();
        for (int t = 0; t < terms.size(); t++) {
            Echo.Image term = terms.get(t);
            for (int j = 0; j < functions.length; j++) {
                int centre = body.source(functions[j]) + 2 * ORDER;
                for (int m = ORDER, at = t * SmallBody.WIDTH * width + j; m >= -ORDER; m--, at += 2 * width) {
                    // Rₘ(b − y) is (−1)ᵐ·Rₘ(y − b), and for the image of y it is R₋ₘ(y − b).
                    int from = centre + 2 * (term.mirrored() ? -m : m);
                    double factor = term.mirrored() || m % 2 == 0 ? term.weight() : -term.weight();
                    put(factor * rows[from], factor * rows[from + 1], sent, at);
                }
            }
        }
    }

    private void put(double re, double im, double[] factor, int at) {
        factor[at] = re;
        factor[at + columns.length] = im;
        factor[at + width] = -im;
        factor[at + width + columns.length] = re;
    }

    /** Adds the entries in some rows of another body, unless they would need more harmonics than are kept. */
    boolean add(SmallBody body, int[] functions, int[] positions, ComplexMatrix block) {
        Disc target = body.disc;
        double distance = new Complex(target.x() - origin.x(), target.y() - origin.y()).abs();
        int p = harmonics.order(target.radius(), distance - origin.radius());
        int q = harmonics.order(origin.radius(), distance - target.radius());
        if (Math.max(p, q) > ORDER) {
            return false;
        }
        if (product.length < Math.max(2 * p + 1, functions.length) * width) {
            product = new double[Math.max(SmallBody.WIDTH, functions.length) * width];
        }
        int length = 2 * (2 * p + 1);
        double[] reads = new double[functions.length * length];
        double[] rows = body.rows();
        for (int i = 0; i < functions.length; i++) {
            System.arraycopy(rows, body.test(functions[i]) + 2 * (ORDER - p), reads, i * length, length);
        }
        for (int t = 0; t < terms.size(); t++) {
            harmonics.singular(
                    target.x() - origin.x(), target.y() - terms.get(t).y(origin.y()), p + q, translation);
            // Row i is that of the order n = p − i, and starts at S of the order −n − q.
            products.multiply(
                    2 * p + 1,
                    2 * (2 * q + 1),
                    width,
                    translation,
                    0,
                    2,
                    1,
                    sent,
                    (t * SmallBody.WIDTH + 2 * (ORDER - q)) * width,
                    width,
                    product,
                    0);
            for (int i = 0; i <= 2 * p; i++) {
                for (int j = 0; j < columns.length; j++) {
                    put(
                            product[i * width + j],
                            product[i * width + columns.length + j],
                            arriving,
                            2 * (2 * p - i) * width + j);
                }
            }
            products.multiply(functions.length, length, width, reads, 0, length, 1, arriving, 0, width, product, 0);
            addProduct(positions, block);
        }
        return true;
    }

    private void addProduct(int[] rows, ComplexMatrix block) {
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0, start = columns[j] * block.rows(); i < rows.length; i++) {
                block.re()[start + rows[i]] += product[i * width + j];
                block.im()[start + rows[i]] += product[i * width + columns.length + j];
            }
        }
    }
}
