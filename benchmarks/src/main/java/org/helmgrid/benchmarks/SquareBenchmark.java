package org.helmgrid.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Problem;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Milliseconds for assembly, product and whole solve on the unit square at κ = 10.2, in each {@link Variant}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 5)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SquareBenchmark {
    /** The case. */
    @Param
    public Variant variant;

    private Problem problem;
    private Helmgrid helmgrid;
    private SingleLayerMatrix matrix;
    private @Nullable StoredOperator operator;
    private ComplexMatrix x;
    private ComplexMatrix y;

    /** Runs in a new JVM for each variant, before any loop has read the property. */
    @Setup
    public void prepare() {
        System.setProperty("helmgrid.vector", variant == Variant.SCALAR ? "off" : "on");
        problem = variant.problem();
        helmgrid = Helmgrid.builder().workers(variant.workers()).build();
        matrix = new SingleLayerMatrix(problem, variant.workers());
        x = matrix.noise();
        y = x.copy();
    }

    /** The finest operator. */
    @Benchmark
    public StoredOperator assembly() {
        return matrix.assemble();
    }

    /** One product. The first call, which is part of the warm-up, assembles the operator. */
    @Benchmark
    public ComplexMatrix product() {
        if (operator == null) {
            operator = matrix.assemble();
        }
        operator.apply(x, y);
        return y;
    }

    /** From the geometry to the far field. */
    @Benchmark
    public List<Complex> solve() {
        return helmgrid.run(problem).farField(0, problem.farFieldAngles());
    }
}
