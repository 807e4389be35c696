package org.helmgrid.api;

import java.util.List;
import java.util.Optional;

/**
 * A provider of a service, found by {@link java.util.ServiceLoader} and chosen by name. One instance serves many solves
 * at once, so it must be stateless or thread-safe, and cheap to construct.
 */
public interface Plugin {
    /** The name that problem files use: lower case with hyphens, unique within its service. */
    String name();

    /** One line on what it does. */
    String description();

    /** Why it cannot run on this machine, if so. Called only when it is chosen or listed, so it may load libraries. */
    default Optional<String> unavailable() {
        return Optional.empty();
    }

    /**
     * Its claim to be taken when the user names no provider of its service: the highest that can run wins. At 0 it is
     * taken only by name. Built-in providers claim at most 100.
     */
    default int preference() {
        return 0;
    }

    /** The names of the parameters that a user may give it. Any other is refused. */
    default List<String> parameterNames() {
        return List.of();
    }

    /**
     * A provider of the same service that works with those parameters. Called only if the user gave some.
     *
     * @throws InputException for a value that it cannot use
     */
    default Plugin withParameters(PluginParameters parameters) {
        return this;
    }
}
