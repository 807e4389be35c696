package org.helmgrid.study.sweep;

import java.util.List;
import java.util.Map;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Gradient;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Workbench;

/** The solve at one wavenumber of a study that asks for a gradient. */
final class GradientSolve {
    private GradientSolve() {}

    static ToneResult of(Workbench bench, int tone, Progress progress) {
        StudySpec study = bench.study();
        Gradient gradient = bench.solver()
                .differentiate(
                        study.parameters().variables(), study.parameters().problems(study, tone), progress);
        List<String> names = gradient.design().names();
        List<Point> points = study.scene().points();
        NumberTable table = new NumberTable(Output.GRADIENT);
        for (int wave = 0; wave < study.emitters().size(); wave++) {
            for (int point = 0; point < points.size(); point++) {
                for (int parameter = 0; parameter < names.size(); parameter++) {
                    String name = names.get(parameter);
                    Complex field = gradient.field(wave, point, name);
                    table.add(
                            wave,
                            points.get(point).x(),
                            points.get(point).y(),
                            parameter,
                            field.re(),
                            field.im(),
                            gradient.level(wave, point, name),
                            gradient.insertionLoss(wave, point, name));
                }
            }
        }
        Map<Output, NumberTable> tables = new Tabulator(study, gradient.solution()).tables(tone, progress);
        tables.put(Output.GRADIENT, table);
        return ToneResult.of(tone, gradient.solution(), tables);
    }
}
