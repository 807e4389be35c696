package org.helmgrid.assembly.space;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;

/**
 * A basis of piecewise polynomials. A <em>panel</em> is an element with one of its side's unknowns. A basis function is a
 * shape on one panel, or for a hat the signed sum of several such <em>terms</em>. Functions are numbered element by element.
 * Immutable.
 */
public final class Space {
    private final Layout layout;
    private final List<Element> elements;
    private final int[] degrees;
    private final int[] firstPanel;
    private final int[] elementOf;
    private final int[] kindOf;
    private final int[] firstInterior;
    private final int[] firstMoment;
    /** A function's terms run from here to before the next function's first. */
    private final int[] firstTerm;

    private final int[] panelOf;
    private final byte[] shapeOf;
    private final BitSet negative = new BitSet();

    /** The space with those degrees for discontinuous unknowns; continuous ones take one more. The array is kept. */
    public Space(Layout layout, List<Element> elements, int[] degrees) {
        this.layout = layout;
        this.elements = elements;
        this.degrees = degrees;
        firstPanel = new int[elements.size() + 1];
        for (int e = 0; e < elements.size(); e++) {
            firstPanel[e + 1] = firstPanel[e] + layout.on(elements.get(e).side()).length;
        }
        int panels = firstPanel[elements.size()];
        elementOf = new int[panels];
        kindOf = new int[panels];
        firstMoment = new int[panels + 1];
        for (int e = 0; e < elements.size(); e++) {
            for (int panel = firstPanel[e]; panel < firstPanel[e + 1]; panel++) {
                elementOf[panel] = e;
                kindOf[panel] = layout.on(elements.get(e).side())[panel - firstPanel[e]];
                firstMoment[panel + 1] = firstMoment[panel] + degree(panel) + 1;
            }
        }
        firstInterior = new int[panels];
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder panelList = IntStream.builder();
        ByteArrayOutputStream shapeList = new ByteArrayOutputStream();
        Joints joints = new Joints(this);
        int size = 0;
        for (int panel = 0; panel < panels; panel++) {
            boolean continuous = continuous(panel);
            for (int end = 0; continuous && end < 2; end++) {
                int[] hat = joints.hat(2 * panel + end);
                if (hat.length > 0) {
                    firsts.add(shapeList.size());
                    size++;
                }
                for (int term : hat) {
                    negative.set(shapeList.size(), term < 0);
                    panelList.add((Math.abs(term) - 1) / 2);
                    shapeList.write((Math.abs(term) - 1) % 2);
                }
            }
            firstInterior[panel] = size;
            for (int shape = continuous ? 2 : 0; shape <= degree(panel); shape++, size++) {
                firsts.add(shapeList.size());
                panelList.add(panel);
                shapeList.write(shape);
            }
        }
        firstTerm = firsts.add(shapeList.size()).build().toArray();
        panelOf = panelList.build().toArray();
        shapeOf = shapeList.toByteArray();
    }

    /** The number of basis functions. */
    public int size() {
        return firstTerm.length - 1;
    }

    /** What lives on each side. */
    public Layout layout() {
        return layout;
    }

    /** The mesh. */
    public List<Element> elements() {
        return elements;
    }

    /** The degree of discontinuous unknowns on that element. */
    public int elementDegree(int element) {
        return degrees[element];
    }

    /** The number of panels. */
    public int panels() {
        return elementOf.length;
    }

    /** An element's panels run from this one to before the next element's first. */
    public int firstPanel(int element) {
        return firstPanel[element];
    }

    /** The index of a panel's element. */
    public int elementOf(int panel) {
        return elementOf[panel];
    }

    /** A panel's element. */
    public Element element(int panel) {
        return elements.get(elementOf[panel]);
    }

    /** The number of a panel's kind. */
    public int kindOf(int panel) {
        return kindOf[panel];
    }

    /** A panel's kind. */
    public Kind kind(int panel) {
        return layout.kind(kindOf[panel]);
    }

    /** Whether a panel's density is continuous. */
    public boolean continuous(int panel) {
        return kind(panel).continuous();
    }

    /** The highest polynomial degree on a panel. */
    public int degree(int panel) {
        return degrees[elementOf[panel]] + (continuous(panel) ? 1 : 0);
    }

