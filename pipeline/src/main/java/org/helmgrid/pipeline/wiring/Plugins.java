package org.helmgrid.pipeline.wiring;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.internal.Defaults;

/** The providers of every service, each looked up when first asked for. Thread-safe. */
public final class Plugins {
    private final PluginPath path;
    private final Function<Class<?>, String> keys;
    private final Map<Class<?>, List<? extends Plugin>> found = new ConcurrentHashMap<>();

    /**
     * The providers beside the library, and those in the jars of these folders.
     *
     * @param keys what messages call each service
     */
    public Plugins(List<Path> folders, Function<Class<?>, String> keys) {
        this.keys = keys;
        path = new PluginPath(folders);
    }

    /** All providers of a service, by name. */
    public <T extends Plugin> List<T> all(Class<T> service) {
        return found.computeIfAbsent(service, key -> load(service)).stream()
                .map(service::cast)
                .toList();
    }

    /** The provider of that name, if there is one. */
    public <T extends Plugin> Optional<T> find(Class<T> service, String name) {
        return all(service).stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst();
    }

    /** The provider of that name, which must exist and be able to run. */
    public <T extends Plugin> T named(Class<T> service, String name) {
        T plugin = find(service, name)
                .orElseThrow(() -> new InputException(
                        keys.apply(service) + ": there is no plugin named '" + name + "'; " + choices(service)));
        plugin.unavailable().ifPresent(reason -> {
            throw new InputException(
                    keys.apply(service) + ": '" + name + "' cannot run here: " + reason + "; " + choices(service));
        });
        return plugin;
    }

    /** The chosen provider, with its parameters. */
    Plugin configured(Choice choice) {
        Plugin plugin = named(choice.service(), choice.name());
        String place = keys.apply(choice.service()) + ": " + plugin.name();
        List<String> known = plugin.parameterNames();
        for (String given : choice.parameters().names()) {
            if (!known.contains(given)) {
                throw new InputException(place + " has no parameter '" + given + "'; "
                        + (known.isEmpty() ? "it takes none" : "it takes " + String.join(", ", known)));
            }
        }
        try {
            return choice.parameters().names().isEmpty()
                    ? plugin
                    : choice.service().cast(plugin.withParameters(choice.parameters()));
        } catch (InputException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
    }

    /** The provider that can run with the highest positive claim, which must exist. */
    public <T extends Plugin> T required(Class<T> service, ToIntFunction<T> claim) {
        return Defaults.preferred(all(service), claim).orElseThrow(() -> noDefault(service));
    }

    /** The error for a service that no provider offers to serve unasked. */
    public InputException noDefault(Class<? extends Plugin> service) {
        return new InputException(
                keys.apply(service) + ": no plugin offers itself for this problem, so name one; " + choices(service));
    }

    private String choices(Class<? extends Plugin> service) {
        List<String> names = all(service).stream().map(Plugin::name).toList();
        return names.isEmpty()
                ? "none is installed, so add a jar that provides one"
                : "the choices are " + String.join(", ", names);
    }

    private <T extends Plugin> List<T> load(Class<T> service) {
        Map<String, T> byName = new TreeMap<>();
        for (T plugin : path.providers(service)) {
            T twin = byName.put(plugin.name(), plugin);
            if (twin != null) {
                throw new InputException(keys.apply(service) + ": two plugins are named '" + plugin.name() + "': "
                        + origin(twin) + " and " + origin(plugin) + "; remove or rename one");
            }
        }
        return List.copyOf(byName.values());
    }

    private static String origin(Plugin plugin) {
        java.security.CodeSource source =
                plugin.getClass().getProtectionDomain().getCodeSource();
        return plugin.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
    }
}
