/** The command line: commands and the terminal. It exports nothing. */
module org.helmgrid.app {
    requires org.helmgrid.study;
    requires info.picocli;

    opens org.helmgrid.app to
            info.picocli;
    opens org.helmgrid.app.cli to
            info.picocli;

    uses org.helmgrid.study.executor.ClusterProvider;
}
