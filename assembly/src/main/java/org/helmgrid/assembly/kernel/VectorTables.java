package org.helmgrid.assembly.kernel;

import java.util.Arrays;
import org.helmgrid.api.bessel.Polynomials;

/** The vector forms of the few tables among which a loop chooses. Immutable. */
final class VectorTables {
    private final Polynomials[] sources;
    private final VectorPolynomials[] forms;

    VectorTables(Polynomials... sources) {
        this.sources = sources;
        forms = Arrays.stream(sources).map(VectorPolynomials::new).toArray(VectorPolynomials[]::new);
    }

    /** The form of one of those tables. */
    VectorPolynomials of(Polynomials source) {
        int index = 0;
        while (sources[index] != source) {
            index++;
        }
        return forms[index];
    }
}
