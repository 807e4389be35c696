package org.helmgrid.app.paper;

import java.util.List;
import java.util.Locale;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.MeshOptions;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Report;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;
import org.helmgrid.study.text.Packed;

/**
 * One cell of the paper's tables.
 *
 * @param table its table's number
 * @param obstacle the scatterer
 * @param wavenumber κ
 * @param method the iteration
 * @param postSmoothing whether the cycle smooths after the coarse correction too
 * @param tolerance the relative residual to reach
 * @param coarseUnknowns the size of the coarsest level, or 0 without multigrid
 * @param unknowns the size of the finest
 * @param published the paper's count, or * for none
 * @param row the first nine columns of {@code tables.csv}
 */
record PaperCell(
        int table,
        PaperShape obstacle,
        double wavenumber,
        Method method,
        boolean postSmoothing,
        double tolerance,
        int coarseUnknowns,
        int unknowns,
        String published,
        List<String> row) {
    /** The names of the entries of {@link #row}. */
    static final List<String> COLUMNS = List.of(
            "table",
            "shape",
            "wavenumber",
            "method",
            "post_smoothing",
            "tolerance",
            "coarse_unknowns",
            "unknowns",
            "paper");

    private static final int MAX_ITERATIONS = 200;

    enum Method {
        MULTIGRID,
        GMRES,
        PLAIN_GMRES
    }

    /** All cells, table by table. */
    static List<PaperCell> all() {
        return Packed.text(PaperCell.class.getResourceAsStream("published.csv"))
                .lines()
                .skip(1)
                .map(line -> parse(List.of(line.split(",", -1))))
                .toList();
    }

    private static PaperCell parse(List<String> row) {
        return new PaperCell(
                Integer.parseInt(row.get(0)),
                PaperShape.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                Double.parseDouble(row.get(2)),
                Method.valueOf(row.get(3).toUpperCase(Locale.ROOT).replace('-', '_')),
                row.get(4).equals("1"),
                Double.parseDouble(row.get(5)),
                row.get(6).isEmpty() ? 0 : Integer.parseInt(row.get(6)),
                Integer.parseInt(row.get(7)),
                row.get(8),
                row);
    }

    /** The problem that this cell solves for an incident wave. */
    Problem problem(Incident incident) {
        MeshOptions mesh = MeshOptions.ofElements(unknowns);
        return Problem.builder()
                .scatterer(Body.of(obstacle.label(), obstacle.outline(), Boundary.soft()))
                .wavenumber(wavenumber)
                .incident(incident)
                .mesh(coarseUnknowns > 0 ? mesh.withCoarseElements(coarseUnknowns) : mesh)
                .solver(SolverOptions.automatic()
                        .with(Service.FORMULATION, "single-layer")
                        .with(Service.METHOD, method == Method.MULTIGRID ? "multigrid" : "gmres")
                        .with(Service.PRECONDITIONER, method == Method.PLAIN_GMRES ? "none" : "multigrid")
                        .with(Service.SMOOTHER, "richardson")
                        .withPostSmoothing(postSmoothing)
                        .withTolerance(tolerance)
                        .withMaxIterations(MAX_ITERATIONS))
                .farField(0)
                .build();
    }

    /** Solves for the field of the source inside the obstacle, and gives the iterations, or * if they do not converge. */
    String count(Helmgrid solver) {
        Report report = solver.run(problem(Incident.pointSource(
                        obstacle.source().x(), obstacle.source().y())))
                .report();
        return report.converged() ? Integer.toString(report.iterations()) : "*";
    }
}
