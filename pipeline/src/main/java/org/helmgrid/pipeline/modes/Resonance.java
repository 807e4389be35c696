package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.helmgrid.api.Complex;

/**
 * Wavenumbers that lie within their errors of each other, and so count as one resonance with several fields.
 *
 * @param fields one for each, by rising real part
 * @param beside where a solve excites them all alike, in the frame's unit
 */
public record Resonance(List<Value> fields, Complex beside) {

    /** A solve stays this share of |κ| away from a pole, so that its matrix is not singular to round-off. */
    private static final double CLEARANCE = 1e-10;

    /**
     * A wavenumber in the user's unit.
     *
     * @param wavenumber κ
     * @param error how far it may be off, over |κ|
     */
    public record Value(Complex wavenumber, double error) {

        boolean overlaps(Value other) {
            return wavenumber.minus(other.wavenumber).abs() <= (error + other.error) * wavenumber.abs();
        }
    }

    /** Groups values, by rising real part, for a scene of that size. */
    static List<Resonance> of(List<Value> values, double size) {
        List<List<Value>> groups = new ArrayList<>();
        for (Value value : values.stream()
                .sorted(Comparator.comparingDouble(own -> own.wavenumber().re()))
                .toList()) {
            if (groups.isEmpty() || groups.get(groups.size() - 1).stream().noneMatch(value::overlaps)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(value);
        }
        return groups.stream()
                .map(group -> new Resonance(List.copyOf(group), beside(group).times(size)))
                .toList();
    }

    private static Complex beside(List<Value> group) {
        Complex first = group.get(0).wavenumber();
        double spread = group.stream()
                .mapToDouble(value -> value.wavenumber().minus(first).abs())
                .max()
                .orElse(0);
        return first.minus(Complex.of(2 * spread + CLEARANCE * first.abs()));
    }
}
