package org.helmgrid.study.design;

import java.util.List;
import org.helmgrid.study.input.Aim;

/**
 * A finished search.
 *
 * @param aim what was sought
 * @param steps every design that was tried, from the start on
 * @param best the index of the best
 * @param ending why it stopped
 */
public record History(Aim aim, List<DesignStep> steps, int best, Ending ending) {
    /** Why a search stops. */
    public enum Ending {
        /** At the slopes of the best design, no way within the bounds gains the tolerance. */
        LEVEL,
        /** A fresh start from the best design gained less than the tolerance. */
        SETTLED,
        /** The same, and what lies further downhill is invalid. */
        BLOCKED,
        /** It tried as many designs as it may. */
        EXHAUSTED
    }

    /** The first design. */
    public DesignStep start() {
        return steps.get(0);
    }

    /** The best design. */
    public DesignStep found() {
        return steps.get(best);
    }

    /** Whether it came to an optimum. */
    public boolean converged() {
        return ending != Ending.EXHAUSTED;
    }
}
