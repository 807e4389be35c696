package org.helmgrid.spark;

import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.helmgrid.api.InputException;
import org.helmgrid.app.sweep.SweepExecutor;

/** Starts Spark for one sweep. Any {@code spark.*} system property overrides the settings made here. */
public final class SparkCluster implements SweepExecutor.Cluster {
    @Override
    public SweepExecutor connect(Optional<String> master) {
        SparkConf settings = settings(master);
        return (job, listener) -> {
            try (JavaSparkContext spark = start(settings)) {
                new SparkExecutor(spark).run(job, listener);
            }
        };
    }

    static SparkConf settings(Optional<String> master) {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "Helmgrid")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.executor.defaultJavaOptions", "--add-modules=jdk.incubator.vector");
        master.ifPresent(settings::setMaster);
        if (!settings.contains("spark.jars")) {
            settings.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        if (settings.get("spark.master").startsWith("local")) {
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
                    "Spark cannot start on '" + settings.get("spark.master") + "': " + e.getMessage()
                            + "; give a master such as local[4] or spark://HOST:7077",
                    e);
        }
    }
}
