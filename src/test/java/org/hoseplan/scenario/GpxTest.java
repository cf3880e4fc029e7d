package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.Fixtures;
import org.hoseplan.batch.Format;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;

class GpxTest {
  private static final String SCENARIO =
      Fixtures.lay("relay: M8/8, hose: W75, route: r.gpx", "demand: 400 l/min");

  /** A point so many metres north of 50° N. */
  private static String point(String tag, double north, double height) {
    return "<"
        + tag
        + " lat=\""
        + (50 + north / 111_195.08)
        + "\" lon=\"20\">"
        + (Double.isNaN(height) ? "" : "<ele>" + height + "</ele>")
        + "</"
        + tag
        + ">\n";
  }

  private static InputFile track(int count, double spacing, IntToDoubleFunction height) {
    return gpx(
        "<trk><trkseg>"
            + IntStream.range(0, count)
                .mapToObj(i -> point("trkpt", i * spacing, height.applyAsDouble(i)))
                .collect(Collectors.joining())
            + "</trkseg></trk>");
  }

  private static InputFile gpx(String body) {
    return Fixtures.file(
        "r.gpx",
        "<?xml version=\"1.0\"?>\n<gpx version=\"1.0\" xmlns=\"http://www.topografix.com/GPX/1/0\">"
            + body
            + "</gpx>");
  }

  private static Terrain ground(String scenario, InputFile file) {
    return ((Relay) Fixtures.scenario(scenario, file).systems().get(0).layout().link(0).part())
        .ground();
  }

  @Test
  void routesSegmentsAndReversal() {
    Terrain route =
        ground(
            SCENARIO.replace("r.gpx", "r.gpx, reverse: true"),
            gpx(
                point("wpt", 900, 5)
                    + "<rte>"
                    + point("rtept", 0, 100)
                    + point("rtept", 400, 130)
                    + "</rte>"));
    assertThat(route.length()).isCloseTo(Math.hypot(400, 30), within(0.01));
    assertThat(route.rise()).isEqualTo(-30);
    InputFile segments =
        gpx(
            "<trk><trkseg>"
                + point("trkpt", 0, 100)
                + point("trkpt", 100, 100)
                + "</trkseg><trkseg>"
                + point("trkpt", 300, 100)
                + point("trkpt", 500, 100)
                + "</trkseg></trk>");
    Fixtures.results(SCENARIO, segments).has("hose_m", 500).notes("a gap of 200 m");
  }

  @Test
  void aMissingHeightIsNeverZero() {
    InputFile oneMissing = track(9, 50, i -> i == 4 ? Double.NaN : 300 + i);
    assertThat(ground(SCENARIO, oneMissing).points().get(4).height()).isCloseTo(304, within(1e-6));
    Fixtures.results(SCENARIO, oneMissing).notes("interpolated");
    assertThat(Fixtures.refusal(SCENARIO, track(9, 50, i -> Double.NaN)))
        .contains("has no heights");
    assertThat(Fixtures.refusal(SCENARIO, track(9, 50, i -> i > 6 ? Double.NaN : 300)))
        .contains("r.gpx:9:", "missing from this point");
    assertThat(Fixtures.refusal(SCENARIO, track(9, 50, i -> i > 1 && i < 7 ? Double.NaN : 300)))
        .contains("missing from this point");
  }

  @Test
  void aLoggersZeroForNoFixIsNotTakenAsGround() {
    InputFile dropout = track(30, 20, i -> i >= 10 && i < 13 ? 0 : 300);
    assertThat(ground(SCENARIO, dropout).points())
        .allMatch(point -> Math.abs(point.height() - 300) < 1e-6);
  }

  @Test
  void noiseAndSpikesGoButTheCrestStays() {
    Random noise = new Random(7);
    InputFile noisy =
        track(
            1001,
            1,
            i -> i == 200 ? 400 : 360 - 0.12 * Math.abs(i - 500) + noise.nextDouble(-1.5, 1.5));
    Terrain terrain = ground(SCENARIO, noisy);
    assertThat(terrain.length()).isCloseTo(2 * Math.hypot(500, 60), withinPercentage(0.6));
    assertThat(terrain.points().stream().mapToDouble(Terrain.Point::height).max().orElseThrow())
        .isBetween(360.0, 361.5);
    Fixtures.results(SCENARIO, noisy).notes("1 reading far above", "were merged");
  }

  @Test
  void pumpsBecomeWaypoints() {
    // 800 l/min over 800 m of W75 takes two pumps, and the best place for the second is halfway.
    String gpx =
        new String(
            Fixtures.render(
                Fixtures.evaluate(
                    SCENARIO.replace("400 l/min", "800 l/min"), track(2, 799.99, i -> 300)),
                Presentation.OPEN,
                Format.GPX),
            StandardCharsets.UTF_8);
    assertThat(gpx)
        .contains(
            "<wpt lat=\"50.000000\" lon=\"20.000000\"><ele>300.0</ele><name>Pump 1</name>",
            "<wpt lat=\"50.003597\"")
        .doesNotContain("Pump 3");
  }

  @Test
  void noEntityIsLoaded() {
    assertThat(
            Fixtures.refusal(
                SCENARIO,
                Fixtures.file(
                    "r.gpx",
                    "<!DOCTYPE gpx [<!ENTITY e SYSTEM \"pom.xml\">]><gpx><name>&e;</name></gpx>")))
        .contains("no DOCTYPE");
  }
}
