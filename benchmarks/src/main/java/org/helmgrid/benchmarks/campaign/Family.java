package org.helmgrid.benchmarks.campaign;

import java.util.function.Function;

/**
 * One kind of random problem.
 *
 * @param name labels its row in the table
 * @param weight how often it is drawn, relative to the others; dear families are drawn less
 * @param draw makes a trial from the dice alone
 */
record Family(String name, int weight, Function<Dice, Trial> draw) {}
