package org.helmgrid.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds for one pair H₀, H₁, with and without vector instructions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class HankelBenchmark {
    /** The interval of the arguments. */
    @Param({"0-1", "1-10", "10-1000"})
    public String range;

    /** Whether vector instructions are used. */
    @Param({"on", "off"})
    public String vector;

    private HankelBatch batch;

    /** Runs in a new JVM for each set of parameters, before the kernel has read the property. */
    @Setup
    public void prepare() {
        System.setProperty("helmgrid.vector", vector);
        String[] ends = range.split("-", 2);
        batch = new HankelBatch(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
    }

    /** One batch. */
    @Benchmark
    @OperationsPerInvocation(HankelBatch.SIZE)
    public double[][] pair() {
        return batch.evaluate();
    }
}
