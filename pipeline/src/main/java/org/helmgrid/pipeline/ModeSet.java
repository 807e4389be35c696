package org.helmgrid.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.modes.Harvest;
import org.helmgrid.pipeline.modes.Resonance;

/** The resonances in a window. Thread-safe. */
public final class ModeSet {
    private final ModeSearch search;
    private final Harvest harvest;
    private final List<Mode> modes = new ArrayList<>();
    private final List<ModeSearch.Step> steps = new ArrayList<>();

    ModeSet(ModeSearch search, Harvest harvest, double soundSpeed) {
        this.search = search;
        this.harvest = harvest;
        for (Resonance resonance : harvest.resonances()) {
            for (Resonance.Value field : resonance.fields()) {
                modes.add(new Mode(
                        field.wavenumber(),
                        field.wavenumber().re() * soundSpeed / (2 * Math.PI),
                        resonance.fields().size(),
                        field.error()));
                steps.add(ModeSearch.Step.of(harvest.fineness(), resonance.beside()));
            }
        }
    }

    /** One for each independent field, by rising real part. */
    public List<Mode> modes() {
        return Collections.unmodifiableList(modes);
    }

    /**
     * The field of the mode with that index at some points, in an arbitrary scale that is the same in each call. It is NaN in a solid,
     * and real in a lossless enclosure. Each call costs one solve.
     */
    public List<Complex> field(int index, List<Point> points) {
        ModeSearch.Step step = step(index);
        return search.fields(
                        step,
                        modes.get(index).multiplicity(),
                        points,
                        harvest.fineness().tolerance())
                .get(index - steps.indexOf(step));
    }

    /** The solve that gives a mode's field in {@link ModeSearch#fields}. The modes of one resonance share it. */
    public ModeSearch.Step step(int index) {
        return steps.get(index);
    }

    /** The number of modes by a second means: contour integrals of the response to other sources. */
    public int recount() {
        return harvest.recount();
    }

    /** Whether both means found the same modes, and each meets the accuracy. */
    public boolean converged() {
        return harvest.shortfall().isEmpty();
    }

    /** What was missed and why, unless it {@link #converged}. */
    public Optional<String> shortfall() {
        return harvest.shortfall();
    }

    /** The imaginary parts that were searched: the window's, or those that were chosen for an enclosure. */
    public ModeWindow.Range imaginary() {
        return new ModeWindow.Range(
                harvest.territory().bottom() + 0.0, harvest.territory().top());
    }

    /** The number of solves that it took. */
    public int solves() {
        return harvest.solves();
    }

    /** The size of each on the last mesh. */
    public int unknowns() {
        return search.unknowns(harvest.fineness());
    }

    /** What looks wrong in the problem, or is unsure in the modes. */
    public List<String> warnings() {
        return Stream.concat(search.preview().warnings().stream(), harvest.warnings().stream())
                .toList();
    }
}
