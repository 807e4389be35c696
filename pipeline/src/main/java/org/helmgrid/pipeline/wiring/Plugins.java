package org.helmgrid.pipeline.wiring;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Plugin;
import org.helmgrid.pipeline.Service;

/** The providers of every service, each looked up when first asked for. Thread-safe. */
public final class Plugins {
    private final PluginPath path;
    private final Map<Class<?>, List<? extends Plugin>> found = new ConcurrentHashMap<>();

    /** The providers beside the library, and those in the jars of these folders. */
    public Plugins(List<Path> folders) {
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
                        keyOf(service) + ": there is no plugin named '" + name + "'; " + choices(service)));
        plugin.unavailable().ifPresent(reason -> {
            throw new InputException(
                    keyOf(service) + ": '" + name + "' cannot run here: " + reason + "; " + choices(service));
        });
        return plugin;
    }

    private String choices(Class<? extends Plugin> service) {
        List<String> names = all(service).stream().map(Plugin::name).toList();
        return names.isEmpty()
                ? "none is installed, so add a jar that provides one"
                : "the choices are " + String.join(", ", names);
    }

    private static String keyOf(Class<?> type) {
        return Arrays.stream(Service.values())
                .filter(service -> service.type() == type)
                .map(service -> "solver." + service.key())
                .findFirst()
                .orElse(type.getSimpleName());
    }

    private <T extends Plugin> List<T> load(Class<T> service) {
        Map<String, T> byName = new TreeMap<>();
        for (T plugin : path.providers(service)) {
            T twin = byName.put(plugin.name(), plugin);
            if (twin != null) {
                throw new InputException(keyOf(service) + ": two plugins are named '" + plugin.name() + "': "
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
