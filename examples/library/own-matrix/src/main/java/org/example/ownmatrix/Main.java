package org.example.ownmatrix;

import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.hmatrix.HMatrixStorage;
import org.helmgrid.krylov.Gmres;

/** GMRES and the H-matrix, each alone, on a system whose solution is known. output.txt holds what this prints. */
public final class Main {
    private static final int SIZE = 1500;

    private Main() {}

    public static void main(String[] arguments) {
        MatrixEntries entries = new Spiral(SIZE);
        DenseBackend backend = ServiceLoader.load(DenseBackend.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(candidate -> candidate.name().equals("java"))
                .findFirst()
                .orElseThrow();
        int[] all = IntStream.range(0, SIZE).toArray();
        ComplexMatrix dense = entries.block(all, all, 0);
        LinearOperator a = LinearOperator.of(SIZE, (x, y) -> {
            ComplexMatrix product = new ComplexMatrix(SIZE, x.columns());
            backend.addProduct(1, dense, x, product, Workers.all());
            y.setBlock(0, 0, product);
        });
        ComplexMatrix exact = new ComplexMatrix(SIZE, 1);
        Arrays.setAll(exact.re(), i -> Math.cos(0.01 * i));
        ComplexMatrix b = a.apply(exact);

        StoppingRule rule = new StoppingRule(1e-10, 200, 0);
        IterationResult result =
                new Gmres().solve(a, LinearOperator.identity(SIZE), b, rule, IterativeMethod.Monitor.NONE);
        System.out.println("GMRES " + result.status() + ", right to 1e-6: " + agree(result.solution(), exact));

        StoredOperator compressed = new HMatrixStorage().assemble(entries, 1e-9, new Resources(backend, Workers.all()));
        ComplexMatrix product = compressed.apply(exact);
        ComplexMatrix solution = compressed.factor().apply(b);
        System.out.println("H-matrix product right to 1e-6: " + agree(product, b));
        System.out.println("H-matrix solution right to 1e-6: " + agree(solution, exact));
        System.out.println("under a quarter of the dense memory: " + (compressed.bytes() < 4L * SIZE * SIZE));
    }

    private static boolean agree(ComplexMatrix actual, ComplexMatrix expected) {
        return actual.copy().add(-1, expected).norm(0) < 1e-6 * expected.norm(0);
    }
}
