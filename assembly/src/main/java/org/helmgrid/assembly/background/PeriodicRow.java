package org.helmgrid.assembly.background;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Period;
import org.helmgrid.api.physics.Site;

/** An endless row of copies, in the open or over a floor that reflects every wave whole. Near copies are images, and the rest a {@link LatticeSum}. */
public final class PeriodicRow implements Background {
    /** The waves' number grows as one over their clearance. At this share of the cell's size, two more images would cost as much as they save. */
    private static final double LEAST_CLEARANCE = 0.35;

    /** The background. */
    public PeriodicRow() {}

    @Override
    public String name() {
        return "periodic-row";
    }

    @Override
    public String description() {
        return "an endless row along x, in the open or over a hard or soft ground; safe at Wood anomalies";
    }

    @Override
    public int preference() {
        return 5;
    }

    @Override
    public Optional<String> objection(Site site) {
        if (site.period().isEmpty()) {
            return Optional.of("covers only a row with a period");
        }
        return site.floor()
                .filter(floor -> !floor.robin().isZero())
                .map(floor -> "covers no ground with an admittance");
    }

    @Override
    public Echo echo(Site site, GreenFunction free, double tolerance) {
        return new Copies(
                site, free.wavenumber(), tolerance, site.period().orElseThrow().length(), 1);
    }

    private record Copies(Site site, Complex wavenumber, double tolerance, double width, double height)
            implements Echo {
        private Period period() {
            return site.period().orElseThrow();
        }

        /** How many copies on either side are images. */
        private int near() {
            double length = period().length();
            double size = Math.max(Math.max(width, length), 2 * Math.sqrt(length * height));
            return (int) Math.ceil((width + LEAST_CLEARANCE * size) / length) - 1;
        }

        @Override
        public List<Echo.Image> images() {
            List<Echo.Image> images = new ArrayList<>();
            for (int turns = -near(); turns <= near(); turns++) {
                double shift = turns * period().length();
                if (turns != 0) {
                    images.add(new Echo.Image(false, 1, Optional.empty(), shift, period().factor(turns)));
                }
                if (site.hasFloor()) {
                    images.add(new Echo.Image(true, site.imageSign(), Optional.empty(), shift, period().factor(turns)));
                }
            }
            return images;
        }

        @Override
        public Optional<Echo.Waves> waves() {
            return Optional.of(
                    new LatticeSum(period(), wavenumber, near() + 1, width, height, tolerance).waves(site.imageSign()));
        }

        @Override
        public Echo within(double newWidth, double newHeight) {
            return new Copies(site, wavenumber, tolerance, newWidth, newHeight);
        }

        @Override
        public List<Echo.Ray> reflections(double direction) {
            return site.hasFloor() ? List.of(new Echo.Ray(-direction, Complex.of(site.imageSign()))) : List.of();
        }

        @Override
        public boolean reciprocal() {
            return false;
        }
    }
}
