package org.helmgrid.study.axial;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Task;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneFormat;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/**
 * A solve in the plane for all sources of one spread. Its result has the table {@link Output#FIELD}, by source and then by point.
 *
 * @param spread of the sources
 * @param tone the index of the frequency, which sets admittances and the air's absorption
 * @param re the real part of the wavenumber in the plane
 * @param im its imaginary part
 * @param accuracy of the solve
 * @param bodies whether they are in the scene; a wave that dies before it meets them needs none
 * @param map whether the field is read on the map's grid, and not at the receivers
 */
record SectionTask(Emitter.Spread spread, int tone, double re, double im, double accuracy, boolean bodies, boolean map)
        implements Task<ToneResult> {
    /** The time of a solve at a very low wavenumber over that at κ; a rough guess, used only to foretell the time. */
    private static final double LEAST_COST = 0.3;

    Complex k() {
        return new Complex(re, im);
    }

    @Override
    public String key() {
        return String.format(
                Locale.ROOT,
                "%s-%s-%d-%x-%x-%x",
                map ? "map" : bodies ? "node" : "bare",
                spread,
                tone,
                Double.doubleToLongBits(re),
                Double.doubleToLongBits(im),
                Double.doubleToLongBits(accuracy));
    }

    @Override
    public String label(StudySpec study) {
        return "k = " + Numbers.rounded(re, 3) + (im == 0 ? "" : " + " + Numbers.rounded(im, 3) + "i");
    }

    @Override
    public double cost(StudySpec study) {
        double highest = Collections.max(study.tones().values())
                * (study.tones().hertz() ? 2 * Math.PI / study.scene().soundSpeed() : 1);
        return LEAST_COST + (bodies ? re / highest : 0);
    }

    @Override
    public long bytes(Workbench bench) {
        return bodies ? bench.solver().check(problem(bench.study())).bytes() : 0;
    }

    List<Emitter> sources(StudySpec study) {
        return study.emitters().stream()
                .filter(emitter -> emitter.spread() == spread)
                .toList();
    }

    Problem problem(StudySpec study) {
        Problem scene = study.scene();
        Problem.Builder problem =
                study.site(tone).inPlaneWavenumber(k()).accuracy(accuracy).points(Link.receivers(study, spread));
        if (bodies) {
            scene.scatterers().forEach(problem::scatterer);
            scene.groundStrips().forEach(problem::groundStrip);
            scene.mesh().ifPresent(problem::mesh);
        }
        sources(study).forEach(source -> problem.incident(source.section()));
        return problem.build();
    }

    @Override
    public byte[] solve(Workbench bench) {
        StudySpec study = bench.study();
        NumberTable table = new NumberTable(Output.FIELD);
        Backdrop backdrop = Backdrop.of(study.scene());
        if (!bodies && !backdrop.reacts()) {
            List<Link> links = Link.all(study, List.of(), spread);
            for (int i = 0; i < links.size(); i++) {
                boolean buried = backdrop.halfPlane()
                        && study.scene()
                                        .points()
                                        .get(i % study.offsets().size())
                                        .y()
                                < 0;
                Complex nothing = buried ? new Complex(Double.NaN, Double.NaN) : Complex.ZERO;
                add(links.get(i).inPlane(k(), backdrop.image()).plus(nothing), nothing, table);
            }
            return ToneFormat.encode(new ToneResult(
                    tone,
                    re,
                    Figures.EXACT,
                    List.of(),
                    Map.of(),
                    List.of(),
                    List.of(),
                    "",
                    Map.of(Output.FIELD, table)));
        }
        Solution solution = bench.solver().run(problem(study), bench.silence());
        for (int source = 0; source < sources(study).size(); source++) {
            FieldValues field = map
                    ? solution.field(source, study.map().orElseThrow().grid().points(), accuracy)
                    : solution.field(source, solution.problem().points());
            for (int i = 0; i < field.size(); i++) {
                add(field.total(i), field.scattered(i), table);
            }
        }
        return ToneFormat.encode(ToneResult.of(tone, solution, Map.of(Output.FIELD, table)));
    }

    private static void add(Complex total, Complex scattered, NumberTable table) {
        table.add(total.re(), total.im(), scattered.re(), scattered.im());
    }

    @Override
    public Optional<ToneResult> decode(byte[] bytes) {
        return ToneFormat.decode(bytes).filter(result -> result.tone() == tone);
    }

    @Override
    public boolean converged(ToneResult result) {
        return result.figures().converged();
    }

    @Override
    public boolean minor() {
        return true;
    }

    @Override
    public String describe(ToneResult result) {
        return Numbers.counted(result.figures().unknowns(), "unknown");
    }
}
