package org.helmgrid.pipeline.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.conformance.GreenCheck;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Site;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.pipeline.wiring.Parts;

/** Makes the Green's function of each region from the kernel and the background, and checks what those return. Thread-safe. */
final class Greens {
    /** Functions that were made for a tolerance serve one that is up to so many times looser. Beyond that, new ones are faster. */
    private static final double SPARE = 1000;

    private final Kernel kernel;
    private final DenseBackend backend;
    private final Site site;
    private final List<Region> regions;
    private final Background background;

    /** For the regions of a row that end within their cell. */
    private final Background withoutPeriod;

    private final Map<Equation, GreenFunction> free = new HashMap<>();
    private final NavigableMap<Double, Regions> made = new TreeMap<>();

    Greens(Parts parts, Partition partition) {
        kernel = parts.kernel();
        backend = parts.resources().backend();
        site = partition.site();
        regions = partition.regions();
        background = choose(parts, parts.background(), site);
        withoutPeriod = site.period().isPresent() ? choose(parts, Optional.empty(), site.once()) : background;
    }

    private static Background choose(Parts parts, Optional<Background> named, Site site) {
        return new Candidates<>(
                        "background", parts.plugins().all(Background.class), candidate -> candidate.objection(site))
                .choose(
                        named,
                        site.period().isPresent() ? "this row" : site.hasFloor() ? "this ground" : "free space",
                        "Add a jar that provides one");
    }

    Background background() {
        return background;
    }

    /** With remainders that are right to that tolerance, or to round-off for 0. */
    synchronized Regions to(double tolerance) {
        Map.Entry<Double, Regions> known = made.floorEntry(tolerance);
        if (known != null && known.getKey() * SPARE >= tolerance) {
            return known.getValue();
        }
        return made.computeIfAbsent(
                tolerance,
                key -> new Regions(
                        regions.stream().map(region -> of(region, tolerance)).toList(), Optional.of(backend)));
    }

    /** A region that its own sides enclose needs nothing of the background. */
    private Green of(Region region, double tolerance) {
        GreenFunction green = free(region.medium().equation());
        if (region.bounded() && !region.onFloor() && !region.repeats()) {
            return new Green(green, Echo.NONE);
        }
        Echo echo = (region.repeats() ? background : withoutPeriod).echo(region.within(site), green, tolerance);
        if (region.repeats() && echo.reciprocal()) {
            throw new InputException("solver.background: " + background.name()
                    + " takes no notice of the period; let it object to a site that has one, or leave the plugin out");
        }
        return new Green(green, echo);
    }

    private GreenFunction free(Equation equation) {
        return free.computeIfAbsent(equation, key -> {
            GreenFunction green = kernel.at(equation.wavenumber());
            GreenCheck.fault(green).ifPresent(fault -> {
                throw new InputException(
                        "solver.kernel: " + kernel.name() + " " + fault + "; mend the plugin, or leave the kernel out");
            });
            // The background adds the image, so a kernel's own only says which ground it is meant for.
            Site meant = Site.above(green.mirror() > 0 ? Condition.NEUMANN : Condition.DIRICHLET);
            if (green.mirror() != 0 && !(Math.abs(green.mirror()) == 1 && meant.equals(site.once()))) {
                throw new InputException("solver.kernel: " + kernel.name()
                        + " has a ground that the problem lacks; set ground to match, or leave the kernel out");
            }
            return green;
        });
    }
}
