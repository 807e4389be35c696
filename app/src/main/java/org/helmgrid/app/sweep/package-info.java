/** Solves a study at many wavenumbers, storing each as it ends so that an interrupted sweep resumes. An executor decides where the solves run. */
@NullMarked
package org.helmgrid.app.sweep;

import org.jspecify.annotations.NullMarked;
