package org.helmgrid.spark;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.helmgrid.api.InputException;
import org.helmgrid.study.executor.ClusterProvider;
import org.helmgrid.study.executor.StudyExecutor;

/** Starts Spark for one study. Any {@code spark.*} system property overrides the settings made here. */
public final class SparkCluster implements ClusterProvider {
    @Override
    public StudyExecutor executor(Optional<String> master) {
        return study -> {
            JavaSparkContext spark = start(settings(master));
            try {
                return new SparkConnection(spark, SparkConnection.solver(spark, study), spark::close);
            } catch (RuntimeException | Error e) {
                spark.close();
                throw e;
            }
        };
    }

    @Override
    public Path locate(Path file) {
        return SubmittedFiles.locate(file, new SparkConf(), Path.of(""));
    }

    static SparkConf settings(Optional<String> master) {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "Helmgrid")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.executor.defaultJavaOptions", "--add-modules=jdk.incubator.vector");
        master.ifPresent(settings::setMaster);
        if (!ByteBuffer.class.getModule().isOpen("java.nio", SparkConf.class.getModule())) {
            // Kryo cannot start in such a JVM, which a standalone cluster gives its drivers. For bytes alone it gains
            // nothing.
            settings.remove("spark.serializer");
        }
        if (!settings.contains("spark.jars")) {
            settings.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        if (settings.get("spark.master", "").startsWith("local")) {
            // Nothing outside this machine has any business with a local run.
            settings.setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.driver.host", "127.0.0.1");
        }
        return settings;
    }

    private static JavaSparkContext start(SparkConf settings) {
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new InputException(
                    "Spark cannot start on '" + settings.get("spark.master", "") + "': " + e.getMessage()
                            + "; give a master such as local[4] or spark://HOST:7077",
                    e);
        }
    }
}
