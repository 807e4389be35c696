package org.helmgrid.assembly.galerkin;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.space.Kind;

/**
 * The Green's function of each region of a scene, by its number.
 *
 * @param greens the first is that of the problem's own medium
 * @param backend multiplies the tables of their waves, where they have any */
public record Regions(List<Green> greens, Optional<DenseBackend> backend) {
    /** The number of the region that the problem's own medium fills, and in which the incident field travels. */
    public static final int MAIN = 0;

    /** Copies the list. */
    public Regions {
        greens = List.copyOf(greens);
    }

    /** Of functions without waves. */
    public Regions(List<Green> greens) {
        this(greens, Optional.empty());
    }

    /** The Green's function of a region. */
    public Green of(int region) {
        return greens.get(region);
    }

    /** That of the region {@link #MAIN}. */
    public Green main() {
        return greens.get(MAIN);
    }

    /** The magnitude of the largest wavenumber on either face of a side. The back may be {@link Kind#NOWHERE}. */
    public double rate(int front, int back) {
        return Math.max(of(front).rate(), back == Kind.NOWHERE ? 0 : of(back).rate());
    }

    /** Whether all carry waves that do not grow, and add nothing to them but mirror images. */
    public boolean travelAsPlaneWaves() {
        return greens.stream()
                .allMatch(green -> green.free().wavenumber().re() > 0
                        && green.free().wavenumber().im() >= 0
                        && green.waves().isEmpty()
                        && green.terms().stream()
                                .allMatch(term ->
                                        term.equals(new Echo.Image(term.mirrored(), term.weight(), Optional.empty()))));
    }

    double rate(Kind kind) {
        return rate(kind.front(), kind.back());
    }
}
