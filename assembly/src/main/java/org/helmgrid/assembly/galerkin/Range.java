package org.helmgrid.assembly.galerkin;

/** The groups of one kind in a selection: those from the first index to before the second. */
record Range(int from, int to) {}
