package org.helmgrid.pipeline.wiring;

import org.helmgrid.api.Plugin;
import org.helmgrid.api.PluginParameters;

/**
 * A provider that the user named.
 *
 * @param service the interface that it implements
 * @param name its name
 * @param parameters what the user gave it
 */
public record Choice(Class<? extends Plugin> service, String name, PluginParameters parameters) {}
