package org.helmgrid.mesh.elements;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.internal.Resolution;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the things near an element. Thread-safe. */
final class Nearby<T> {
    /** A tree does not pay for fewer things. */
    private static final int FEW = 48;

    private final List<T> items;
    private final Function<T, Disc> place;
    private final @Nullable STRtree tree;

    Nearby(List<T> items, Function<T, Disc> place) {
        this.items = items;
        this.place = place;
        tree = items.size() <= FEW ? null : tree();
    }

    private STRtree tree() {
        STRtree built = new STRtree();
        for (int i = 0; i < items.size(); i++) {
            built.insert(envelope(place.apply(items.get(i)), 0), i);
        }
        built.build();
        return built;
    }

    private static Envelope envelope(Disc disc, double margin) {
        double reach = disc.radius() + margin;
        return new Envelope(disc.x() - reach, disc.x() + reach, disc.y() - reach, disc.y() + reach);
    }

    /** Visits at least those within that distance of the element. */
    void visit(Element element, double distance, Consumer<T> visitor) {
        if (tree == null) {
            items.forEach(visitor);
        } else {
            tree.query(envelope(element.disc(), distance), index -> visitor.accept(items.get((Integer) index)));
        }
    }

    /** The least rate that any of their centres has on the element; infinite if there are none within reach of it. */
    double leastRate(Element element) {
        double[] least = {Double.POSITIVE_INFINITY};
        for (double distance = element.length();
                least[0] == Double.POSITIVE_INFINITY && distance < 64 && !items.isEmpty();
                distance *= 8) {
            visit(element, distance, item -> {
                Disc disc = place.apply(item);
                least[0] = Math.min(least[0], rate(element, new Node(disc.x(), disc.y(), 0, 0)));
            });
        }
        return least[0];
    }

    /** The rate of a singularity at that node. */
    static double rate(Element element, Node node) {
        double straight =
                Resolution.rate((node.distance(element.start()) + node.distance(element.end())) / element.speed());
        return element.isStraight()
                ? straight
                : Math.log1p(Math.log1p(Math.expm1(straight) * element.turning() / 2)
                        * 2
                        / Math.max(1e-300, element.turning()));
    }
}
