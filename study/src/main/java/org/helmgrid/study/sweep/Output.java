package org.helmgrid.study.sweep;

import java.util.List;

/** A kind of table that a solve yields, with its columns. In its file, the wavenumber comes before them. */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
public enum Output {
    /** F by incident wave and angle. */
    FAR_FIELD("incident,angle_deg,re,im,magnitude,target_strength_db"),
    /** The field at the problem's points. */
    POINTS("incident,x,y,scattered_re,scattered_im,total_re,total_im,insertion_loss_db"),
    /** The solution on the surfaces. */
    BOUNDARY(
            "incident,body,arc_length,x,y,total_re,total_im,normal_derivative_re,normal_derivative_im,density_re,density_im"),
    /** One row for each plane wave. */
    CROSS_SECTIONS("incident,direction_deg,scattering,absorption,extinction,monostatic_target_strength_db"),
    /** The charge on each conductor. */
    CHARGES("body,charge"),
    /** The capacitance matrix. */
    CAPACITANCE("body,charged_body,capacitance"),
    /** One row about all conductors together. It goes into the summary. */
    CAPACITY("logarithmic_capacity,potential_at_infinity"),
    /** The field on the pictures' grid, row by row from the lower left corner. It goes into pictures and VTK. */
    FIELD("total_re,total_im,scattered_re,scattered_im"),
    /** For each row of {@link #POINTS}, where some have no complex values. It is worked out from solves, and never stored. */
    ENERGIES("without,with"),
    /** What the driven surfaces give off, with each incident wave. */
    RADIATION("power,efficiency,incident"),
    /** The radiation impedance of each of {@link ToneResult#parts}. */
    IMPEDANCE("incident,part,impedance_re,impedance_im"),
    /** The plane waves that leave a row. */
    ORDERS("incident,side,order,angle_deg,re,im,efficiency"),
    /** Where the power of each incident wave on a row goes. */
    POWERS("incident,direction_deg,reflection,transmission,absorption,transmission_loss_db"),
    /** For each row of {@link #FAR_FIELD}, F of the flat panel with which a diffuser is compared. It goes into the coefficients. */
    FLAT_FAR_FIELD("flat_re,flat_im"),
    /** For each row of {@link #POINTS}, the derivatives by each parameter. Its index stands for a parameter, and its name in the file. */
    GRADIENT("incident,x,y,parameter,re,im,level_db,insertion_loss_db");

    private final List<String> columns;

    Output(String header) {
        columns = List.of(header.split(","));
    }

    /** The names of its columns. */
    public List<String> columns() {
        return columns;
    }
}
