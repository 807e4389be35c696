/** Problem files, their many solves, and the results as objects and as files. */
module org.helmgrid.study {
    requires transitive org.helmgrid.pipeline;
    requires com.fasterxml.jackson.core;
    requires hipparchus.core;
    requires hipparchus.optim;
    requires java.desktop;
    requires org.jfree.jfreechart;
    requires org.snakeyaml.engine;

    exports org.helmgrid.study;
    exports org.helmgrid.study.executor;
    exports org.helmgrid.study.axial to
            org.helmgrid.app;
    exports org.helmgrid.study.design to
            org.helmgrid.app;
    exports org.helmgrid.study.folder to
            org.helmgrid.app;
    exports org.helmgrid.study.input to
            org.helmgrid.app;
    exports org.helmgrid.study.modes to
            org.helmgrid.app;
    exports org.helmgrid.study.plot to
            org.helmgrid.app;
    exports org.helmgrid.study.results to
            org.helmgrid.app;
    exports org.helmgrid.study.run to
            org.helmgrid.app;
    exports org.helmgrid.study.schedule to
            org.helmgrid.app;
    exports org.helmgrid.study.sweep to
            org.helmgrid.app;
    exports org.helmgrid.study.text to
            org.helmgrid.app;
}
