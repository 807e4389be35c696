/**
 * Tests the promise of accuracy on seeded random problems, through the public interface alone. A new kind of problem is one
 * more {@link org.helmgrid.benchmarks.campaign.Family} in the list of {@link org.helmgrid.benchmarks.campaign.Draw}.
 */
@NullMarked
package org.helmgrid.benchmarks.campaign;

import org.jspecify.annotations.NullMarked;
