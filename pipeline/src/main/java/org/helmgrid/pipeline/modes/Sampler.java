package org.helmgrid.pipeline.modes;

import java.util.List;
import org.helmgrid.api.Complex;

/** Does the independent solves of one round of a search, wherever it likes. */
@FunctionalInterface
public interface Sampler {

    /** The result of {@link Sounding#at} for each wavenumber, in their order. */
    List<Response> at(Fineness fineness, List<Complex> wavenumbers);
}
