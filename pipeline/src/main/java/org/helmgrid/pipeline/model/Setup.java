package org.helmgrid.pipeline.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/**
 * A problem, in the user's coordinates and the solver's terms.
 *
 * @param bodies as given, before any repair
 * @param enclosure the walls around the medium, if it is bounded
 * @param strips stretches of the floor, each one straight side with its normal up
 * @param tone the frequency and the wavenumbers
 * @param floor what holds along y = 0, if the medium ends there
 * @param period at which the bodies and strips repeat along the first axis, if they do
 * @param drives one for each solve; none for Laplace's equation
 * @param receivers where the field is wanted
 * @param angles where the far field is wanted, in degrees
 * @param controls how it is to be solved
 */
public record Setup(
        List<Body> bodies,
        Optional<Body> enclosure,
        List<Body> strips,
        Tone tone,
        Optional<Boundary> floor,
        OptionalDouble period,
        List<Drive> drives,
        List<Point> receivers,
        List<Double> angles,
        Controls controls) {}
