package org.helmgrid.study.axial;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.MapView;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Scheduler;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/**
 * The insertion loss over the cross-section, for all sources together. It is a picture, so a fixed rule stands for the integral
 * along z: a few angles for a line, which differ from one frequency to the next, and the point of stationary phase for a sphere.
 */
public final class LossMap {
    /** The least number of angles over all frequencies of a map. */
    private static final int ANGLES = 24;

    private static final double ACCURACY = 3e-3;
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private final StudySpec study;
    private final MapView view;

    /** The weight of each solve's energy. */
    private final Map<SectionTask, Double> weights = new LinkedHashMap<>();

    /** Chooses the solves. */
    public LossMap(StudySpec study, MapView view) {
        this.study = study;
        this.view = view;
        Map<Band, List<Integer>> bands = study.tones().bands();
        view.band().ifPresent(band -> bands.keySet().retainAll(Set.of(band)));
        int angles = Math.max(
                2, ANGLES / bands.values().stream().mapToInt(List::size).sum());
        for (Emitter.Spread spread :
                study.emitters().stream().map(Emitter::spread).distinct().toList()) {
            bands.forEach((band, tones) ->
                    tones.forEach(tone -> add(spread, tone, angles, study.share(band) / tones.size())));
        }
    }

    private void add(Emitter.Spread spread, int tone, int angles, double weight) {
        Complex kappa = study.problem(tone).equation().wavenumber();
        if (spread != Emitter.Spread.INCOHERENT) {
            weights.put(new SectionTask(spread, tone, kappa.re(), kappa.im(), ACCURACY, true, true), weight);
            return;
        }
        for (int i = 0; i < angles; i++) {
            // The angles crowd towards the line's far ends, from which a barrier shields least.
            double turn = Math.PI / 2 * (i + (0.5 + tone * GOLDEN_SECTION) % 1) / angles;
            double angle = Math.PI / 2 * StrictMath.sin(turn);
            double q = kappa.re() * StrictMath.sin(angle);
            Complex k =
                    kappa.minus(Complex.of(q)).times(kappa.plus(Complex.of(q))).sqrt();
            double dq = kappa.re() * Math.cos(angle) * Math.PI / 2 * Math.cos(turn) * Math.PI / 2 / angles;
            if (!k.isZero()) {
                weights.put(new SectionTask(spread, tone, k.re(), k.im(), ACCURACY, true, true), weight * dq / Math.PI);
            }
        }
    }

    int solves() {
        return weights.size();
    }

    /** Solves, and returns the findings with the map. If one of its solves fails they have none. */
    public Findings addTo(Findings findings, Scheduler scheduler) {
        List<SectionTask> tasks = weights.keySet().stream()
                .sorted(Comparator.comparingDouble(SectionTask::re).reversed())
                .toList();
        scheduler.solve("map layer", tasks);
        if (tasks.stream().anyMatch(task -> scheduler.failure(task).isPresent())) {
            return findings;
        }
        List<Point> points = view.grid().points();
        double[] without = new double[points.size()];
        double[] with = new double[points.size()];
        weights.forEach((task, weight) -> {
            ToneResult result = scheduler.result(task);
            NumberTable field = result.table(Output.FIELD);
            List<Emitter> sources = task.sources(study);
            for (int row = 0; row < field.rows(); row++) {
                int point = row % points.size();
                double factor =
                        weight * strength(sources.get(row / points.size()), result.wavenumber(), points.get(point));
                Complex total = field.complex(row, "total");
                without[point] += factor
                        * Math.pow(total.minus(field.complex(row, "scattered")).abs(), 2);
                with[point] += factor * Math.pow(total.abs(), 2);
            }
        });
        return new Findings(
                study,
                findings.bodies(),
                findings.store(),
                findings.failures(),
                IntStream.range(0, points.size())
                        .mapToObj(i -> 10 * Math.log10(without[i] / with[i]))
                        .toList());
    }

    private static double strength(Emitter source, double wavenumber, Point at) {
        double spreading = source.spread() == Emitter.Spread.SPHERICAL
                ? wavenumber / (2 * Math.PI * source.place().distance(at))
                : 1;
        return source.loudness() * source.unitPower(wavenumber) * spreading;
    }
}
