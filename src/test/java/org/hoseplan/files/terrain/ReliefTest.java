package org.hoseplan.files.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.height.Contours;
import org.hoseplan.geo.height.Projection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of heights, against planes and positions that GDAL worked out. */
class ReliefTest {
  private static final Path MAPS = Path.of("src/test/resources/maps");

  /** 594123, 205234 and 594305, 205305 and 594200, 205100 in EPSG:2180, by gdaltransform. */
  private static final Position INSIDE = new Position(49.7071246102164, 20.3058338923061);

  private static final Position IN_THE_VOID = new Position(49.7077347543778, 20.3083753662892);
  private static final Position ON_THE_SEAM = new Position(49.7059072506611, 20.3068695337276);

  private static final String GRS_80 =
      "SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],";

  @TempDir Path folder;

  private static Relief relief(Path path, Projection stated, OptionalDouble unit)
      throws InputException {
    return new Relief(List.of(new Relief.Named("t", path, Place.startOf(""))), stated, unit);
  }

  private static Relief polish(Path path) throws InputException {
    return relief(path, Projection.ofCode(2180).orElseThrow(), OptionalDouble.empty());
  }

  private static double height(Relief relief, Position at) throws InputException {
    return relief.at(at).orElseThrow().height();
  }

  /** Twenty columns of the plane that the TIFFs hold. */
  private static String esri(int left) {
    return "NCOLS 20\r\nNROWS 36\r\nXLLCORNER "
        + (594_000 + left)
        + "\r\nYLLCORNER 205000\r\nCELLSIZE 10\r\n"
        + IntStream.range(0, 720)
            .mapToObj(n -> (303 + left / 5 + 2 * (n % 20) + 4 * (35 - n / 20)) + ",0")
            .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiled", "points", "motorola", "scaled"})
  void aGeoTiffGivesItsPlaneAndItsVoid(String name) throws InputException {
    Relief relief = relief(MAPS.resolve(name + ".tif"), null, OptionalDouble.empty());
    assertThat(height(relief, INSIDE)).isCloseTo(418.2, within(0.01));
    assertThat(height(relief, IN_THE_VOID)).isNaN();
    assertThat(relief.at(INSIDE).orElseThrow().cell()).isEqualTo(10);
    assertThat(relief.at(INSIDE.moved(500, 0))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "big.tif, BIGTIFF=NO",
    "zstd.tif, COMPRESS=DEFLATE",
    "shade.tif, shaded relief",
    "dense.osm.pbf, gdal_translate"
  })
  void aFormThatIsNotReadSaysWhatToDo(String name, String remedy) {
    assertThatThrownBy(() -> polish(MAPS.resolve(name))).hasMessageContaining(remedy);
  }

  @Test
  void heightsRunOnAcrossASeamAndOnlyTheTilesNeededAreRead() throws Exception {
    Files.writeString(folder.resolve("a.asc"), esri(0));
    Files.writeString(folder.resolve("b.ASC"), esri(200));
    Files.writeString(folder.resolve("far.asc"), esri(5000) + " damaged");
    Files.writeString(folder.resolve("N10E010.hgt"), "damaged");
    Files.writeString(folder.resolve("licence.txt"), "Free to use.");
    assertThat(height(polish(folder), ON_THE_SEAM)).isCloseTo(380, within(0.01));
  }

  @Test
  void theFinestFileCountsAndACoarserOneFillsItsVoids() throws Exception {
    Files.copy(MAPS.resolve("tiled.tif"), folder.resolve("z.tif"));
    Files.writeString(
        folder.resolve("a.asc"),
        "ncols 2\nnrows 2\nxllcorner 594000\nyllcorner 205000\ncellsize 200\n7 7 7 7");
    assertThat(height(polish(folder), INSIDE)).isCloseTo(418.2, within(0.01));
    assertThat(height(polish(folder), IN_THE_VOID)).isCloseTo(7, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"X Y H", "x,y,z|X.0,Y.0,H.0", "X,0;Y,0;H,0", "north east h|Y\tX\tH"})
  void pointsOfAGridMayComeInAnyOrder(String form) throws Exception {
    String line = form.substring(form.indexOf('|') + 1);
    List<String> lines =
        new ArrayList<>(
            IntStream.range(0, 720)
                .mapToObj(
                    n ->
                        line.replace("X", "" + (594_005 + 10 * (n % 20)))
                            .replace("Y", "" + (205_005 + 10 * (n / 20)))
                            .replace("H", "" + (303 + 2 * (n % 20) + 4 * (n / 20))))
                .toList());
    Collections.shuffle(lines, new Random(1));
    lines.add(0, form.substring(0, Math.max(0, form.indexOf('|'))));
    assertThat(height(polish(Files.write(folder.resolve("a.xyz"), lines)), INSIDE))
        .isCloseTo(418.2, within(0.01));
  }

  @Test
  void aCloudOfPointsAndAGridCutShortAreRefused() throws IOException {
    Random random = new Random(2);
    Path cloud =
        Files.write(
            folder.resolve("a.xyz"),
            Stream.generate(
                    () ->
                        random.nextDouble(594_000, 594_400)
                            + " "
                            + random.nextDouble(205_000, 205_400)
                            + " 300")
                .limit(300)
                .toList());
    assertThatThrownBy(() -> polish(cloud).at(INSIDE)).hasMessageContaining("no regular grid");
    Path cut = Files.writeString(folder.resolve("a.asc"), esri(0).substring(0, 3000));
    assertThatThrownBy(() -> polish(cut).at(INSIDE)).hasMessageContaining("720 heights");
  }

  @ParameterizedTest
  @ValueSource(ints = {1201, 3601})
  void anSrtmTileIsPlacedByItsNameAlsoInsideAZipFile(int side) throws Exception {
    ByteBuffer tile = ByteBuffer.allocate(2 * side * side);
    IntStream.range(0, side * side)
        .forEach(n -> tile.putShort((short) (n == 0 ? -32768 : n % side + n / side / 2 * 2)));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("download.zip")))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("tiles/s34w071.hgt"));
      zip.write(tile.array());
    }
    Relief relief = relief(folder, null, OptionalDouble.empty());
    assertThat(height(relief, new Position(-33.5, -70.7499)))
        .isCloseTo((0.5 + 0.2501) * (side - 1), within(1e-6));
    assertThat(height(relief, new Position(-33.0001, -70.9999))).isNaN();
    assertThat(Relief.tileAt(new Position(-33.5, -70.7))).isEqualTo("S34W071");
  }

  @Test
  void aPrjFilePlacesItsGridAndFeetAreNeverTakenForMetres() throws Exception {
    Files.writeString(
        folder.resolve("a.prj"),
        "PROJCS[\"CS92\",GEOGCS[\"G\",DATUM[\"D\","
            + GRS_80
            + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",-5300000.0],PARAMETER[\"Central_Meridian\",19.0],PARAMETER[\"Scale_Factor\",0.9993],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]");
    assertThat(
            height(
                relief(
                    Files.writeString(folder.resolve("a.asc"), esri(0)),
                    null,
                    OptionalDouble.empty()),
                INSIDE))
        .isCloseTo(418.2, within(0.01));
    // 40.75, −73.98 is 989791.46, 212522.52 in EPSG:2263.
    Files.writeString(
        folder.resolve("b.prj"),
        "PROJCS[\"LI\",GEOGCS[\"G\",DATUM[\"D\","
            + GRS_80
            + "PROJECTION[\"Lambert_Conformal_Conic\"],PARAMETER[\"False_Easting\",984250.0],PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",-74.0],PARAMETER[\"Standard_Parallel_1\",41.0333333333333],PARAMETER[\"Standard_Parallel_2\",40.6666666666667],PARAMETER[\"Latitude_Of_Origin\",40.1666666666667],UNIT[\"US"
            + " survey foot\",0.304800609601219]]");
    Path feet =
        Files.writeString(
            folder.resolve("b.asc"),
            "ncols 2\nnrows 2\nxllcenter 989700\nyllcenter 212500\ncellsize 100\n1 101 1 101");
    Position town = new Position(40.75, -73.98);
    assertThatThrownBy(() -> relief(feet, null, OptionalDouble.empty()).at(town))
        .hasMessageContaining("heights_in");
    assertThat(height(relief(feet, null, OptionalDouble.of(0.3048)), town))
        .isCloseTo(92.46 * 0.3048, within(0.01));
  }

  @Test
  void contoursOfAConeAreItsCircles() {
    double[][] cone =
        IntStream.rangeClosed(-20, 20)
            .mapToObj(
                row ->
                    IntStream.rangeClosed(-20, 20)
                        .mapToDouble(column -> 19 - Math.hypot(row, column))
                        .toArray())
            .toArray(double[][]::new);
    assertThat(
            Contours.of(cone, 10).stream()
                .filter(piece -> piece.level() == 10)
                .mapToDouble(
                    piece ->
                        Math.hypot(
                            piece.toRow() - piece.fromRow(), piece.toColumn() - piece.fromColumn()))
                .sum())
        .isCloseTo(2 * Math.PI * 9, within(0.1));
  }

  @Test
  void aUnitBesideAGridCountsAndAScaleThereIsRefused() throws Exception {
    Path grid = Files.writeString(folder.resolve("a.asc"), esri(0));
    Files.writeString(
        folder.resolve("a.prj"),
        "LOCAL_CS[\"x\"],VERTCS[\"NAVD_1988\",UNIT[\"Foot_US\",0.3048006]]");
    assertThat(height(polish(grid), INSIDE)).isCloseTo(418.2 * 0.3048, within(0.01));
    Files.writeString(
        folder.resolve("a.asc.aux.xml"), "<PAMDataset><UnitType>dm</UnitType></PAMDataset>");
    assertThat(height(polish(grid), INSIDE)).isCloseTo(41.82, within(0.01));
    Files.writeString(
        folder.resolve("a.asc.aux.xml"), "<PAMDataset><Scale>0.1</Scale></PAMDataset>");
    assertThatThrownBy(() -> polish(grid)).hasMessageContaining("-unscale");
  }

  @Test
  void aTiffsSystemOfHeightsGivesTheirUnitAndAPictureBesideItIsPassedOver() throws Exception {
    Files.copy(MAPS.resolve("feet.tif"), folder.resolve("a.tif"));
    Files.copy(MAPS.resolve("shade.tif"), folder.resolve("b.tif"));
    assertThat(height(polish(folder), INSIDE)).isCloseTo(418.2 * 0.3048, within(0.01));
  }

  @Test
  void feetAreNotGivenToFilesOfTwoOriginsNorADatumTakenWithoutItsShift() throws Exception {
    Files.copy(MAPS.resolve("tiled.tif"), folder.resolve("a.tif"));
    Files.writeString(folder.resolve("b.asc"), esri(0));
    assertThatThrownBy(() -> relief(folder, Projection.DEGREES, OptionalDouble.of(0.3048)))
        .hasMessageContaining("heights_in");
    assertThat(Projection.ofCode(26710)).isEmpty();
    assertThat(IntStream.of(2176, 2056, 21781, 31468, 31287, 4647, 5650, 27700, 2927))
        .allMatch(code -> Projection.ofCode(code).isPresent());
  }
}
