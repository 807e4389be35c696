package org.helmgrid.pipeline.gradient;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.assembly.space.Basis;

/**
 * The derivatives of each pair's field by the place and by the tangent of the boundary, as moments against the Legendre
 * polynomials of each element. They serve every parameter. For one thread.
 */
final class Stresses {
    /** Where the derivative by the place stands among a pair's numbers: x then y, each with its real and imaginary part. */
    static final int FORCE = 0;

    /** Likewise that by the tangent x′(s). */
    static final int TENSION = 4;

    static final int PARTS = 8;

    private final int width;
    private final Map<Integer, double[]> moments = new LinkedHashMap<>();

    Stresses(int pairs) {
        width = PARTS * pairs;
    }

    /** The live moments on a sheet that moves: by degree, then by pair, then by part. */
    double[] on(Sheet sheet) {
        return moments.computeIfAbsent(sheet.index, element -> new double[(sheet.motion + 1) * width]);
    }

    /** The work that they do in the mesh's motion: a row for each pair, and a column for each parameter. */
    ComplexMatrix work(MeshMotion motion, int parameters) {
        ComplexMatrix work = new ComplexMatrix(width / PARTS, parameters);
        moments.forEach((element, own) -> {
            int terms = own.length / width;
            double[] force = new double[terms];
            double[] tension = new double[terms];
            for (int pair = 0; pair < work.rows(); pair++) {
                for (int part = 0; part < TENSION; part++) {
                    int at = PARTS * pair + part;
                    Arrays.setAll(force, k -> own[k * width + at + FORCE]);
                    Arrays.setAll(tension, k -> own[k * width + at + TENSION]);
                    double[] sums = part % 2 == 0 ? work.re() : work.im();
                    for (int parameter = 0; parameter < parameters; parameter++) {
                        List<Point> shapes = motion.on(element, parameter);
                        for (int shape = 0; shape < shapes.size(); shape++) {
                            sums[pair + parameter * work.rows()] += (part < 2
                                            ? shapes.get(shape).x()
                                            : shapes.get(shape).y())
                                    * (Basis.value(true, shape, force, 0) + Basis.slope(shape, tension, 0));
                        }
                    }
                }
            }
        });
        return work;
    }
}
