package org.helmgrid.study.results;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.pipeline.Mode;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.ModeWindow;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;
import org.helmgrid.study.text.Numbers;

/** The few lines about a search for resonances that the terminal and the report both show. */
public final class ModeOverview {

    /** The heads of the {@link #rows}. */
    public static final List<String> COLUMNS =
            List.of("mode", "re", "im", "frequency (Hz)", "Q", "fields", "estimated error");

    private ModeOverview() {}

    /** What was asked, in a phrase. */
    public static String scope(StudySpec study, List<Body> bodies) {
        ModeWindow window = study.scene().modes().orElseThrow();
        ModeWindow.Range real = window.real(study.scene().soundSpeed());
        double unit = window.isInHertz() ? study.scene().soundSpeed() / (2 * Math.PI) : 1;
        return Overview.scene(study, bodies) + ", modes from " + (window.isInHertz() ? "" : "wavenumber ")
                + Numbers.brief(real.from() * unit) + " to " + Numbers.brief(real.to() * unit)
                + (window.isInHertz() ? " Hz" : "");
    }

    /** How the search went, each line a label and a value. */
    public static List<List<String>> figures(ModeStudy search) {
        ModeSet found = search.found();
        ModeWindow.Range imaginary = found.imaginary();
        return List.of(
                List.of("modes", found.modes().size() + ", and " + found.recount() + " by the second count"),
                List.of(
                        "imaginary parts",
                        imaginary.from() == imaginary.to()
                                ? "0, since nothing absorbs"
                                : "searched from " + Numbers.rounded(imaginary.from(), 3) + " to "
                                        + Numbers.rounded(imaginary.to(), 3)),
                List.of("solves", found.solves() + ", of up to " + found.unknowns() + " unknowns"),
                List.of(
                        "estimated error",
                        Numbers.rounded(worstError(found), 2) + " (asked for "
                                + Numbers.brief(search.study().scene().accuracy()) + ")"));
    }

    static double worstError(ModeSet found) {
        return found.modes().stream().mapToDouble(Mode::estimatedError).max().orElse(0);
    }

    /** A row for each mode, with the digits that the accuracy asks for. */
    public static List<List<String>> rows(ModeStudy search) {
        int digits = (int)
                Math.min(14, 1 - Math.floor(Math.log10(search.study().scene().accuracy())));
        List<Mode> modes = search.found().modes();
        return IntStream.range(0, modes.size())
                .mapToObj(i -> {
                    Mode mode = modes.get(i);
                    return List.of(
                            Integer.toString(i + 1),
                            Numbers.rounded(mode.wavenumber().re(), digits),
                            Numbers.brief(mode.wavenumber().im()),
                            Numbers.brief(mode.frequency()),
                            Double.isFinite(mode.q()) ? Numbers.rounded(mode.q(), 4) : "infinite",
                            Integer.toString(mode.multiplicity()),
                            Numbers.rounded(mode.estimatedError(), 2));
                })
                .toList();
    }
}
