package org.hoseplan.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Land;
import org.hoseplan.Results;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Canvas;
import org.hoseplan.report.pdf.Attachments;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped village, as its users get it. */
class MapReportTest {
  private static final Path ATLAS = Path.of("scenarios/millbrook.yaml");

  @TempDir Path folder;

  @Test
  void theStarterRunsAsItIsAndItsPdfVerifiesWithoutTheLargeFiles() throws IOException {
    assertThat(Fixtures.run("new", "map", folder).status()).isZero();
    Fixtures.Run run =
        Fixtures.run("report", folder.resolve("map.yaml"), "-o", folder.resolve("out"), "--proven");
    assertThat(run.status()).as(run.err()).isZero();
    byte[] pdf = Files.readAllBytes(folder.resolve("out/map.pdf"));
    assertThat(Documents.pages(pdf).get(0))
        .contains("Take the water from Quarry pool", "OpenStreetMap contributors", "Quarry Track");
    assertThat(Attachments.of(pdf, 1 << 20))
        .extracting(InputFile::name)
        .containsExactlyInAnyOrder("map.yaml", "hoseplan-map.csv", "hoseplan-results.json");
    String sha256 = InputFile.sha256(Files.readAllBytes(folder.resolve("millbrook.osm")));
    for (String file : List.of("millbrook.osm", "millbrook.asc.gz", "millbrook-water.csv")) {
      Files.delete(folder.resolve(file));
    }
    assertThat(Fixtures.run("verify", folder.resolve("out/map.pdf")).out())
        .contains("results stand", sha256 + "  millbrook.osm");
    assertThat(Documents.parts(Files.readAllBytes(folder.resolve("out/map.xlsx"))).values())
        .anyMatch(
            part -> new String(part, StandardCharsets.UTF_8).contains("<a:t>Quarry Track</a:t>"));
  }

  @Test
  void anAtlasHasAnOverviewAndGivesItsLinesToOtherPrograms() throws IOException {
    assertThat(
            Fixtures.run("report", ATLAS, "-o", folder, "--format", "pdf,gpx,geojson,json")
                .status())
        .isZero();
    assertThat(Documents.pages(Files.readAllBytes(folder.resolve("summary.pdf"))).get(0))
        .contains("The source chosen", "Valley Road", "Mill Pond");
    assertThat(Fixtures.run("verify", folder.resolve("millbrook/station.pdf")).status()).isZero();
    Results station = Results.of(Files.readAllBytes(folder.resolve("millbrook/station.json")));
    Results shapes = Results.of(Files.readAllBytes(folder.resolve("millbrook/station.geojson")));
    assertThat(shapes.at("features.*.properties.role").toString())
        .contains("site, line, place, place, pump, pump", "source");
    assertThat(shapes.at("features.1.geometry.coordinates.-1").toString())
        .startsWith("[20.316, 49.70597,");
    // Read as a route, the track is the same line again.
    Results again =
        Fixtures.results(
            Fixtures.lay(Land.relay("a.gpx")),
            new InputFile("a.gpx", Files.readAllBytes(folder.resolve("millbrook/station.gpx"))));
    assertThat(again.number("relays.0.route.map_m"))
        .isCloseTo(station.number("relays.0.route.map_m"), withinPercentage(3));
  }

  @Test
  void noLabelCoversAnotherOrLeavesTheMap() throws InputException {
    for (Scenario site : ScenarioFile.read(ATLAS, path -> {}).scenarios()) {
      Drawing map = (Drawing) PlanMap.of(Evaluation.of(site), Words.PLAIN).get(0);
      List<Area> labels = map.shapes().stream().flatMap(MapReportTest::outline).toList();
      assertThat(labels)
          .hasSizeGreaterThan(5)
          .allMatch(
              label ->
                  new Rectangle2D.Double(0, 0, Drawing.WIDTH, map.height())
                      .contains(label.getBounds2D()));
      for (int n = 0; n < labels.size() * labels.size(); n++) {
        Area both = new Area(labels.get(n / labels.size()));
        both.intersect(labels.get(n % labels.size()));
        assertThat(both.isEmpty()).as(site.row()).isEqualTo(n / labels.size() != n % labels.size());
      }
    }
  }

  private static Stream<Area> outline(Drawing.Shape shape) {
    if (shape instanceof Drawing.Caption text && !text.text().isEmpty()) {
      double width = Canvas.width(text.text(), text.size());
      return Stream.of(
          new Area(
              new Rectangle2D.Double(
                  text.x() - text.anchor() * width,
                  text.y() - 0.75 * text.size(),
                  width,
                  0.9 * text.size())));
    }
    if (shape instanceof Drawing.Slanted text) {
      double width = Canvas.width(text.text(), text.size());
      return Stream.of(
          new Area(
                  new Rectangle2D.Double(
                      text.x() - width / 2, text.y() - text.size() / 2, width, text.size()))
              .createTransformedArea(
                  AffineTransform.getRotateInstance(text.angle(), text.x(), text.y())));
    }
    return Stream.empty();
  }
}
