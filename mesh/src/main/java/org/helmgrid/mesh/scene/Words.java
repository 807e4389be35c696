package org.helmgrid.mesh.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import org.helmgrid.api.geometry.Point;

/** Numbers and places as messages show them, in any locale. */
public final class Words {
    private Words() {}

    /** A point, to ten digits. */
    public static String place(Point point) {
        double noise = 1e-14 * Math.max(Math.abs(point.x()), Math.abs(point.y()));
        return "(" + number(Math.abs(point.x()) < noise ? 0 : point.x(), 10) + ", "
                + number(Math.abs(point.y()) < noise ? 0 : point.y(), 10) + ")";
    }

    /** A number with at most that many digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** "1 line" or "2 lines". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
