package org.helmgrid.study.axial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.input.Window;

/** Chooses the first panels of an integral, the solves on a panel, and what replaces one that is too coarse. Immutable. */
final class PanelLayout {
    private static final int FIRST_DEGREE = 8;

    /** Past this degree a panel is halved, unless the size of the scene explains its waves. */
    private static final int LOCAL_DEGREE = 32;

    private static final int HIGHEST_DEGREE = 256;

    /** The fewest that tell how fast the interpolation between frequencies converges. */
    private static final int FIRST_ANCHORS = 3;

    /** The longest panel, in its leg's parameter. */
    private static final double LONGEST = 6;

    private static final double SHORTEST = 1e-6;

    /** Panels span an octave while the scene is more than so many radians across, and two octaves below that. */
    private static final double OCTAVES_FROM = 24;

    /** The path may pass below real q by about this much over z. It makes cos(qz) grow by its exponential. */
    private static final double DETOUR = 2;

    /** Energies leave out |k| below this times √(accuracy·κ/distance), where a millionth of the accuracy lies in the open. */
    private static final double GAP = 1e-3;

    /** A solve's error counts against the total field, which in a shadow is this many times weaker than the scattered one. */
    private static final double SHADOW = 20;

    private static final double TIGHTENING = 30;
    private static final double TIGHTEST = 1e-13;

    /** The accuracy of a solve whose field has all but died out. */
    static final double LOOSEST = 1e-2;

    /** What keeps a panel from being more accurate. */
    enum Flaw {
        /** Too few nodes along the path. */
        NODES,
        /** Too few frequencies solved. */
        ANCHORS,
        /** The solves' own error. */
        SOLVES
    }

    private final Integrand integrand;
    private final double extent;
    private final double farthest;
    private final double farthestAlong;
    private final double reachOfBodies;
    private final double clearance;
    private final double accuracy;
    private final boolean empty;

    PanelLayout(Integrand integrand) {
        this.integrand = integrand;
        Problem scene = integrand.study().scene();
        List<Link> links = integrand.links();
        empty = scene.scatterers().isEmpty() && scene.groundStrips().isEmpty();
        Window core = Window.core(scene);
        extent = Math.max(core.extent(), integrand.backdrop().halfPlane() ? 2 * core.top() : 0);
        farthest =
                Math.max(extent, links.stream().mapToDouble(Link::direct).max().orElseThrow());
        farthestAlong = links.stream().mapToDouble(Link::z).max().orElseThrow();
        int top = Collections.max(tones(), Comparator.comparingDouble(this::wavenumber));
        reachOfBodies = links.stream()
                .mapToDouble(link -> integrand.reachOfBodies(top, link))
                .max()
                .orElseThrow();
        clearance = links.stream()
                .mapToDouble(link -> Math.min(link.clearance(), link.direct()))
                .min()
                .orElseThrow();
        // A field is what is left of an integrand whose waves cancel.
        double cancelling = 4 + 4 * Math.hypot(farthest, farthestAlong) * Math.sqrt(wavenumber(top) / farthest);
        accuracy = Math.max(TIGHTEST, scene.accuracy() / (integrand.energy() ? SHADOW : cancelling));
    }

    private List<Integer> tones() {
        return IntStream.range(0, integrand.study().tones().size()).boxed().toList();
    }

    private double wavenumber(int tone) {
        return integrand.wavenumber(tone).re();
    }

    /** The size of the scene with its image in the ground. */
    double extent() {
        return extent;
    }

    List<Panel> first() {
        return integrand.hasFluid()
                ? tones().stream()
                        .flatMap(tone -> first(List.of(tone)).stream())
                        .toList()
                : first(tones());
    }

