package org.hoseplan.scenario;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoseplan.Fixtures;
import org.hoseplan.files.InputFile;

/** One climb, 1000 m due north and 50 m up, in each kind of file that holds a track. */
final class Walks {
  private Walks() {}

  /** The latitude so many metres north of 50° N. */
  static double latitude(double north) {
    return 50 + north / 111_195.08;
  }

  private static String points(String form, String between) {
    return IntStream.rangeClosed(0, 20)
        .mapToObj(
            i -> form.replace("LAT", "" + latitude(50 * i)).replace("ELE", "" + (200 + 2.5 * i)))
        .collect(Collectors.joining(between));
  }

  static String kml() {
    return "<?xml version=\"1.0\"?><kml"
               + " xmlns=\"http://www.opengis.net/kml/2.2\"><Document><Placemark><name>Pond</name><Point><coordinates>21,51,0</coordinates></Point></Placemark><Placemark><name>Lane</name><LineString><altitudeMode>absolute</altitudeMode><coordinates>\n"
        + points("20,LAT,ELE", "\n")
        + "</coordinates></LineString></Placemark></Document></kml>";
  }

  static List<InputFile> climbs() {
    return List.of(
        Fixtures.file(
            "r.gpx",
            "<gpx><trk><trkseg>"
                + points("<trkpt lat=\"LAT\" lon=\"20\"><ele>ELE</ele></trkpt>", "\n")
                + "</trkseg></trk></gpx>"),
        Fixtures.file("r.kml", kml()),
        Fixtures.file(
            "recorded.kml",
            "<kml xmlns:gx=\"http://www.google.com/kml/ext/2.2\"><Placemark><gx:Track><altitudeMode>absolute</altitudeMode>"
                + points("<gx:coord>20 LAT ELE</gx:coord>", "\n")
                + "</gx:Track></Placemark></kml>"),
        new InputFile("r.kmz", zip(Map.of("doc.kml", kml().getBytes(StandardCharsets.UTF_8)))),
        Fixtures.file(
            "r.geojson",
            "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"geometry\":"
                + " {\"coordinates\": ["
                + points("[20, LAT, ELE]", ",\n")
                + "], \"type\": \"LineString\"}, \"properties\": {\"name\": \"Lane\"}}]}"),
        Fixtures.file("r.csv", "lon,lat,Höhe ü. NHN [m]\n" + points("20,LAT,ELE", "\n")),
        Fixtures.file(
            "pl.csv",
            "Lp.;szerokość;długość;rzędna [m]\n" + points("1;LAT;20;ELE", "\n").replace('.', ',')));
  }

  static byte[] zip(Map<String, byte[]> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A GPX segment of so many points, each given by its metres north and its height. */
  static String segment(int count, IntToDoubleFunction north, IntToDoubleFunction height) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "<trkpt lat=\""
                    + latitude(north.applyAsDouble(i))
                    + "\" lon=\"20\"><ele>"
                    + height.applyAsDouble(i)
                    + "</ele></trkpt>\n")
        .collect(Collectors.joining("", "<trkseg>", "</trkseg>"));
  }
}
