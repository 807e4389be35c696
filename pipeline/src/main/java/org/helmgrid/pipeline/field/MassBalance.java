package org.helmgrid.pipeline.field;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Site;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Region;

/**
 * Restores the net flow into penetrable bodies that are far smaller than the wavelength. That flow is of order κ², like all
 * they scatter, while the matrix's rounding adds one of order 10⁻¹⁵. Green's identity between the inner field and J₀(κr) gives
 * it without cancellation.
 */
final class MassBalance {
    /** κ times a body's size, below which three terms of J₀ are exact. */
    private static final double SMALL = 0.01;

    private MassBalance() {}

    /** The density with a constant added to the flux of each such body. */
    static Density restore(Model model, Density density) {
        Space space = density.space();
        // Where regions nest or touch, a flow belongs to two of them. The error estimate then tells what is lost.
        if (model.partition().regions().size() == 1 || model.partition().isNested()) {
            return density;
        }
        Density balanced = new Density(space, density.legendre().copy());
        Map<Integer, List<Integer>> panels = IntStream.range(0, space.panels())
                .boxed()
                .collect(Collectors.groupingBy(panel -> space.kind(panel).back()));
        panels.remove(Kind.NOWHERE);
        panels.forEach((number, own) -> {
            Region region = model.partition().regions().get(number);
            Green green = model.regions().of(number);
            // A floor carries no elements, so J₀ must meet its condition: a hard one's, if centred on it.
            boolean closed = !region.repeats()
                    && (!region.onFloor() || model.site().once().equals(Site.above(Condition.NEUMANN)));
            Equations equations = model.equationsAt(space.element(own.get(0)).side());
            boolean sourceFree = model.setup().drives().stream()
                    .flatMap(drive -> drive.source().stream())
                    .noneMatch(at -> model.partition().regionAt(at) == number);
            if (closed
                    && sourceFree
                    && equations.givesTraces()
                    && green.rate() * model.contour().size(equations.body()) < SMALL) {
                List<Node> starts =
                        own.stream().map(panel -> space.element(panel).start()).toList();
                Node centre = starts.stream()
                        .filter(space.layout()::isFoot)
                        .findFirst()
                        .orElse(starts.get(0));
                restore(balanced, own, centre, green.free().squaredWavenumber());
            }
        });
        return balanced;
    }

    private static void restore(Density density, List<Integer> panels, Node centre, Complex squaredWavenumber) {
        Space space = density.space();
        List<Integer> fluxes = panels.stream()
                .filter(panel ->
                        space.kind(panel).unknown().innerSource().flux().isZero())
                .toList();
        Complex unit = fluxes.stream()
                .map(panel -> integral(space, panel, centre, squaredWavenumber, s -> Complex.ONE))
                .reduce(Complex.ZERO, Complex::plus);
        for (int j = 0; j < density.legendre().columns() && !unit.isZero(); j++) {
            int column = j;
            Complex excess = panels.stream()
                    .map(panel -> integral(space, panel, centre, squaredWavenumber, s -> density.at(column, panel, s)))
                    .reduce(Complex.ZERO, Complex::plus)
                    .over(unit);
            for (int panel : fluxes) {
                int mean = space.firstMoment(panel);
                density.legendre().set(mean, j, density.legendre().get(mean, j).minus(excess));
            }
        }
    }

    /** A panel's inner layers with that density, applied to J₀(κr). */
    private static Complex integral(
            Space space, int panel, Node centre, Complex squaredWavenumber, DoubleFunction<Complex> density) {
        Element element = space.element(panel);
        Layers layers = space.kind(panel).unknown().innerSource();
        Rule rule = Rule.gauss(Demand.of(1e-16, 0).points(space.degree(panel) + 4, element.smoothness(), 0));
        Complex sum = Complex.ZERO;
        for (int i = 0; i < rule.size(); i++) {
            double s = rule.nodes()[i];
            Point place = element.at(s).minus(centre.point());
            Point tangent = element.derivative(s);
            Complex z = squaredWavenumber.times(place.norm() * place.norm() / 4);
            Complex value = Complex.ONE.minus(z).plus(z.times(z).times(0.25)).times(tangent.norm());
            Complex flux = Complex.ONE
                    .minus(z.times(0.5))
                    .plus(z.times(z).times(1.0 / 12))
                    .times(squaredWavenumber)
                    .times(-place.cross(tangent) / 2);
            sum = sum.plus(layers.value()
                    .times(value)
                    .plus(layers.flux().times(flux))
                    .times(density.apply(s))
                    .times(rule.weights()[i]));
        }
        return sum;
    }
}
