package org.helmgrid.pipeline.modes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.LimitException;
import org.helmgrid.mesh.elements.SideTraits;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Traits;

/** The wavenumbers that a search must cover, and what the scene says beforehand about the resonances there. Immutable. */
public final class Territory {

    /** The most resonances in one window, by Weyl's law. */
    private static final int MOST_MODES = 2000;

    /** The most that |Im κ| times the scene's size may be. Fields grow by its exponential, and double precision loses as much. */
    private static final double DEEPEST = 24;

    /** The depths between which a search without a lower end stops. */
    private static final double SHALLOWEST = 2;

    private static final double DEEPEST_BY_DEFAULT = 12;

    /** The most resonances in a pane by Weyl's law, and its greatest sides. Twenty nodes then mostly suffice. */
    private static final double MODES_IN_PANE = 14;

    private static final double WIDEST = 10;
    private static final double TALLEST = 6.5;

    /** The most that a pane's radius may be, over its distance from zero. */
    private static final double NEAREST_ZERO = 10;

    /** The window is searched beyond its edges by this share of |κ|, since an error may move a resonance across them. */
    private static final double PADDING = 1e-4;

    private final Model model;
    private final Pane window;
    private final boolean bottomless;
    private final WeylLaw law;

    private Territory(Model model, Pane window, boolean bottomless) {
        this.model = model;
        this.window = window;
        this.bottomless = bottomless;
        law = WeylLaw.of(model);
    }

    /**
     * A window between those real and imaginary parts, in the user's unit.
     *
     * @param model the scene at the window's highest real wavenumber
     */
    public static Territory of(Model model, double left, double right, double bottom, double top) {
        double size = model.frame().size();
        return new Territory(model, new Pane(left * size, right * size, bottom * size, top * size), false)
                .withinLimits();
    }

    /**
     * All resonances of an enclosure between those real parts. The first depth is twice what its walls give a mode that meets them
     * all, or what a wave suffers that stays in one material.
     */
    public static Territory of(Model model, double left, double right) {
        double size = model.frame().size();
        double absorption = IntStream.range(0, model.contour().sides().size())
                .mapToDouble(side -> Math.abs(model.partition()
                                .faces()
                                .get(side)
                                .condition()
                                .robin()
                                .im())
                        / model.wavenumber()
                        * model.contour().sides().get(side).segment().length())
                .sum();
        double wanted =
                Math.max(SHALLOWEST, 2 * Math.max(absorption / WeylLaw.of(model).area(), confinedDamping(model)));
        double depth = model.partition().isLossless() ? 0 : Math.min(DEEPEST_BY_DEFAULT / slowness(model), wanted);
        return new Territory(
                        model, new Pane(left * size, right * size, -depth, isPassive(model) ? 0 : depth), depth > 0)
                .withinLimits();
    }

    /** About the largest −Im κ of a wave that clings to a side or stays in a fluid, and so decays however large the room is. */
    private static double confinedDamping(Model model) {
        return Stream.concat(
                        Traits.of(model).stream().map(SideTraits::surfaceWave),
                        model.partition().regions().stream()
                                .map(region -> region.medium().wavenumber()))
                .filter(wave -> !wave.isZero())
                .mapToDouble(wave -> model.wavenumber() * Math.abs(wave.im()) / wave.abs())
                .max()
                .orElse(0);
    }

    private Territory withinLimits() {
        if (expected() > MOST_MODES || searched().width() > WIDEST * MOST_MODES) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "modes: by Weyl's estimate the window holds about %,.0f modes, and the limit is %,d; narrow it, or check the unit of length (a file in millimetres needs scale: 0.001)",
                    Math.max(expected(), searched().width() / Math.PI),
                    MOST_MODES));
        }
        double deepest = DEEPEST / slowness(model);
        if (Math.max(-searched().bottom(), searched().top()) > deepest * 1.01 + PADDING * window.right()) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "modes: so far from the real axis a field grows too fast across this scene for double precision; keep im within %.3g of 0",
                    deepest / model.frame().size()));
        }
        return this;
    }

    /** How many times longer than the scene's own medium would, its slowest body takes to cross. */
    private static double slowness(Model model) {
        return IntStream.range(0, model.contour().sides().size())
                .mapToDouble(side -> model.wavenumberAt(side)
                        / model.wavenumber()
                        * model.contour().size(model.contour().bodyOf(side)))
                .reduce(1, Math::max);
    }

    private static boolean isPassive(Model model) {
        return model.partition().faces().stream()
                        .allMatch(face -> face.condition().robin().im() >= 0)
                && model.partition().regions().stream()
                        .allMatch(region -> region.medium().wavenumber().im() >= 0);
    }

    /** Whether no resonance lies above the real axis. */
    boolean isPassive() {
        return isPassive(model);
    }

    /** Whether all resonances lie on it. */
    public boolean isReal() {
        return model.isEnclosed() && model.partition().isLossless();
    }

    /** The number of resonances by Weyl's law. */
    public double expected() {
        return law.between(window.left(), window.right());
    }

    /** The lower end of the imaginary parts, in the user's unit. */
    public double bottom() {
        return window.bottom() / model.frame().size();
    }

    /** Their upper end. */
    public double top() {
        return window.top() / model.frame().size();
    }

    /** The scene's diameter in the user's unit. */
    double size() {
        return model.frame().size();
    }

    /** The window. */
    Pane window() {
        return window;
    }

    /** The part of it in which resonances can lie, with a little more around. */
    Pane searched() {
        double padding = PADDING * window.right();
        double top = isReal() ? 0 : isPassive() ? Math.min(0, window.top()) : window.top();
        double bottom = isReal() ? 0 : Math.min(top, window.bottom());
        return new Pane(window.left() * (1 - PADDING), window.right() + padding, bottom - padding, top + padding);
    }

    /** The factor by which a field of that wavenumber grows across the scene. */
    double growth(double imaginary) {
        return Math.exp(Math.abs(imaginary) * slowness(model));
    }

    /** That part, cut into panes for one contour each. */
    List<Pane> panes() {
        return cut(searched(), slowness(model)).toList();
    }

    private Stream<Pane> cut(Pane pane, double slowness) {
        List<Pane> parts;
        if (pane.height() > TALLEST / slowness) {
            parts = pane.stacked();
        } else if (pane.width() > WIDEST || law.between(pane.left(), pane.right()) > MODES_IN_PANE) {
            parts = pane.sideBySide();
        } else if (pane.radius() > NEAREST_ZERO * pane.nearest()) {
            // The branch point at zero slows the fit as a crowd of poles would.
            parts = pane.halves();
        } else {
            return Stream.of(pane);
        }
        return parts.stream().flatMap(part -> cut(part, slowness));
    }

    /** Whether the window has no lower end of the user's, and a material or a resonance in its lower half suggests more below. */
    boolean mayHideMore(List<Root> roots) {
        return bottomless
                && (confinedDamping(model) > -window.bottom()
                        || roots.stream().anyMatch(root -> Math.abs(root.place().im()) > -window.bottom() / 2));
    }

    /** The same to twice the depth, unless it is as deep as can be. */
    Optional<Territory> deeper() {
        double depth = Math.min(-2 * window.bottom(), DEEPEST_BY_DEFAULT / slowness(model));
        return Optional.of(new Territory(
                        model, new Pane(window.left(), window.right(), -depth, isPassive() ? 0 : depth), true))
                .filter(next -> depth > -window.bottom());
    }
}
