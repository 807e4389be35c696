package org.helmgrid.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.helmgrid.app.cli.Console;

/** Opens the streams of this process as the launcher set them up. */
final class StandardStreams {
    private StandardStreams() {}

    static Console.Streams open() {
        Integer descriptor = Integer.getInteger("helmgrid.stderr");
        if (descriptor != null) {
            adopt(descriptor);
        }
        Charset platform = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        Charset charset = platform.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : platform;
        return new Console.Streams(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                Boolean.getBoolean("helmgrid.terminal"));
    }

    /**
     * The JVM announces the incubating vector module on standard error, and has no switch against it. The launcher
     * therefore filters that stream, and passes the real one under another descriptor. Writing there directly keeps our
     * messages in order with standard output, and complete when the process ends.
     */
    private static void adopt(int number) {
        try {
            FileDescriptor descriptor = new FileDescriptor();
            Field field = FileDescriptor.class.getDeclaredField("fd");
            field.setAccessible(true);
            field.setInt(descriptor, number);
            System.setErr(new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8));
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            // Messages then pass through the filter, a moment late.
        }
    }
}
