package org.helmgrid.app.paper;

import java.util.List;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.MeshOptions;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.FieldView;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.plot.SampledField;
import org.helmgrid.study.plot.ScenePictures;

/** The paper's four figures. */
public final class PaperFigures {
    /** Their files, in the paper's order. */
    public static final List<String> NAMES =
            List.of("circle.png", "square_smallest.png", "square_largest.png", "wedge.png");

    private PaperFigures() {}

    /** Computes and stages them. */
    public static void write(Helmgrid solver, ResultFolder folder) {
        Modes circle = modes(solver, Shapes.circle(0, 0, 0.25), MeshOptions.ofElements(300));
        Modes square = modes(solver, Shapes.polygon(0, 0, 0.5, 0, 0.5, 0.5, 0, 0.5), MeshOptions.ofSize(1.0 / 50));
        String title = "Square of side 1/2, h = 1/50: the four ";
        List<byte[]> pictures = List.of(
                circle.picture("Circle of radius 1/4 in 300 arcs", circle.extremes(1)),
                square.picture(title + "smallest eigenvalues", square.smallest(4)),
                square.picture(title + "largest eigenvalues", square.largest(4)),
                wedge(solver));
        for (int i = 0; i < pictures.size(); i++) {
            byte[] png = pictures.get(i);
            folder.write(NAMES.get(i), out -> out.write(png));
        }
    }

    private static Modes modes(Helmgrid solver, Outline outline, MeshOptions mesh) {
        return new Modes(solver.spectrum(Problem.builder()
                .scatterer(outline, Boundary.soft())
                .wavenumber(1)
                .mesh(mesh)
                .build()));
    }

    /** With the mesh and the solver of the first cell of the wedge's table. */
    private static byte[] wedge(Helmgrid solver) {
        PaperCell cell = PaperCell.all().stream()
                .filter(each -> each.obstacle() == PaperShape.WEDGE)
                .findFirst()
                .orElseThrow();
        Solution solution = solver.run(cell.problem(Incident.planeWave(0)));
        FieldView view = new FieldView(0, 0, new Window(-1.8, -1.1, 2.2, 1.7), 400);
        FieldValues field = solution.field(0, view.points(), 1e-4);
        return new ScenePictures(solution.bodies(), solution.problem(), "")
                .realPart(
                        "Plane wave on the thin wedge, κ = 2π: total field"
                                + (solution.report().converged() ? "" : " (NOT CONVERGED)"),
                        new SampledField(view.window(), view.columns(), view.rows(), field::total));
    }
}
