package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;

/** Judges a pass: the error of each root in the window, and whether the list can be trusted. Immutable. */
final class Appraisal {

    /** A corner's error falls algebraically, so the highest degrees show at least one part in so many of it. */
    private static final double MOST_HIDDEN = 5;

    /** What rounding leaves of a wavenumber's digits. */
    private static final double ROUNDING = 2e-14;

    /** The matrix's errors, and what the fits drop as noise, move a pole by up to so many times the tolerance. */
    private static final double MATRIX_GAIN = 10;

    private final Pass pass;
    private final Territory territory;
    private final double hiddenError;
    private final List<Root> roots;

    Appraisal(Pass pass, Territory territory, double hiddenError) {
        this.pass = pass;
        this.territory = territory;
        this.hiddenError = hiddenError;
        roots = pass.roots().stream()
                .filter(root -> territory
                        .window()
                        .holds(tidied(root), error(root) * root.place().abs()))
                .toList();
    }

    /** The root, back on the side of the real axis where it must lie. */
    private Complex tidied(Root root) {
        boolean real =
                territory.isReal() || (territory.isPassive() && root.place().im() > 0);
        return real ? Complex.of(root.place().re()) : root.place();
    }

    private double error(Root root) {
        double size = root.place().abs();
        double ofMesh =
                Math.max(root.meshError(), root.place().minus(tidied(root)).abs()) / size;
        // Quadrature errs alike at every node, so no fit shows it. The matrix depends on a low wavenumber only through
        // its square.
        double ofMatrix = MATRIX_GAIN
                * pass.fineness().tolerance()
                * Math.sqrt(territory.growth(root.place().im()))
                / Math.min(1, size * size);
        return ofMesh
                + Math.min(hiddenError, MOST_HIDDEN * ofMesh)
                + (root.isConfirmed() ? root.fitError() / size : 0)
                + ofMatrix
                + ROUNDING;
    }

    List<Root> roots() {
        return roots;
    }

    double worstError() {
        return roots.stream().mapToDouble(this::error).max().orElse(0);
    }

    private int recount() {
        return (int) (roots.stream().filter(Root::isConfirmed).count()
                + inWindow(Census::strays).size());
    }

    private List<Complex> inWindow(Function<Census, List<Complex>> places) {
        return pass.censuses().stream()
                .map(places)
                .flatMap(List::stream)
                .filter(territory.searched()::holds)
                .toList();
    }

    /** Why a mode may be missing or false, if one may. */
    Optional<String> doubt() {
        if (pass.isCrowded()) {
            return Optional.of("a resonance has " + (pass.fineness().width() - 1)
                    + " fields or more, which cannot all be told apart; search the scene's like parts one at a time");
        }
        String remedy = "; narrow the window, above all its im, or ask for more accuracy";
        if (!inWindow(Census::strays).isEmpty() || !roots.stream().allMatch(Root::isConfirmed)) {
            Complex place = Stream.concat(
                            inWindow(Census::strays).stream(),
                            roots.stream().filter(root -> !root.isConfirmed()).map(Root::place))
                    .findFirst()
                    .orElseThrow();
            return Optional.of("the two counts disagree: the rational fit finds " + roots.size()
                    + " modes and the contour integral " + recount() + ", and they differ near " + words(place)
                    + remedy);
        }
        if (!inWindow(Census::doubts).isEmpty()) {
            return Optional.of("a root near " + words(inWindow(Census::doubts).get(0))
                    + " is left out, since no mesh could tell whether it is a mode" + remedy);
        }
        return Optional.of("the response could not be fitted well enough to rule out a further mode" + remedy)
                .filter(text -> !pass.censuses().stream().allMatch(Census::fitted));
    }

    private String words(Complex place) {
        return String.format(Locale.ROOT, "%.6g%+.3gi", place.re() / territory.size(), place.im() / territory.size());
    }

    /** The result, for that accuracy, after so many solves in all. */
    Harvest harvest(double accuracy, int solves) {
        Optional<String> shortfall = doubt().or(() -> Optional.of(String.format(
                        Locale.ROOT,
                        "the accuracy %.1e was not reached: the estimated error is %.1e, and no finer mesh that fits would help; ask for less, or narrow the window",
                        accuracy,
                        worstError()))
                .filter(text -> !(worstError() <= accuracy)));
        List<Resonance.Value> values = roots.stream()
                .map(root -> new Resonance.Value(tidied(root).times(1 / territory.size()), error(root)))
                .toList();
        return new Harvest(
                Resonance.of(values, territory.size()),
                recount(),
                territory,
                pass.fineness(),
                solves,
                shortfall,
                warnings());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Root> undamped = roots.stream()
                .filter(root -> !territory.isReal()
                        && Math.abs(root.place().im())
                                < 2 * error(root) * root.place().abs())
                .toList();
        if (!undamped.isEmpty()) {
            warnings.add(
                    "the damping of " + undamped.size() + " of the modes, the first near "
                            + words(undamped.get(0).place())
                            + ", is within the error, so their q is only known to be large; ask for more accuracy to measure it");
        }
        if (territory.mayHideMore(roots)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "something absorbs so much that further modes may lie below im = %.3g, where the search stopped; give modes.im to choose the depth",
                    territory.bottom()));
        }
        return warnings;
    }
}
