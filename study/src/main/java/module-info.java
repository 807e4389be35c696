/** Problem files, their many solves, and the results as objects and as files. */
module org.helmgrid.study {
    requires transitive org.helmgrid.pipeline;

    exports org.helmgrid.study;
}
