package org.helmgrid.app;

import java.util.List;
import java.util.Locale;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.physics.Background;
import org.helmgrid.app.cli.Session;
import org.helmgrid.pipeline.Service;
import picocli.CommandLine.Command;

/** Lists the providers of every service. */
@Command(name = "plugins", description = "List each extension point with its providers, and why one cannot load.")
final class PluginsCommand implements Runnable {
    private final Session session;

    PluginsCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        for (Service service : Service.values()) {
            list(service.key(), service.type());
        }
        list("background", Background.class);
        list("geometry reader", GeometryReader.class);
        session.console()
                .print("vector instructions: "
                        + VectorSwitch.unavailable()
                                .map(reason -> "unavailable: " + reason)
                                .orElse("available"));
    }

    private void list(String title, Class<? extends Plugin> service) {
        List<? extends Plugin> providers = session.solver().providers(service);
        session.console().print(title);
        for (Plugin provider : providers) {
            session.console()
                    .print(String.format(
                            Locale.ROOT,
                            "  %-21s %s%s",
                            provider.name(),
                            provider.description(),
                            provider.unavailable()
                                    .map(reason -> " [unavailable: " + reason + "]")
                                    .orElse("")));
        }
    }
}
