package org.helmgrid.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.PluginParameters;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.api.physics.Site;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;

/** Providers such as a researcher would write, right and wrong. */
final class Providers {
    private Providers() {}

    static <T extends Plugin> T installed(Class<T> service, String name) {
        return Helmgrid.builder().build().providers(service).stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static <T extends Plugin> Helmgrid with(Class<T> service, T provider) {
        return Helmgrid.builder()
                .override(binder -> binder.bind(service).toInstance(provider))
                .build();
    }

    /** A kernel that makes the medium lossy. It is found as a service. */
    public static final class Lossy implements Kernel {
        private final double loss;

        public Lossy() {
            this(0.1);
        }

        private Lossy(double loss) {
            this.loss = loss;
        }

        @Override
        public String name() {
            return "lossy";
        }

        @Override
        public String description() {
            return "waves that decay";
        }

        @Override
        public List<String> parameterNames() {
            return List.of("loss");
        }

        @Override
        public Kernel withParameters(PluginParameters parameters) {
            return new Lossy(parameters.number("loss").orElseThrow());
        }

        @Override
        public GreenFunction at(Complex wavenumber) {
            return installed(Kernel.class, "helmholtz").at(wavenumber.times(new Complex(1, loss)));
        }
    }

    /** A kernel whose values are those of the true one, and whose other answers may not be. */
    record Altered(double valueFactor, double slopeFactor, double squareFactor, double farFactor) implements Kernel {
        @Override
        public String name() {
            return "altered";
        }

        @Override
        public String description() {
            return "perhaps wrong";
        }

        @Override
        public GreenFunction at(Complex wavenumber) {
            GreenFunction right = installed(Kernel.class, "helmholtz").at(wavenumber);
            return new GreenFunction() {
                @Override
                public Complex squaredWavenumber() {
                    return right.squaredWavenumber().times(squareFactor);
                }

                @Override
                public void values(int count, double[] squares, double[] re, double[] im) {
                    valuesAndSlopes(count, squares, re, im, new double[count], new double[count]);
                }

                @Override
                public void valuesAndSlopes(
                        int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
                    right.valuesAndSlopes(count, squares, re, im, slopeRe, slopeIm);
                    for (int i = 0; i < count; i++) {
                        re[i] *= valueFactor;
                        im[i] *= valueFactor;
                        slopeRe[i] *= slopeFactor;
                        slopeIm[i] *= slopeFactor;
                    }
                }

                @Override
                public Complex farFieldFactor() {
                    return right.farFieldFactor().times(farFactor);
                }
            };
        }
    }

    /** A formulation that reads a {@link Surface}, with one unknown on each side. */
    record Narrow(BiFunction<Surface, Integer, Unknown> unknown) implements Formulation {
        @Override
        public String name() {
            return "narrow";
        }

        @Override
        public String description() {
            return "perhaps wrong";
        }

        @Override
        public Optional<String> objection(Surface surface) {
            return Optional.empty();
        }

        @Override
        public List<Unknown> unknowns(Surface surface, int side) {
            return List.of(unknown.apply(surface, side));
        }

        @Override
        public Representation representation(Surface surface) {
            return Representation.INDIRECT;
        }
    }

    /** A background without reciprocity: it adds c·exp(ik·d·(x − y)) for one direction d. */
    record Draught(Complex strength) implements Background {
        static final Point DIRECTION = new Point(0.6, 0.8);

        @Override
        public String name() {
            return "draught";
        }

        @Override
        public String description() {
            return "one more plane wave from every source";
        }

        @Override
        public Optional<String> objection(Site site) {
            return Optional.empty();
        }

        @Override
        public Echo echo(Site site, GreenFunction free, double tolerance) {
            Complex ik = Complex.I.times(free.wavenumber());
            Remainder wave = new Remainder() {
                @Override
                public void evaluate(int count, double[] x, double[] y, ComplexMatrix out) {
                    for (int i = 0; i < count; i++) {
                        Complex value = strength.times(
                                ik.times(DIRECTION.dot(new Point(x[i], y[i]))).exp());
                        Complex byY = value.times(ik).times(DIRECTION.y());
                        out.set(i, VALUE, value);
                        out.set(i, X, value.times(ik).times(DIRECTION.x()));
                        out.set(i, Y, byY);
                        out.set(i, XY, byY.times(ik).times(DIRECTION.x()));
                        out.set(i, YY, byY.times(ik).times(DIRECTION.y()));
                    }
                }

                @Override
                public double rate() {
                    return ik.abs();
                }
            };
            return new Echo() {
                @Override
                public List<Echo.Image> images() {
                    return List.of(new Echo.Image(false, 0, Optional.of(wave)));
                }

                @Override
                public List<Echo.Ray> reflections(double direction) {
                    return List.of();
                }

                @Override
                public boolean reciprocal() {
                    return false;
                }
            };
        }
    }
}
