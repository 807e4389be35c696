package org.helmgrid.pipeline.modes;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.helmgrid.api.Complex;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.model.Model;

/** Searches a territory in passes, each of which removes what was in the way of the last. Thread-safe. */
public final class Hunt {

    /** On a coarser mesh false roots grow as strong as faint resonances. */
    private static final double COARSEST = 1e-6;

    private static final int FIRST_WIDTH = 12;
    private static final int WIDEST = 48;
    private static final int MOST_REFINEMENTS = 3;

    /** A refinement aims at this share of the accuracy, and gains at least and at most these factors. */
    private static final double AIM = 0.1;

    private static final double LEAST_GAIN = 0.03;
    private static final double MOST_GAIN = 1e-4;

    private final Models models;
    private final Territory first;
    private final double accuracy;
    private final Map<Fineness, Sounding> soundings = new ConcurrentHashMap<>();

    /** The scene's models. */
    @FunctionalInterface
    public interface Models {

        /** That at one wavenumber of a search whose largest |κ| is given, both in the user's unit. */
        Model at(Complex wavenumber, double highest);
    }

    /** For that relative accuracy of each wavenumber. */
    public Hunt(Models models, Territory territory, double accuracy) {
        this.models = models;
        this.first = territory;
        this.accuracy = accuracy;
        // What a material refuses, it refuses first at the deepest corner.
        models.at(
                territory.searched().at(1, 0).times(1 / territory.size()),
                territory.searched().farthest() / territory.size());
    }

    /** That of the first pass. */
    public Fineness start() {
        return start(first, accuracy, FIRST_WIDTH);
    }

    private static Fineness start(Territory territory, double accuracy, int width) {
        Pane searched = territory.searched();
        double growth = territory.growth(Math.max(-searched.bottom(), searched.top()));
        return new Fineness(
                Math.max(Fineness.FINEST, Math.min(accuracy, COARSEST / Math.sqrt(growth))),
                searched.farthest(),
                width);
    }

    /** The number of solves in the first round. */
    public int firstSolves() {
        return first.panes().size() * (Pass.FIRST_NODES + 1);
    }

    /** The mesh and probes of a pass. */
    public Sounding sounding(Fineness fineness) {
        double size = first.size();
        return soundings.computeIfAbsent(
                fineness,
                key -> new Sounding(wavenumber -> models.at(wavenumber.times(1 / size), key.highest() / size), key));
    }

    /** Searches. The same responses lead to the same further solves. */
    public Harvest run(Sampler sampler, Workers workers) {
        Territory territory = first;
        Fineness fineness = start();
        for (int solves = 0, refinements = 0; ; ) {
            double hiddenError = sounding(fineness).hiddenError();
            Pass pass = new Pass(territory.panes(), fineness, accuracy, sampler, workers);
            solves += pass.solves();
            Appraisal appraisal = new Appraisal(pass, territory, hiddenError);
            Optional<Territory> deeper =
                    territory.mayHideMore(appraisal.roots()) ? territory.deeper() : Optional.empty();
            if (deeper.isPresent()) {
                territory = deeper.get();
                fineness = start(territory, fineness.accuracy(), fineness.width());
            } else if (pass.isCrowded() && fineness.width() < WIDEST) {
                fineness = new Fineness(fineness.accuracy(), fineness.highest(), 2 * fineness.width());
            } else if (!pass.isCrowded()
                    && (appraisal.doubt().isPresent() || appraisal.worstError() > accuracy)
                    && refinements++ < MOST_REFINEMENTS
                    && canRefine(fineness, appraisal)) {
                fineness = finer(fineness, appraisal);
            } else {
                return appraisal.harvest(accuracy, solves);
            }
        }
    }

    private Fineness finer(Fineness last, Appraisal appraisal) {
        double gain = Math.max(MOST_GAIN, Math.min(LEAST_GAIN, AIM * accuracy / appraisal.worstError()));
        return new Fineness(Math.max(Fineness.FINEST, gain * last.accuracy()), last.highest(), last.width());
    }

    private boolean canRefine(Fineness last, Appraisal appraisal) {
        try {
            return last.accuracy() > Fineness.FINEST
                    && sounding(finer(last, appraisal)).unknowns() > 0;
        } catch (LimitException tooLarge) {
            return false;
        }
    }
}
