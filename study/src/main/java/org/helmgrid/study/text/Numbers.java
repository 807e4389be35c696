package org.helmgrid.study.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers with a decimal point, in any locale. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        // Jackson's writer is several times faster than that of Java 17, which shows in a million rows.
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** Five significant digits. */
    public static String brief(double value) {
        return rounded(value, 5);
    }

    /** At most that many significant digits, with an exponent if the number is very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        if (value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e9)) {
            return number.toPlainString();
        }
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A size in kB, MB or GB. */
    public static String bytes(long count) {
        return count < 1e6
                ? rounded(count / 1e3, 3) + " kB"
                : count < 1e9 ? rounded(count / 1e6, 3) + " MB" : rounded(count / 1e9, 3) + " GB";
    }

    /** A duration in seconds, minutes or hours. */
    public static String duration(double seconds) {
        long minutes = (long) (seconds / 60);
        return minutes < 2
                ? rounded(seconds, seconds < 100 ? 2 : 3) + " s"
                : minutes < 60
                        ? minutes + " min " + (long) seconds % 60 + " s"
                        : minutes / 60 + " h " + minutes % 60 + " min";
    }

    /** A count with its noun, such as "1 point" or "3 points". */
    public static String counted(long count, String noun) {
        return count + " "
                + (count == 1 ? noun : noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }
}
