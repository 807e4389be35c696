package org.helmgrid.hmatrix;

import java.util.Arrays;

/** A list of unknowns that grows, as places in a tree's order, each with the number of unknowns that it stands for. */
final class Group {
    private int[] places = new int[64];
    private double[] masses = new double[64];
    private int size;

    void add(int place, double mass) {
        if (size == places.length) {
            places = Arrays.copyOf(places, 2 * size);
            masses = Arrays.copyOf(masses, 2 * size);
        }
        places[size] = place;
        masses[size++] = mass;
    }

    /** Adds the cluster's skeleton if it is compressed, and otherwise what stands for its parts. */
    void addAll(Cluster cluster) {
        if (cluster.node != null) {
            for (int i = 0; i < cluster.skeleton.length; i++) {
                add(cluster.skeleton[i], cluster.masses[i]);
            }
        } else if (cluster.isLeaf()) {
            for (int place = cluster.from; place < cluster.to; place++) {
                add(place, 1);
            }
        } else {
            addAll(cluster.children[0]);
            addAll(cluster.children[1]);
        }
    }

    int size() {
        return size;
    }

    int place(int index) {
        return places[index];
    }

    double mass(int index) {
        return masses[index];
    }

    int[] places() {
        return Arrays.copyOf(places, size);
    }

    double largestMass() {
        double largest = 1;
        for (int i = 0; i < size; i++) {
            largest = masses[i] > largest ? masses[i] : largest;
        }
        return largest;
    }
}
