/** Turns bodies as given into a valid scene. It repairs what has one meaning and refuses the rest. */
@NullMarked
package org.helmgrid.mesh.scene;

import org.jspecify.annotations.NullMarked;
