package org.helmgrid.app.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.study.text.Packed;
import org.junit.jupiter.api.Test;

/** Our counts against those of an independent dense model in NumPy, which model.csv lists in the order of the cells. */
class PaperCellTest {
    /** -Dpaper.unknowns=4096 checks every cell. */
    private static final int LARGEST = Integer.getInteger("paper.unknowns", 256);

    @Test
    void countsFollowTheModelAndDoNotExceedThePublishedOnes() {
        Helmgrid solver = Helmgrid.builder().build();
        List<PaperCell> cells = PaperCell.all();
        List<String> rows = Packed.text(PaperCellTest.class.getResourceAsStream("model.csv"))
                .lines()
                .skip(1)
                .toList();
        assertThat(cells).hasSize(298).hasSameSizeAs(rows);
        for (int i = 0; i < cells.size(); i++) {
            PaperCell cell = cells.get(i);
            String[] row = rows.get(i).split(",", -1);
            assertThat(row[3]).isEqualTo(Integer.toString(cell.unknowns()));
            if (cell.unknowns() <= LARGEST) {
                check(cell, row[4], solver);
            }
        }
    }

    private static void check(PaperCell cell, String model, Helmgrid solver) {
        double perimeter =
                cell.problem(Incident.planeWave(0)).scatterers().get(0).length();
        double coarsePhase = cell.wavenumber() * perimeter / cell.coarseUnknowns();
        String name = cell.row().toString();
        if (cell.method() == PaperCell.Method.PLAIN_GMRES) {
            assertThat(Integer.parseInt(cell.count(solver)))
                    .as(name)
                    .isCloseTo(Integer.parseInt(model), withinPercentage(10));
        } else if (coarsePhase < 1) {
            assertThat(Integer.parseInt(cell.count(solver)))
                    .as(name)
                    .isCloseTo(Integer.parseInt(model), within(2))
                    .isLessThanOrEqualTo(Integer.parseInt(cell.published()));
        } else if (coarsePhase > 3 && model.equals("*")) {
            assertThat(cell.count(solver)).as(name).isEqualTo("*");
        }
    }
}
