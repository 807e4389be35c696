package org.helmgrid.assembly.tables;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.helmgrid.assembly.tables.Digits.TWO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.helmgrid.api.bessel.FittedTables;
import org.helmgrid.api.bessel.Polynomials;
import org.helmgrid.api.bessel.RealExpansion;

/** Generates the constants of {@link FittedTables}, and prints them as Java. {@link RealExpansion} has the notation. */
public final class TableFits {
    /** The farthest sample lies at x = 98, where the power series loses 42 digits. */
    private static final Digits D = new Digits(90);

    private static final BigDecimal PI = D.pi();
    private static final BigDecimal TWO_PI = PI.multiply(TWO);
    private static final BigDecimal LN_2_LESS_EULER = D.ln(TWO).subtract(D.euler());

    private TableFits() {}

    public static void main(String[] arguments) {
        all().forEach((name, fit) -> System.out.println(name + " = new Polynomials(" + fit.centre + ", " + fit.columns
                + Arrays.stream(fit.table).mapToObj(value -> ", " + value).collect(Collectors.joining()) + ");"));
    }

    /** Each table by the name of its constant. */
    static Map<String, Polynomials> all() {
        BigDecimal root2 = TWO.sqrt(D.context);
        Map<String, Polynomials> tables = new LinkedHashMap<>();
        tables.put("COSINE_AND_SINC", fit(TableFits::circle, D.over(PI, 4).pow(2), 0, 7));
        tables.put(
                "TWICE_ATANH",
                fit(
                        TableFits::atanh,
                        D.over(root2.subtract(ONE), root2.add(ONE)).pow(2),
                        0,
                        8));
        tables.put("UP_TO_HUNDREDTH", fit(TableFits::series, D.over(ONE, 100), 0, 4));
        tables.put("UP_TO_1", fit(TableFits::series, ONE, 0, 7));
        tables.put("UP_TO_32", fit(TableFits::series, BigDecimal.valueOf(32), 16, 13));
        tables.put("UP_TO_169", fit(TableFits::series, BigDecimal.valueOf(169), 84.5, 19));
        tables.put("FROM_121", fit(TableFits::asymptotic, D.over(ONE, 121), 0, 7));
        return tables;
    }

    /** Interpolates the functions at so many Chebyshev points between 0 and the end. */
    private static Polynomials fit(
            Function<BigDecimal, List<BigDecimal>> functions, BigDecimal end, double centre, int terms) {
        BigDecimal[] nodes = new BigDecimal[terms];
        for (int i = 0; i < terms; i++) {
            BigDecimal angle = D.over(PI.multiply(BigDecimal.valueOf(2L * i + 1)), 2L * terms);
            nodes[i] = D.over(end.multiply(ONE.add(D.cos(angle))), 2);
        }
        List<List<BigDecimal>> samples = Arrays.stream(nodes).map(functions).toList();
        int columns = samples.get(0).size();
        double[] table = new double[terms * columns];
        for (int column = 0; column < columns; column++) {
            BigDecimal[][] equations = new BigDecimal[terms][terms + 1];
            for (int i = 0; i < terms; i++) {
                for (int row = 0; row < terms; row++) {
                    equations[i][row] =
                            nodes[i].subtract(new BigDecimal(centre)).pow(terms - 1 - row, D.context);
                }
                equations[i][terms] = samples.get(i).get(column);
            }
            BigDecimal[] coefficients = D.solve(equations);
            for (int row = 0; row < terms; row++) {
                table[row * columns + column] = coefficients[row].doubleValue();
            }
        }
        return new Polynomials(centre, columns, table);
    }

    private static BigDecimal sin(BigDecimal x) {
        return D.cos(x.subtract(D.over(PI, 2)));
    }

    private static List<BigDecimal> circle(BigDecimal square) {
        BigDecimal angle = square.sqrt(D.context);
        return List.of(D.cos(angle), D.over(sin(angle), angle));
    }

    private static List<BigDecimal> atanh(BigDecimal square) {
        BigDecimal f = square.sqrt(D.context);
        return List.of(D.over(D.oddSeries(f, 1).multiply(TWO), f));
    }

    /** With tₘ = (−s/4)ᵐ/m!²: A = Σ tₘ/4, B = Σ (Hₘ + ln 2 − γ)·tₘ/2π, C = 2A′ and D = 2B′ − (2A − ½)/πs. */
    private static List<BigDecimal> series(BigDecimal s) {
        BigDecimal term = ONE;
        BigDecimal bracket = LN_2_LESS_EULER;
        BigDecimal a = term;
        BigDecimal b = bracket;
        BigDecimal c = ZERO;
        BigDecimal d = ZERO;
        for (long m = 1; !D.isNegligible(term); m++) {
            term = D.over(term.multiply(s), -4 * m * m);
            bracket = bracket.add(D.over(ONE, m), D.context);
            a = a.add(term, D.context);
            b = b.add(bracket.multiply(term), D.context);
            c = c.add(term.multiply(BigDecimal.valueOf(m)), D.context);
            d = d.add(bracket.multiply(BigDecimal.valueOf(2 * m)).subtract(ONE).multiply(term), D.context);
        }
        return List.of(D.over(a, 4), D.over(b, TWO_PI), D.over(c, s.multiply(TWO)), D.over(d, s.multiply(TWO_PI)));
    }

    /** P₀, Q₀, P₁ and Q₁, by dividing the wave E out of what the series give for κ = 1. */
    private static List<BigDecimal> asymptotic(BigDecimal inverse) {
        BigDecimal s = D.over(ONE, inverse);
        BigDecimal x = s.sqrt(D.context);
        List<BigDecimal> abcd = series(s);
        BigDecimal log = D.over(D.ln(s), PI).negate();
        BigDecimal valueRe = D.times(abcd.get(0), log).add(abcd.get(1));
        BigDecimal valueIm = abcd.get(0);
        BigDecimal slopeRe = D.times(abcd.get(2), log).add(abcd.get(3)).subtract(D.over(inverse, TWO_PI));
        BigDecimal slopeIm = abcd.get(2);
        BigDecimal angle = x.add(D.over(PI, 4));
        BigDecimal cos = D.times(D.cos(angle), x.sqrt(D.context));
        BigDecimal sin = D.times(sin(angle), x.sqrt(D.context));
        return List.of(
                D.times(valueRe, cos).add(D.times(valueIm, sin)),
                D.times(x, D.times(valueIm, cos).subtract(D.times(valueRe, sin))),
                D.times(x, D.times(slopeIm, cos).subtract(D.times(slopeRe, sin))),
                D.times(s, D.times(slopeRe, cos).add(D.times(slopeIm, sin))).negate());
    }
}
