/** The command line: problem files, result files and pictures. It exports nothing. */
module org.helmgrid.app {
    requires org.helmgrid.study;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires java.desktop;
    requires org.jfree.jfreechart;
    requires org.snakeyaml.engine;

    opens org.helmgrid.app to
            info.picocli;
    opens org.helmgrid.app.cli to
            info.picocli;

    uses org.helmgrid.app.sweep.SweepExecutor.Cluster;
}
