package org.helmgrid.assembly.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.fourier.Compass;
import org.helmgrid.assembly.potential.PlaneWaves;
import org.helmgrid.assembly.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * What distant clumps do to each other in one region. Patterns of outgoing plane waves are gathered up the tiers, translated
 * between the linked clumps, and handed down again. For one thread at a time.
 */
final class WaveExchange {
    private final Space space;
    private final int region;
    private final List<Echo.Image> terms;
    private final Translator translator;
    private final double tolerance;
    private final Resources resources;
    private final Map<Clump, Station> stations = new LinkedHashMap<>();
    private final Map<Clump, Boolean> present = new HashMap<>();

    /** The highest stations: those with links, whose parents have none. */
    private final List<Station> tops = new ArrayList<>();

    /** Each tier's steps, and last those of the leaves' own patterns. */
    private final List<Compass> compasses = new ArrayList<>();

    private static final ComplexMatrix NONE = new ComplexMatrix(0, 0);

    /** A clump that sends and receives. */
    private static final class Station {
        final Clump clump;
        final int tier;
        final List<Station> parts = new ArrayList<>();
        final List<Station> partners = new ArrayList<>();

        /** For each partner, a pattern T for each term of the Green's function. */
        final List<ComplexMatrix> translations = new ArrayList<>();

        /** For each term, what it sends in the product that is under way. */
        final List<ComplexMatrix> sent = new ArrayList<>();

        /** From its centre to its parent's, unless it is a top. */
        ComplexMatrix shift = NONE;

        /** For a leaf, the pattern of each unknown as a column, and how each reads a pattern as a row. */
        ComplexMatrix radiates = NONE;

        ComplexMatrix reads = NONE;

        Station(Clump clump, int tier) {
            this.clump = clump;
            this.tier = tier;
        }
    }

    WaveExchange(Space space, int region, Green green, double tolerance, Resources resources) {
        this.space = space;
        this.region = region;
        this.tolerance = tolerance;
        this.resources = resources;
        terms = green.terms();
        translator = new Translator(green.free(), tolerance);
    }

    private boolean holds(Clump clump) {
        return present.computeIfAbsent(
                clump,
                own -> Arrays.stream(own.unknowns)
                        .anyMatch(i -> IntStream.range(0, space.terms(i))
                                .mapToObj(term -> space.kind(space.panel(i, term)))
                                .anyMatch(kind -> kind.front() == region || kind.back() == region)));
    }

    private boolean couples(Clump target, Clump source) {
        return holds(target) && holds(source) && !translator.absorbs(target, source);
    }

    /** Whether plane waves can stand for the entries between two clumps. An image lies no nearer than its source. */
    boolean serves(Clump target, Clump source) {
        return !couples(target, source) || translator.serves(target, source);
    }

    /** Takes on a pair that it serves. */
    void link(int tier, Clump target, Clump source) {
        if (couples(target, source)) {
            station(target, tier).partners.add(station(source, tier));
        }
    }

    private Station station(Clump clump, int tier) {
        return stations.computeIfAbsent(clump, own -> new Station(own, tier));
    }

    /** Computes all patterns, once every pair is linked. */
    void prepare(Tiers tiers) {
        int[] orders = new int[tiers.count() + 1];
        collect(tiers.tier(0).get(0), null, orders);
        Arrays.stream(orders).mapToObj(Compass::new).forEach(compasses::add);
        List<Station> all = List.copyOf(stations.values());
        resources.workers().forEach(all.size(), i -> prepare(all.get(i)));
    }

    /** Makes a station of every part of one, and finds the harmonics that each tier must hold. */
    private void collect(Clump clump, @Nullable Station parent, int[] orders) {
        Station own = parent != null && holds(clump) ? station(clump, parent.tier + 1) : stations.get(clump);
        if (own != null) {
            (parent == null ? tops : parent.parts).add(own);
            for (int tier = own.tier; tier <= own.tier + 1; tier++) {
                orders[tier] = Math.max(orders[tier], translator.order(clump.radius));
            }
            for (Station partner : own.partners) {
                orders[own.tier] = Math.max(orders[own.tier], translator.order(clump.radius + partner.clump.radius));
            }
        }
        clump.parts.forEach(part -> collect(part, own, orders));
    }

