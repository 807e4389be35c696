/** Problems, formulations, accuracy control and wiring: the front door of the library. */
module org.helmgrid.pipeline {
    requires transitive org.helmgrid.api;

    exports org.helmgrid.pipeline;
}
