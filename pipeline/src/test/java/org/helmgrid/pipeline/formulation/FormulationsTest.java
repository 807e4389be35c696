package org.helmgrid.pipeline.formulation;

import org.helmgrid.api.physics.Formulation;
import org.helmgrid.testkit.FormulationContract;
import org.junit.jupiter.api.Nested;

class FormulationsTest {
    @Nested
    class OfBurtonMiller extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new BurtonMiller();
        }
    }

    @Nested
    class OfBrakhageWerner extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new BrakhageWerner();
        }
    }

    @Nested
    class OfDirectSingleLayer extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new DirectSingleLayer();
        }
    }

    @Nested
    class OfSingleLayer extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new SingleLayer();
        }
    }

    @Nested
    class OfThinScreen extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new ThinScreen();
        }
    }

    @Nested
    class OfTransmission extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new Transmission();
        }
    }

    @Nested
    class OfFloorStrip extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return new FloorStrip();
        }
    }
}