    /** The basis function of a shape that is no hat. */
    public int function(int panel, int shape) {
        return firstInterior[panel] + shape - (continuous(panel) ? 2 : 0);
    }

    /** 1, or for a hat the number of panels that it joins. */
    public int terms(int function) {
        return firstTerm[function + 1] - firstTerm[function];
    }

    /** The panel of a term. No other hat has a share in term 0. */
    public int panel(int function, int term) {
        return panelOf[firstTerm[function] + term];
    }

    /** The shape of a term. */
    public int shape(int function, int term) {
        return shapeOf[firstTerm[function] + term];
    }

    /** The sign of a term. */
    public int sign(int function, int term) {
        return term > 0 && negative.get(firstTerm[function] + term) ? -1 : 1;
    }

    /** By how many periods a term's element is moved to meet term 0. A hat across a cell's edge is in one piece there. */
    public int turns(int function, int term) {
        if (term == 0 || layout.site().period().isEmpty()) {
            return 0;
        }
        double own = element(panel(function, 0)).node(shape(function, 0) == 1).x();
        return (int) Math.rint((own
                        - element(panel(function, term))
                                .node(shape(function, term) == 1)
                                .x())
                / layout.shift(1));
    }

    /** The element of a term, moved by its {@link #turns}. */
    public Element element(int function, int term) {
        return element(panel(function, term)).shifted(layout.shift(turns(function, term)));
    }

    /** The polynomial degree of a basis function. */
    public int functionDegree(int function) {
        return Basis.degree(continuous(panel(function, 0)), shape(function, 0));
    }

    /** Whether a basis function is a hat. */
    public boolean isHat(int function) {
        return shape(function, 0) < 2 && continuous(panel(function, 0));
    }

    /** Where a panel's Legendre coefficients start in an array that holds those of all panels. */
    public int firstMoment(int panel) {
        return firstMoment[panel];
    }

    /** Each column's Legendre coefficients, panel by panel. */
    public ComplexMatrix expand(ComplexMatrix coefficients) {
        ComplexMatrix legendre = new ComplexMatrix(firstMoment[panels()], coefficients.columns());
        for (int j = 0; j < coefficients.columns(); j++) {
            for (int i = 0; i < size(); i++) {
                for (int term = 0; term < terms(i); term++) {
                    int panel = panel(i, term);
                    int at = j * legendre.rows() + firstMoment[panel];
                    Complex value = coefficients
                            .get(i, j)
                            .times(layout.factor(-turns(i, term)))
                            .times(sign(i, term));
                    Basis.expand(continuous(panel), shape(i, term), value.re(), legendre.re(), at);
                    Basis.expand(continuous(panel), shape(i, term), value.im(), legendre.im(), at);
                }
            }
        }
        return legendre;
    }

    /** Integrals against the basis, from those against the Legendre polynomials. Without a period it is the transpose of {@link #expand}. */
    public ComplexMatrix collect(ComplexMatrix moments) {
        ComplexMatrix load = new ComplexMatrix(size(), moments.columns());
        for (int j = 0; j < moments.columns(); j++) {
            for (int i = 0; i < size(); i++) {
                for (int term = 0; term < terms(i); term++) {
                    int panel = panel(i, term);
                    int at = j * moments.rows() + firstMoment[panel];
                    Complex own = new Complex(
                            Basis.value(continuous(panel), shape(i, term), moments.re(), at),
                            Basis.value(continuous(panel), shape(i, term), moments.im(), at));
                    load.set(
                            i,
                            j,
                            load.get(i, j)
                                    .plus(own.times(layout.factor(turns(i, term)))
                                            .times(sign(i, term))));
                }
            }
        }
        return load;
    }

    /** A disc that holds the elements of those panels. */
    public Disc bounds(int[] panels) {
        double left = Double.POSITIVE_INFINITY;
        double bottom = left;
        double right = -left;
        double top = -left;
        for (int panel : panels) {
            Disc disc = element(panel).disc();
            left = Math.min(left, disc.x() - disc.radius());
            right = Math.max(right, disc.x() + disc.radius());
            bottom = Math.min(bottom, disc.y() - disc.radius());
            top = Math.max(top, disc.y() + disc.radius());
        }
        return new Disc((left + right) / 2, (bottom + top) / 2, new Complex(right - left, top - bottom).abs() / 2);
    }
}
