package org.helmgrid.mesh.read;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** Warns of map coordinates that are no lengths. Nothing is ever projected. */
final class MapSystems {
    private static final String REMEDY =
            "project them to metres first, for example with ogr2ogr -t_srs EPSG:32632, the UTM zone of 6° to 12° east";

    private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?[:/#](\\d{1,6})$");
    private static final Pattern LONGITUDE_LATITUDE = Pattern.compile("(?i)CRS:?(84h?|83|27)$|^WGS ?84$|^EPSG:4326$");

    /** Geographic systems outside the EPSG's block for them, 4000 to 4999: those of Taiwan, the USA, Japan and others. */
    private static final Set<Integer> LATER_GEOGRAPHIC = Set.of(3824, 6318, 6319, 6365, 6668, 6697, 6706, 7843, 7844);

    private static final Set<Integer> WEB_MERCATOR = Set.of(3857, 3785, 900913, 102100);

    private MapSystems() {}

    /** Judges the finished sketch by the systems that the file names, and else by its numbers. */
    static void check(Sketch sketch, Collection<String> stated) {
        Envelope all = sketch.envelope();
        double x = Math.max(-all.getMinX(), all.getMaxX());
        double y = Math.max(-all.getMinY(), all.getMaxY());
        for (String system : stated) {
            Matcher epsg = EPSG.matcher(system);
            int code = system.length() < 200 && epsg.find() ? Integer.parseInt(epsg.group(1)) : 0;
            // The block also holds a few projections, whose numbers are far larger than any angle.
            boolean geographic = (code / 1000 == 4 || LATER_GEOGRAPHIC.contains(code)) && Math.max(x, y) <= 360;
            if (geographic || LONGITUDE_LATITUDE.matcher(system).find()) {
                sketch.warn("it states the system " + Text.quote(system)
                        + ", in degrees of longitude and latitude, but the coordinates are taken as lengths; "
                        + REMEDY);
                return;
            }
            if (WEB_MERCATOR.contains(code)) {
                sketch.warn("it states the system " + Text.quote(system)
                        + ", Web Mercator, whose lengths are too large by 1/cos(latitude); " + REMEDY);
            }
        }
        double size = Math.max(all.getWidth(), all.getHeight());
        if (!all.isNull() && size < 1 && x <= 180 && y <= 90 && Math.max(x, y) > 10 * size) {
            warnOfLikelyDegrees(sketch);
        }
    }

    static void warnOfLikelyDegrees(Sketch sketch) {
        sketch.warn(
                "the coordinates look like degrees of longitude and latitude, but are taken as lengths; if they are degrees, "
                        + REMEDY);
    }
}