    private List<Panel> first(List<Integer> tones) {
        DoubleSummaryStatistics range =
                tones.stream().mapToDouble(this::wavenumber).summaryStatistics();
        double lowest = range.getMin();
        double turn = integrand.energy()
                ? GAP * Math.sqrt(integrand.study().scene().accuracy() * lowest * Math.min(lowest, 1 / farthest))
                : Math.min(lowest / 2, DETOUR / farthestAlong);
        List<Panel> panels = new ArrayList<>();
        double bottom = StrictMath.log(turn);
        for (double to = StrictMath.log(range.getMax()); to > bottom; ) {
            double k = StrictMath.exp(to);
            double length =
                    k * extent > OCTAVES_FROM ? StrictMath.log(2) : k * farthest > 2 ? StrictMath.log(4) : LONGEST;
            double from = to - 1.5 * length < bottom ? bottom : to - length;
            panels.add(panel(new Leg.Travelling(), from, to, FIRST_DEGREE, tones, FIRST_ANCHORS, accuracy));
            to = from;
        }
        Leg.Evanescent leg = new Leg.Evanescent(integrand.energy() ? 0 : turn, Math.min(turn, 1 / farthest));
        for (List<Integer> group :
                integrand.guides() ? tones.stream().map(List::of).toList() : List.of(tones)) {
            int top = Collections.max(group, Comparator.comparingDouble(this::wavenumber));
            double start = integrand.energy() ? leg.at(turn) : 0;
            double to = leg.at(integrand.links().stream()
                    .mapToDouble(link -> integrand.reach(top, link))
                    .max()
                    .orElseThrow());
            while (to > start) {
                double from = to - 1.5 * LONGEST < start ? start : to - LONGEST;
                panels.add(panel(leg, from, to, FIRST_DEGREE, group, FIRST_ANCHORS, accuracy));
                to = from;
            }
        }
        return panels;
    }

    private Panel panel(Leg leg, double from, double to, int degree, List<Integer> tones, int anchors, double solves) {
        List<Integer> served = Anchors.order(
                integrand,
                tones.stream()
                        .filter(tone -> leg instanceof Leg.Evanescent || StrictMath.log(wavenumber(tone)) > from)
                        .toList());
        return new Panel(leg, from, to, degree, served, Math.min(anchors, Anchors.enough(integrand, served)), solves);
    }

    /** The solve at one node for one anchor. */
    SectionTask task(Panel panel, int anchor, int node) {
        int tone = panel.tones().get(anchor);
        Complex k = panel.k(node);
        Complex inPlane = integrand.inPlane(tone, k);
        // A field that has decayed needs fewer digits.
        double loosened = Math.min(
                Math.max(LOOSEST, panel.accuracy()),
                panel.accuracy() * StrictMath.exp((k.im() - panel.k(0).im()) * clearance / 2));
        return new SectionTask(
                integrand.spread(),
                tone,
                inPlane.re(),
                inPlane.im(),
                loosened,
                k.im() <= reachOfBodies && !empty,
                false);
    }

    Stream<SectionTask> tasks(Panel panel) {
        return IntStream.range(0, panel.anchors())
                .boxed()
                .flatMap(
                        anchor -> IntStream.rangeClosed(0, panel.degree()).mapToObj(node -> task(panel, anchor, node)));
    }

    /** The panels that replace one with that flaw; none if it cannot be mended. */
    List<Panel> mend(Panel panel, Flaw flaw) {
        return switch (flaw) {
            case NODES -> moreNodes(panel);
            case ANCHORS ->
                List.of(panel.with(
                        panel.degree(),
                        Math.min(panel.anchors() + 1 + panel.anchors() / 6, Anchors.enough(integrand, panel.tones())),
                        panel.accuracy()));
            case SOLVES ->
                panel.accuracy() > Math.max(TIGHTEST, accuracy / Math.pow(TIGHTENING, 2.5))
                        ? List.of(panel.with(
                                panel.degree(), panel.anchors(), Math.max(TIGHTEST, panel.accuracy() / TIGHTENING)))
                        : List.of();
        };
    }

    /** The degree that would resolve an echo from one end of the scene to the other and back. */
    int waves(Panel panel) {
        return panel.travels() ? (int) (2 * extent * panel.radius()) : 0;
    }

    private List<Panel> moreNodes(Panel panel) {
        if (panel.degree() < Math.min(HIGHEST_DEGREE, Math.max(LOCAL_DEGREE, waves(panel)))) {
            return List.of(panel.with(2 * panel.degree(), panel.anchors(), panel.accuracy()));
        }
        if (panel.to() - panel.from() < SHORTEST) {
            return List.of();
        }
        double middle = panel.at(ChebyshevSeries.node(1, 2));
        return List.of(
                panel(
                        panel.leg(),
                        panel.from(),
                        middle,
                        panel.degree() / 2,
                        panel.tones(),
                        panel.anchors(),
                        panel.accuracy()),
                panel(
                        panel.leg(),
                        middle,
                        panel.to(),
                        panel.degree() / 2,
                        panel.tones(),
                        panel.anchors(),
                        panel.accuracy()));
    }
}
