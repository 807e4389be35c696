/** A study is what a problem file asks for: a family of solves, and their results. All that {@code helmgrid solve} does, a program does from here. */
@NullMarked
package org.helmgrid.study;

import org.jspecify.annotations.NullMarked;
