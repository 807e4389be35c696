package org.helmgrid.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Air that absorbs sound, after ISO 9613-1. Immutable.
 *
 * @param temperature in °C
 * @param humidity relative, in per cent
 * @param pressure in kPa
 */
public record Air(double temperature, double humidity, double pressure) {
    /** The standard atmosphere's pressure, in kPa. */
    public static final double SEA_LEVEL = 101.325;

    private static final double FREEZING = 273.15;
    private static final double TRIPLE_POINT = 273.16;
    private static final double REFERENCE_KELVIN = 293.15;

    /** Refuses values for which the standard claims no accuracy at all. */
    public Air {
        Checks.require(
                temperature > -73 && temperature <= 100,
                "air.temperature is in °C, and must lie between -73 and 100",
                temperature);
        Checks.require(
                humidity >= 0 && humidity <= 100,
                "air.humidity is in per cent, and must lie between 0 and 100",
                humidity);
        Checks.require(
                pressure > 0 && pressure < 200, "air.pressure is in kPa, and must lie between 0 and 200", pressure);
    }

    /** At sea level. */
    public Air(double temperature, double humidity) {
        this(temperature, humidity, SEA_LEVEL);
    }

    /** α in nepers a metre, at a frequency in Hz: a wave's amplitude falls as exp(−αx). Times 8686, it is in dB/km. */
    public double attenuation(double frequency) {
        double kelvin = temperature + FREEZING;
        double warmth = kelvin / REFERENCE_KELVIN;
        double load = pressure / SEA_LEVEL;
        double water = waterVapour();
        double oxygen = load * (24 + 4.04e4 * water * (0.02 + water) / (0.391 + water));
        double nitrogen = load / Math.sqrt(warmth) * (9 + 280 * water * Math.exp(-4.170 * (1 / Math.cbrt(warmth) - 1)));
        double square = frequency * frequency;
        double relaxation = 0.01275 * Math.exp(-2239.1 / kelvin) / (oxygen + square / oxygen)
                + 0.1068 * Math.exp(-3352.0 / kelvin) / (nitrogen + square / nitrogen);
        return square * (1.84e-11 * Math.sqrt(warmth) / load + Math.pow(warmth, -2.5) * relaxation);
    }

    /** The share of water among the molecules, in per cent. */
    private double waterVapour() {
        double saturation = Math.pow(10, 4.6151 - 6.8346 * Math.pow(TRIPLE_POINT / (temperature + FREEZING), 1.261));
        return humidity * saturation * SEA_LEVEL / pressure;
    }

    /** Where the standard does not promise its usual 10%. */
    List<String> doubts(double frequency) {
        List<String> doubts = new ArrayList<>();
        if (temperature < -20 || temperature > 50) {
            doubts.add(
                    "air.temperature is " + temperature + " °C, and ISO 9613-1 holds from -20 to 50; check its unit");
        }
        if (humidity <= 1 || waterVapour() < 0.05 || waterVapour() > 5) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "air.humidity %s gives %.2g%% of water vapour, and ISO 9613-1 holds from 0.05%% to 5%%; check that it is in per cent",
                    humidity,
                    waterVapour()));
        }
        if (pressure < 50 || pressure > 110) {
            doubts.add("air.pressure is " + pressure + " kPa, which no weather on land gives; check its unit");
        }
        if (frequency < 0.4 * pressure || frequency > 1e4 * pressure) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "air: ISO 9613-1 holds from %.0f Hz to %.0f kHz at this pressure, and is extrapolated outside; leave air out if it matters",
                    0.4 * pressure,
                    10 * pressure));
        }
        return doubts;
    }
}
