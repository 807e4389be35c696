package org.helmgrid.mesh.elements;

import java.util.List;
import org.helmgrid.api.geometry.Point;

/**
 * What a mesh is designed for.
 *
 * @param accuracy the relative error allowed in the outputs
 * @param wavenumbers the largest |κ| on either side of each body
 * @param sources point sources, at which the field is singular
 * @param receivers points at which the field is wanted
 */
public record Goal(double accuracy, List<Double> wavenumbers, List<Point> sources, List<Point> receivers) {}
