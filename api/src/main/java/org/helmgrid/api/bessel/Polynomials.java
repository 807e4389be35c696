package org.helmgrid.api.bessel;

/** A few real polynomials of one degree in t − centre. Not changed once made. */
public final class Polynomials {
    /** The t about which they are expanded. */
    public final double centre;
    /** How many there are. */
    public final int columns;
    /** One row for each power, the highest first, and one column for each polynomial. */
    public final double[] table;

    /** Takes over the table. */
    public Polynomials(double centre, int columns, double... table) {
        this.centre = centre;
        this.columns = columns;
        this.table = table;
    }
}
