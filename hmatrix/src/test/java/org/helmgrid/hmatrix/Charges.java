package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.testkit.Matrices;

/**
 * Laplace's single layer, plus a multiple of its double layer, between the midpoints of straight elements. A small
 * smooth imaginary part makes it complex.
 */
final class Charges implements MatrixEntries, MatrixEntries.Proxies {
    private final List<Element> elements;
    private final double single;
    private final double dipole;
    private final boolean withProxies;

    private record Element(double x, double y, double length, double normalX, double normalY) {}

    Charges(List<double[]> polygons, double single, double dipole, boolean withProxies) {
        this.single = single;
        this.dipole = dipole;
        this.withProxies = withProxies;
        elements = new ArrayList<>();
        for (double[] p : polygons) {
            for (int k = 0; k < p.length; k += 2) {
                double dx = p[(k + 2) % p.length] - p[k];
                double dy = p[(k + 3) % p.length] - p[k + 1];
                double length = Math.hypot(dx, dy);
                elements.add(new Element(p[k] + dx / 2, p[k + 1] + dy / 2, length, dy / length, -dx / length));
            }
        }
    }

    static Charges singleLayer(List<double[]> polygons) {
        return new Charges(polygons, 1, 0, true);
    }

    /** The polygon with those corners, as x, y, x, y and so on, cut into elements of about that length. */
    static double[] cut(double length, double... corners) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int k = 0; k < corners.length; k += 2) {
            double dx = corners[(k + 2) % corners.length] - corners[k];
            double dy = corners[(k + 3) % corners.length] - corners[k + 1];
            long count = Math.max(1, Math.round(Math.hypot(dx, dy) / length));
            for (int i = 0; i < count; i++) {
                points.add(corners[k] + dx * i / count).add(corners[k + 1] + dy * i / count);
            }
        }
        return points.build().toArray();
    }

    static List<double[]> square(int elements) {
        return List.of(cut(2.0 / elements, 0, 0, 0.5, 0, 0.5, 0.5, 0, 0.5));
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public boolean symmetric() {
        return dipole == 0;
    }

    @Override
    public Disc support(int index) {
        Element e = elements.get(index);
        return new Disc(e.x, e.y, e.length / 2);
    }

    @Override
    public double rowWeight(int row) {
        return 1 / elements.get(row).length;
    }

    @Override
    public double columnWeight(int column) {
        return symmetric() ? rowWeight(column) : 1;
    }

    @Override
    public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
        ComplexMatrix block = new ComplexMatrix(rows.length, columns.length);
        for (int j = 0; j < columns.length; j++) {
            Element from = elements.get(columns[j]);
            for (int i = 0; i < rows.length; i++) {
                Element to = elements.get(rows[i]);
                double value = rows[i] == columns[j]
                        ? single * from.length * (1.5 - Math.log(from.length)) - dipole * Math.PI
                        : field(from, to.x, to.y);
                block.re()[i + j * rows.length] = to.length * value;
                block.im()[i + j * rows.length] = to.length * single * from.length * (1 + to.x * from.x);
            }
        }
        return block;
    }

    private double field(Element from, double x, double y) {
        double dx = x - from.x;
        double dy = y - from.y;
        double square = dx * dx + dy * dy;
        return from.length
                * (dipole * (dx * from.normalX + dy * from.normalY) / square - single * Math.log(square) / 2);
    }

    @Override
    public Optional<Proxies> proxies() {
        return withProxies ? Optional.of(this) : Optional.empty();
    }

    @Override
    public ComplexMatrix outgoing(int[] columns, Disc cluster, double reach, double tolerance) {
        return ring(columns, cluster, reach, tolerance, true);
    }

    @Override
    public ComplexMatrix incoming(int[] rows, Disc cluster, double reach, double tolerance) {
        return ring(rows, cluster, reach, tolerance, false);
    }

    private ComplexMatrix ring(int[] unknowns, Disc cluster, double reach, double tolerance, boolean outgoing) {
        int count = 2 * (int) Math.ceil(Math.log(tolerance) / Math.log(cluster.radius() / reach)) + 1;
        return Matrices.of(count, unknowns.length, (i, j) -> {
            Element e = elements.get(unknowns[j]);
            double x = cluster.x() + reach * Math.cos(2 * Math.PI * i / count);
            double y = cluster.y() + reach * Math.sin(2 * Math.PI * i / count);
            double value = outgoing ? field(e, x, y) : e.length * Math.log(Math.hypot(x - e.x, y - e.y));
            return new Complex(value, i == 0 ? e.length * (outgoing ? single : 1) : 0);
        });
    }

    ComplexMatrix whole() {
        int[] all = Indices.range(0, size());
        return block(all, all, 0);
    }
}
