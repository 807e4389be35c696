package org.helmgrid.assembly.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;

/**
 * The storage {@code multipole}. It computes no entry between clumps that lie some wavelengths apart, so its cost is about
 * N·log N however short the waves are. A matrix of which it knows no waves is kept in full. Thread-safe.
 */
public final class MultipoleStorage implements OperatorStorage {
    /** The most wavelengths between the unknowns of one leaf. Larger leaves cost near entries, and smaller ones tiers. */
    private static final double LEAF_WAVELENGTHS = 8;

    // A model of the memory on curves, fitted to circles and kites.
    private static final double NEAR_WAVELENGTHS = 45;
    private static final double DIRECTIONS_PER_UNKNOWN = 280;
    private static final double DIRECTIONS_PER_TIER_AND_WAVELENGTH = 100;

    /** The storage. */
    public MultipoleStorage() {}

    @Override
    public String name() {
        return "multipole";
    }

    @Override
    public String description() {
        return "near entries, and plane waves between distant parts; for many hundreds of wavelengths";
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public boolean sumsWaves() {
        return true;
    }

    @Override
    public long estimateBytes(int size, boolean symmetric, double wavelengths, double tolerance) {
        double near = size * Math.min(1, NEAR_WAVELENGTHS / wavelengths);
        double tiers = Math.log1p(wavelengths / LEAF_WAVELENGTHS) / Math.log(2);
        return (long) (16
                * (size * (near + DIRECTIONS_PER_UNKNOWN) + DIRECTIONS_PER_TIER_AND_WAVELENGTH * tiers * wavelengths));
    }

    @Override
    public StoredOperator assemble(MatrixEntries entries, double tolerance, Resources resources) {
        List<WaveExchange> exchanges = new ArrayList<>();
        double leafSpread = Double.POSITIVE_INFINITY;
        if (entries instanceof GalerkinMatrix matrix && matrix.regions().travelAsPlaneWaves()) {
            for (Green green : matrix.regions().greens()) {
                exchanges.add(new WaveExchange(matrix.space(), exchanges.size(), green, tolerance, resources));
                leafSpread = Math.min(leafSpread, LEAF_WAVELENGTHS * 2 * Math.PI / green.rate());
            }
        }
        Tiers tiers = new Tiers(entries, leafSpread);
        Map<Clump, List<Clump>> near = tiers.unsettled((tier, target, source) -> {
            boolean far = exchanges.stream().allMatch(exchange -> exchange.serves(target, source));
            if (far) {
                exchanges.forEach(exchange -> exchange.link(tier, target, source));
            }
            return far;
        });
        List<Rows> rows = nearRows(entries, tiers.leaves(), near, tolerance, resources);
        exchanges.forEach(exchange -> exchange.prepare(tiers));
        long bytes = rows.stream().mapToLong(Rows::bytes).sum()
                + exchanges.stream().mapToLong(WaveExchange::bytes).sum();
        return new MultipoleOperator(
                entries,
                Rows.together(entries.size(), rows, resources).plus(distant(entries.size(), exchanges)),
                bytes,
                leafSpread,
                tolerance,
                resources);
    }

    private static List<Rows> nearRows(
            MatrixEntries entries,
            List<Clump> leaves,
            Map<Clump, List<Clump>> near,
            double tolerance,
            Resources resources) {
        List<int[]> columns = leaves.stream()
                .map(leaf -> Objects.requireNonNull(near.get(leaf)).stream()
                        .flatMapToInt(clump -> Arrays.stream(clump.unknowns))
                        .sorted()
                        .toArray())
                .toList();
        double bytes = IntStream.range(0, leaves.size())
                .mapToDouble(i -> 16.0 * leaves.get(i).unknowns.length * columns.get(i).length)
                .sum();
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "operator: multipole would need %,.0f MiB for the unknowns that lie within a few wavelengths of each other; use operator: hmatrix, or raise the heap with JAVA_OPTS=-Xmx",
                    bytes / (1 << 20)));
        }
        Rows[] rows = new Rows[leaves.size()];
        resources
                .workers()
                .forEach(
                        rows.length,
                        i -> rows[i] = new Rows(
                                leaves.get(i).unknowns,
                                columns.get(i),
                                entries.block(leaves.get(i).unknowns, columns.get(i), tolerance)));
        return List.of(rows);
    }

    private static LinearOperator distant(int size, List<WaveExchange> exchanges) {
        return LinearOperator.of(size, (x, y) -> {
            for (int j = 0; j < x.columns(); j++) {
                ComplexMatrix column = x.column(j);
                ComplexMatrix sum = new ComplexMatrix(size, 1);
                exchanges.forEach(exchange -> exchange.addProduct(column, sum));
                y.setBlock(0, j, sum);
            }
        });
    }
}
