package org.helmgrid.api.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.api.solver.SystemTraits;

/** Chooses among the installed providers by what they declare, where the user has named none. */
public final class Defaults {
    private Defaults() {}

    /** The provider with the highest {@link Plugin#preference} that can run. */
    public static <T extends Plugin> Optional<T> preferred(List<T> providers) {
        return preferred(providers, Plugin::preference);
    }

    /** The provider that can run with the highest positive preference, and of equals the first by name. */
    public static <T extends Plugin> Optional<T> preferred(List<T> providers, ToIntFunction<T> preference) {
        List<T> ranked = providers.stream()
                .filter(provider -> preference.applyAsInt(provider) > 0)
                .sorted(Comparator.comparingInt(preference).reversed().thenComparing(Plugin::name))
                .toList();
        // Asking may load native libraries, so none is asked after the first that can run.
        return ranked.stream()
                .filter(provider -> provider.unavailable().isEmpty())
                .findFirst();
    }

    /** The preferred method of those that can solve the system and have a preconditioner to do it with. */
    public static Optional<IterativeMethod> method(
            SystemTraits system, List<IterativeMethod> methods, List<Preconditioner> preconditioners) {
        List<IterativeMethod> able = methods.stream()
                .filter(method -> method.preferenceFor(system) > 0)
                .filter(method -> system.definite() || !method.needsDefiniteness())
                .filter(method -> system.preconditionerGiven()
                        || preconditioner(method, preconditioners).isPresent())
                .toList();
        return preferred(able, method -> method.preferenceFor(system));
    }

    /** The preferred preconditioner of the kind that the method asks for, or else the one that it names. */
    public static Optional<Preconditioner> preconditioner(IterativeMethod method, List<Preconditioner> providers) {
        return method.preconditionerKind()
                .flatMap(kind -> preconditioner(kind, providers))
                .or(() -> providers.stream()
                        .filter(provider -> provider.name().equals(method.defaultPreconditioner()))
                        .filter(provider -> provider.unavailable().isEmpty())
                        .findFirst());
    }

    /** The preferred preconditioner of that kind. */
    public static Optional<Preconditioner> preconditioner(Preconditioner.Kind kind, List<Preconditioner> providers) {
        return preferred(providers, provider -> provider.kind() == kind ? provider.preference() : 0);
    }

    /** The preferred smoother, or one that refuses to be used: a solve that never smooths needs none installed. */
    public static Smoother smoother(List<Smoother> providers) {
        return preferred(providers).orElseGet(MissingSmoothing::new);
    }

    /** The preferred inner product, or likewise one that refuses to be used. */
    public static InnerProduct innerProduct(List<InnerProduct> providers) {
        return preferred(providers).orElseGet(MissingSmoothing::new);
    }
}
