/** Numbers as people and programs read them. Nothing here depends on the locale. */
@NullMarked
package org.helmgrid.study.text;

import org.jspecify.annotations.NullMarked;
