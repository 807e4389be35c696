/** Runs a study on Apache Spark, one task for each solve. Only the driver reads the user's files and writes results, so the cluster needs no shared disk. */
@NullMarked
package org.helmgrid.spark;

import org.jspecify.annotations.NullMarked;
