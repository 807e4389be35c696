/** The output folder as a transaction: one run at a time, whole files or none, and no harm to files of others. It knows nothing of what the files hold. */
@NullMarked
package org.helmgrid.study.folder;

import org.jspecify.annotations.NullMarked;
