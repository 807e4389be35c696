package org.helmgrid.hmatrix;

/** The inner loops in plain Java. */
final class ScalarStripLoops implements StripLoops {
    @Override
    public void complexStrip(double[] a, int at, int columns, double[] v, int x, int y, int gap) {
        for (int i = 0; i < STRIP; i += 2) {
            double re0 = 0;
            double im0 = 0;
            double re1 = 0;
            double im1 = 0;
            for (int j = 0; j < columns; j++) {
                int p = at + i + 2 * STRIP * j;
                double re = v[x + j];
                double im = v[x + gap + j];
                re0 += a[p] * re - a[p + STRIP] * im;
                im0 += a[p] * im + a[p + STRIP] * re;
                re1 += a[p + 1] * re - a[p + STRIP + 1] * im;
                im1 += a[p + 1] * im + a[p + STRIP + 1] * re;
            }
            v[y + i] += re0;
            v[y + i + 1] += re1;
            v[y + gap + i] += im0;
            v[y + gap + i + 1] += im1;
        }
    }

    @Override
    public void complexTransposed(
            double[] a, int at, int strips, int step, int growth, int column, double[] v, int x, int y, int gap) {
        int start = at;
        for (int s = 0; s < strips; s++) {
            for (int i = 0; i < STRIP; i += 2) {
                int row = x + s * STRIP + i;
                double re0 = v[row];
                double im0 = v[row + gap];
                double re1 = v[row + 1];
                double im1 = v[row + gap + 1];
                for (int j = 0; j < 4; j++) {
                    int p = start + i + 2 * STRIP * (column + j);
                    v[y + j] += a[p] * re0 - a[p + STRIP] * im0 + (a[p + 1] * re1 - a[p + STRIP + 1] * im1);
                    v[y + gap + j] += a[p] * im0 + a[p + STRIP] * re0 + (a[p + 1] * im1 + a[p + STRIP + 1] * re1);
                }
            }
            start += step + s * growth;
        }
    }

    @Override
    public void real(double[] a, int strips, int columns, double[] v, int x, int y, int gap) {
        for (int row = 0; row < strips * STRIP; row += 2) {
            int start = row / STRIP * STRIP * columns + row % STRIP;
            double re0 = 0;
            double im0 = 0;
            double re1 = 0;
            double im1 = 0;
            for (int j = 0; j < columns; j++) {
                int p = start + STRIP * j;
                re0 += a[p] * v[x + j];
                im0 += a[p] * v[x + gap + j];
                re1 += a[p + 1] * v[x + j];
                im1 += a[p + 1] * v[x + gap + j];
            }
            v[y + row] = re0;
            v[y + row + 1] = re1;
            v[y + gap + row] = im0;
            v[y + gap + row + 1] = im1;
        }
    }

    @Override
    public void realTransposed(double[] a, int strips, int columns, int column, double[] v, int x, int y, int gap) {
        for (int j = 0; j < 4; j++) {
            double re = 0;
            double im = 0;
            for (int s = 0; s < strips; s++) {
                int p = (s * columns + column + j) * STRIP;
                for (int i = 0; i < STRIP; i += 4) {
                    re += dot(a, p + i, v, x + s * STRIP + i);
                    im += dot(a, p + i, v, x + gap + s * STRIP + i);
                }
            }
            v[y + j] = re;
            v[y + gap + j] = im;
        }
    }

    private static double dot(double[] a, int p, double[] b, int q) {
        return a[p] * b[q] + a[p + 1] * b[q + 1] + (a[p + 2] * b[q + 2] + a[p + 3] * b[q + 3]);
    }

    @Override
    public void project(double[] a, int height, int pivot, int first, double[] components, int at, double[] squares) {
        int q = pivot * height;
        for (int j = first; j < first + 4; j++) {
            int p = j * height;
            double component = 0;
            for (int i = 0; i < height; i += 4) {
                component += dot(a, p + i, a, q + i);
            }
            double square = 0;
            for (int i = 0; i < height; i += 2) {
                double even = a[p + i] - component * a[q + i];
                double odd = a[p + i + 1] - component * a[q + i + 1];
                a[p + i] = even;
                a[p + i + 1] = odd;
                square += even * even + odd * odd;
            }
            components[at + j] = component;
            squares[j] = square;
        }
    }

    @Override
    public void multiply(int rows, int columns, int inner, double[] a, double[] b, int down, int across, double[] c) {
        multiplyRows(0, rows, columns, inner, a, b, down, across, c);
    }

    /** As {@link #multiply}, for the rows from {@code first} on. */
    static void multiplyRows(
            int first, int rows, int columns, int inner, double[] a, double[] b, int down, int across, double[] c) {
        for (int j = 0; j < columns; j += 2) {
            // An odd last row or column is computed twice and added once.
            int j1 = Math.min(j + 1, columns - 1);
            for (int i = first; i < rows; i += 2) {
                int i1 = Math.min(i + 1, rows - 1);
                double c00 = c[i + j * rows];
                double c10 = c[i1 + j * rows];
                double c01 = c[i + j1 * rows];
                double c11 = c[i1 + j1 * rows];
                for (int l = 0; l < inner; l++) {
                    double b0 = b[l * down + j * across];
                    double b1 = b[l * down + j1 * across];
                    c00 += a[i + l * rows] * b0;
                    c10 += a[i1 + l * rows] * b0;
                    c01 += a[i + l * rows] * b1;
                    c11 += a[i1 + l * rows] * b1;
                }
                c[i + j * rows] = c00;
                c[i1 + j * rows] = c10;
                c[i + j1 * rows] = c01;
                c[i1 + j1 * rows] = c11;
            }
        }
    }
}
