package org.helmgrid.assembly.kernel;

/**
 * What the loops need of a real κ.
 *
 * @param square κ²
 * @param logSquare ln κ², kept apart because κ²r² may underflow
 */
record RealWavenumber(double square, double logSquare) {
    static RealWavenumber of(double wavenumber) {
        return new RealWavenumber(wavenumber * wavenumber, 2 * Math.log(wavenumber));
    }
}