    private void prepare(Station station) {
        Clump clump = station.clump;
        Compass compass = compasses.get(station.tier);
        Compass finer = compasses.get(station.tier + 1);
        for (Station partner : station.partners) {
            Point source = partner.clump.centre;
            int order = translator.order(clump.radius + partner.clump.radius);
            terms.forEach(term -> station.translations.add(translator.pattern(
                    clump.centre.minus(new Point(source.x(), term.y(source.y()))), order, term.weight(), compass)));
        }
        station.parts.forEach(
                part -> part.shift = finer.shift(translator.wavenumber, part.clump.centre.minus(clump.centre)));
        if (station.parts.isEmpty()) {
            PlaneWaves waves = new PlaneWaves(space, translator.wavenumber, finer.angles(), clump.centre, tolerance);
            station.radiates = waves.ofFunctions(clump.unknowns, kind -> kind.source(region));
            station.reads = waves.ofFunctions(clump.unknowns, kind -> kind.test(region))
                    .transpose()
                    .scale(1.0 / finer.steps());
        }
    }

    /** Adds its part of Ax to y, for one column. */
    void addProduct(ComplexMatrix x, ComplexMatrix y) {
        resources.workers().forEach(tops.size(), i -> gather(tops.get(i), x));
        resources
                .workers()
                .forEach(
                        tops.size(),
                        i -> handDown(
                                tops.get(i),
                                new ComplexMatrix(
                                        compasses.get(tops.get(i).tier).steps(), 1),
                                y));
        stations.values().forEach(station -> station.sent.clear());
    }

    /** What the station's sources read of each plane wave. They send that in the opposite direction. */
    private ComplexMatrix gather(Station station, ComplexMatrix x) {
        Compass compass = compasses.get(station.tier);
        Compass finer = compasses.get(station.tier + 1);
        ComplexMatrix sum = station.parts.isEmpty()
                ? Rows.product(station.radiates, Rows.pick(x, station.clump.unknowns), resources)
                : new ComplexMatrix(finer.steps(), 1);
        ComplexMatrix[] ofParts = new ComplexMatrix[station.parts.size()];
        resources.workers().forEach(ofParts.length, i -> ofParts[i] = gather(station.parts.get(i), x));
        for (int i = 0; i < ofParts.length; i++) {
            Compass.addProduct(station.parts.get(i).shift, ofParts[i], sum);
        }
        ComplexMatrix pattern = compass.resample(sum, finer);
        ComplexMatrix sent = compass.opposite(pattern);
        station.sent.clear();
        terms.forEach(term -> station.sent.add(term.mirrored() ? compass.mirrored(sent) : sent));
        return pattern;
    }

    private void handDown(Station station, ComplexMatrix arriving, ComplexMatrix y) {
        Iterator<ComplexMatrix> translations = station.translations.iterator();
        for (Station partner : station.partners) {
            partner.sent.forEach(sent -> Compass.addProduct(translations.next(), sent, arriving));
        }
        Compass finer = compasses.get(station.tier + 1);
        ComplexMatrix pattern = finer.resample(arriving, compasses.get(station.tier));
        if (station.parts.isEmpty()) {
            Rows.add(Rows.product(station.reads, pattern, resources), y, station.clump.unknowns);
        }
        resources.workers().forEach(station.parts.size(), i -> {
            Station part = station.parts.get(i);
            handDown(part, Compass.addProduct(part.shift, pattern, new ComplexMatrix(finer.steps(), 1)), y);
        });
    }

    long bytes() {
        return stations.values().stream()
                .flatMap(station -> Stream.concat(
                        Stream.of(station.shift, station.radiates, station.reads), station.translations.stream()))
                .mapToLong(values -> 16L * values.re().length)
                .sum();
    }
}
