package org.helmgrid.pipeline.wiring;

import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;

/**
 * The library's own class loader, extended by the jars in some folders. The jars share one plain class loader, so that a
 * plugin's dependencies need not be modules. A jar may declare its providers in either of Java's two ways.
 */
final class PluginPath {
    private final List<Path> jars = new ArrayList<>();
    private final ClassLoader loader;

    PluginPath(List<Path> folders) {
        List<URL> urls = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.isRegularFile(folder) ? Stream.of(folder) : Files.list(folder)) {
                for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .toList()) {
                    // A class loader would pass over a damaged jar in silence.
                    new java.util.jar.JarFile(jar.toFile()).close();
                    jars.add(jar);
                    urls.add(jar.toUri().toURL());
                }
            } catch (IOException e) {
                throw new InputException(
                        "cannot read the plugin path " + folder + " (" + e + "); give a folder of sound jars", e);
            }
        }
        ClassLoader own = Objects.requireNonNull(PluginPath.class.getClassLoader());
        loader = urls.isEmpty() ? own : new URLClassLoader(urls.toArray(URL[]::new), own);
    }

    <T> Collection<T> providers(Class<T> service) {
        Map<String, T> byClass = new LinkedHashMap<>();
        try {
            ServiceLoader.load(service, loader)
                    .forEach(found -> byClass.put(found.getClass().getName(), found));
            for (Path jar : jars) {
                for (String name : declared(jar, service)) {
                    if (!byClass.containsKey(name)) {
                        byClass.put(
                                name,
                                service.cast(
                                        loader.loadClass(name).getConstructor().newInstance()));
                    }
                }
            }
        } catch (ServiceConfigurationError | ReflectiveOperationException | LinkageError e) {
            throw new InputException(
                    "a provider of " + service.getSimpleName() + " cannot be loaded (" + e
                            + "); put the jars that it needs beside it, or remove it",
                    e);
        }
        return byClass.values();
    }

    private static List<String> declared(Path jar, Class<?> service) {
        try {
            return ModuleFinder.of(jar).findAll().stream()
                    .flatMap(module -> module.descriptor().provides().stream())
                    .filter(provides -> provides.service().equals(service.getName()))
                    .flatMap(provides -> provides.providers().stream())
                    .toList();
        } catch (FindException notAModule) {
            return List.of();
        }
    }
}
