package org.helmgrid.study.input;

import java.util.Locale;
import java.util.Optional;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Problem;

/** Reads what bounds the medium besides the bodies, and says what follows from it for results and pictures. Immutable. */
public final class Backdrop {
    private final Ground ground;

    private Backdrop(Ground ground) {
        this.ground = ground;
    }

    /** That of a problem. */
    public static Backdrop of(Problem problem) {
        return new Backdrop(problem.ground());
    }

    static void read(Section top, Problem.Builder problem) {
        top.optional("ground")
                .map(ground ->
                        Ground.valueOf(ground.word("hard", "soft", "none").toUpperCase(Locale.ROOT)))
                .ifPresent(problem::ground);
    }

    /** Whether the medium fills only y ≥ 0. */
    public boolean halfPlane() {
        return ground != Ground.NONE;
    }

    /** What lies along y = 0 in words, such as "hard ground". */
    public Optional<String> floor() {
        return halfPlane() ? Optional.of(ground.name().toLowerCase(Locale.ROOT) + " ground") : Optional.empty();
    }

    /** The angle in degrees at which a plane wave of that direction returns to where it came from. */
    public double echo(double direction) {
        double back = Math.IEEEremainder(direction + 180, 360);
        // Over a ground, a wave and its mirror image make the same scene, and the echo travels upwards.
        return halfPlane() ? Math.abs(back) : back < 0 ? back + 360 : back;
    }
}
