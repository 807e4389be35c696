/**
 * The dense backends. Each supplies a one-thread product, on which threading, elimination and substitution are built once.
 */
@NullMarked
package org.helmgrid.linalg;

import org.jspecify.annotations.NullMarked;
