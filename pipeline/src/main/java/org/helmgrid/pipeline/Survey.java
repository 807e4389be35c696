package org.helmgrid.pipeline;

import java.util.List;
import org.helmgrid.api.geometry.Body;

/** The preview that {@link Helmgrid} hands out. */
record Survey(
        List<Body> bodies, double wavelengths, int unknowns, long bytes, List<String> notes, List<String> warnings)
        implements Preview {}
