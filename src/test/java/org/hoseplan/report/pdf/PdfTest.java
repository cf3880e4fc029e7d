package org.hoseplan.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.SimpleBookmark;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Template;
import org.hoseplan.scenario.template.PresentationReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;

class PdfTest {
  @TempDir Path folder;

  private static void assertArchival(byte[] pdf) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    try (PDFAParser parser =
        Foundries.defaultInstance()
            .createParser(new ByteArrayInputStream(pdf), PDFAFlavour.PDFA_3_B)) {
      assertThat(
              Foundries.defaultInstance()
                  .createValidator(PDFAFlavour.PDFA_3_B, false)
                  .validate(parser)
                  .getTestAssertions())
          .isEmpty();
    }
  }

  private static byte[] pdf(String scenario, String template, String language)
      throws InputException {
    return Fixtures.render(
        Fixtures.evaluate(Path.of("scenarios", scenario + ".yaml")),
        PresentationReader.options(template, language, null),
        Format.PDF);
  }

  @ParameterizedTest
  @CsvSource({
    "relay-hills, plan, pl",
    "millbrook, plan, de",
    "six-systems-1938, comparison, de",
    "indoor-hydrant-audit, audit, en",
    "us-pump-chart, pump-chart, en"
  })
  void everyTemplateIsPdfA(String scenario, String template, String language) throws Exception {
    assertArchival(pdf(scenario, template, language));
  }

  @Test
  void theSummaryWithItsLinksIsPdfA() throws Exception {
    Fixtures.run("report", "scenarios/sites.yaml", "-o", folder, "--format", "pdf");
    assertArchival(Files.readAllBytes(folder.resolve("summary.pdf")));
  }

  @ParameterizedTest
  @MethodSource("org.hoseplan.Fixtures#shipped")
  void everyScenarioRendersInEveryTemplate(Path file) throws Exception {
    Evaluation evaluation = Fixtures.evaluate(file);
    for (String template : Template.SHIPPED) {
      assertThat(
              Documents.text(
                  Fixtures.render(
                      evaluation, PresentationReader.options(template, "de", "pl"), Format.PDF)))
          .doesNotContain("NaN", "null", "{", "□")
          .contains("MPa");
    }
  }

  @Test
  void theAnswerIsOnTheFirstPageInPolish() throws Exception {
    assertThat(Documents.pages(pdf("relay-4200m", null, "pl")).get(0))
        .contains(
            "Plan zaopatrzenia wodnego",
            "SPEŁNIA",
            "11 + 3 w rezerwie",
            "210 + 42 w rezerwie",
            "Przydzielony zastęp",
            "Profil terenu i linia ciśnień");
  }

  @Test
  void thePumpChartIsOnePageRoundedUp() throws Exception {
    // 75 + 15.5 · 1.5² · 2 is 144.75 psi, and the rear line's 85.3 psi must not round down.
    assertThat(Documents.pages(pdf("us-pump-chart", null, null)))
        .singleElement()
        .asString()
        .containsPattern("145 ?fog")
        .containsPattern("90 ?1⅛");
  }

  @Test
  void longTablesRepeatTheirHeadingsAndPagesAreCounted() throws Exception {
    String branches =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "[{hose: W52, length: 20 m}, {nozzle: DM, id: nozzle "
                        + i
                        + " with a very long name indeed}]")
            .collect(Collectors.joining(", "));
    byte[] pdf =
        Fixtures.render(
            Fixtures.evaluate(
                "lay: [{pump: custom}, {divider: standard, branches: [" + branches + "]}]"),
            PresentationReader.options("audit", null, null),
            Format.PDF);
    List<String> pages = Documents.pages(pdf);
    assertThat(pages.stream().filter(page -> page.contains("working pressure of the hose")))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("Margin"));
    assertThat(pages.get(1)).contains("Page 2 of " + pages.size());
    assertThat(SimpleBookmark.getBookmarkList(new PdfReader(pdf)))
        .extracting(bookmark -> bookmark.get("Title"))
        .contains("Answer", "The lay", "Checks");
  }

  @Test
  void aMissingCharacterGivesANotice() throws Exception {
    byte[] pdf =
        Fixtures.render(
            Fixtures.evaluate("title: 消防 😀\n" + Fixtures.lay("pump: custom", "demand: 1 l/s")),
            Presentation.OPEN,
            Format.PDF);
    assertThat(Documents.text(pdf)).contains("□□ □", "lacks U+6D88, U+9632, U+1F600");
    assertArchival(pdf);
  }

  @Test
  void aDepartmentsTemplateSetsTheLookAndIsAttached() throws Exception {
    ImageIO.write(
        new BufferedImage(60, 30, BufferedImage.TYPE_INT_ARGB),
        "png",
        folder.resolve("logo.png").toFile());
    Path template =
        Files.writeString(
            folder.resolve("ours.yaml"),
            "heading: Our plan\n"
                + "organisation: OSP Example\n"
                + "logo: logo.png\n"
                + "paper: letter\n"
                + "footer: For drills only\n"
                + "sections: [signatures, answer]\n"
                + "signatures: [Chief]");
    byte[] pdf = pdf("sites", template.toString(), null);
    assertArchival(pdf);
    assertThat(Documents.text(pdf))
        .containsSubsequence("Our plan · OSP Example", "Chief", "Answer", "M8/8 are derived")
        .contains("For drills only")
        .doesNotContain("Loss breakdown");
    assertThat(new PdfReader(pdf).getPageSize(1).getHeight()).isEqualTo(792);
    assertThat(Attachments.of(pdf, 1 << 20))
        .extracting(InputFile::name)
        .containsExactlyInAnyOrder(
            "sites.yaml",
            "kit.yaml",
            "sites.csv.row.yaml",
            "ours.yaml",
            "logo.png",
            "hoseplan-results.json");
    assertThat(
            Documents.workbook(
                    Fixtures.render(
                        Fixtures.evaluate(Path.of("scenarios/sites.yaml")),
                        PresentationReader.options(template.toString(), null, null),
                        Format.XLSX))
                .getAllPictures())
        .hasSize(1);
  }

  @Test
  void theFontHasEveryCharacterThatIsNeverAskedAbout() {
    assertThat(IntStream.range(0xA0, 0x180).filter(c -> !Fonts.has(c))).isEmpty();
  }

  @Test
  void theWholeFontIsEmbeddedOnlyForTextThatNeedsIt() throws IOException {
    String lay = Fixtures.lay("pump: M8/8", "hose: W75, length: 20 m", "demand: 1 l/s");
    byte[] latin =
        Fixtures.render(Fixtures.evaluate("title: Żółć\n" + lay), Presentation.OPEN, Format.PDF);
    byte[] mixed =
        Fixtures.render(
            Fixtures.evaluate("title: Żółć Київ\n" + lay), Presentation.OPEN, Format.PDF);
    assertThat(Documents.text(latin)).contains("Żółć");
    assertThat(Documents.text(mixed)).contains("Żółć Київ");
    assertThat(new String(latin, StandardCharsets.ISO_8859_1)).doesNotContain("+DejaVuSans-Bold");
    assertThat(new String(mixed, StandardCharsets.ISO_8859_1)).contains("+DejaVuSans-Bold");
  }

  @Test
  void theCutFontIsAsWideAsTheWhole() {
    Fonts fonts = Fonts.get();
    for (boolean bold : List.of(false, true)) {
      assertThat(IntStream.concat(IntStream.range(0x20, 0x7F), IntStream.range(0xA0, 0x180)))
          .allMatch(c -> fonts.face("a", bold).getWidth(c) == fonts.face("Ж", bold).getWidth(c));
    }
  }
}
