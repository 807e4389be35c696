package org.helmgrid.pipeline.solve;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.internal.Defaults;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.SystemTraits;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.wiring.Plugins;

/** What the installed providers offer for a model's linear systems, where the user named none. */
final class Offers {
    private final Model model;
    private final Plugins plugins;

    Offers(Model model) {
        this.model = model;
        plugins = model.parts().plugins();
    }

    /** The preferred storage of those that sum waves. */
    Optional<OperatorStorage> summingStorage() {
        return Defaults.preferred(
                plugins.all(OperatorStorage.class), storage -> storage.sumsWaves() ? storage.preference() : 0);
    }

    /** Of the others, the one that promises to need least. */
    OperatorStorage storage(ToLongFunction<OperatorStorage> bytes) {
        return plugins.all(OperatorStorage.class).stream()
                .filter(candidate ->
                        !candidate.sumsWaves() && candidate.unavailable().isEmpty())
                .min(Comparator.comparingLong(bytes))
                .orElseThrow(() -> plugins.noDefault(OperatorStorage.class));
    }

    /** A storage that keeps every entry, if there is one. */
    Optional<OperatorStorage> fullStorage() {
        return Defaults.preferred(
                plugins.all(OperatorStorage.class),
                storage -> storage.keepsEveryEntry() ? 1 + storage.preference() : 0);
    }

    /** The method for a system of that size. */
    IterativeMethod method(long unknowns) {
        boolean given =
                model.parts().preconditioner().isPresent() || model.controls().smoothingNamed();
        return method(unknowns, given).orElseThrow(() -> plugins.noDefault(IterativeMethod.class));
    }

    /** The method to iterate around a preconditioner that is settled, if there is one. */
    Optional<IterativeMethod> iteration(long unknowns) {
        return method(unknowns, true);
    }

    private Optional<IterativeMethod> method(long unknowns, boolean preconditionerGiven) {
        boolean definite = model.equation().isStatic() && model.isSymmetric();
        SystemTraits system = new SystemTraits(
                unknowns,
                new Excitation(model).columns(),
                definite,
                model.controls().mesh().isPresent(),
                preconditionerGiven);
        return Defaults.method(system, plugins.all(IterativeMethod.class), plugins.all(Preconditioner.class));
    }

    /** The preconditioner that a method asks for, which must exist. */
    Preconditioner preconditioner(IterativeMethod method) {
        return Defaults.preconditioner(method, plugins.all(Preconditioner.class))
                .orElseGet(() -> plugins.named(Preconditioner.class, method.defaultPreconditioner()));
    }

    /** The preferred preconditioner of a kind, if one is installed. */
    Optional<Preconditioner> preconditioner(Preconditioner.Kind kind) {
        return Defaults.preconditioner(kind, plugins.all(Preconditioner.class));
    }
}
