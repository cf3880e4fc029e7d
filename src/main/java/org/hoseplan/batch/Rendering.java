package org.hoseplan.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.files.InputFile;
import org.hoseplan.language.Language;
import org.hoseplan.report.Report;
import org.hoseplan.report.Words;
import org.hoseplan.report.excel.ExcelReport;
import org.hoseplan.report.export.GpxFile;
import org.hoseplan.report.export.InpFile;
import org.hoseplan.report.inspection.Protocol;
import org.hoseplan.report.json.GeoJsonResult;
import org.hoseplan.report.json.JsonResult;
import org.hoseplan.report.pdf.Fonts;
import org.hoseplan.report.pdf.PdfReport;
import org.hoseplan.report.sections.Reports;
import org.hoseplan.request.Editable;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Template;
import org.hoseplan.scenario.EditableReader;
import org.hoseplan.scenario.template.TemplateReader;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** One evaluation on its way into files. The report is made once, and only if a format needs it. */
public final class Rendering {
  /** The attachment that holds a report's results, for 'verify'. */
  public static final String RESULTS = "hoseplan-results.json";

  /** A sweep would give thousands of EPANET files; so many are written. */
  static final int MOST_NETWORKS = 50;

  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    default byte[] bytes() throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      writeTo(out);
      return out.toByteArray();
    }

    static Content of(String text) {
      return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private final Evaluation evaluation;
  private final Presentation presentation;
  private final LocalDate date;
  private @Nullable Report report;

  /** Whether a workbook was asked for, which needs the scenario's inputs in the report. */
  private boolean forWorkbook;

  /**
   * Prepares an evaluation.
   *
   * @param chosen overrides the scenario's own choices
   * @param today the date where the scenario gives none
   */
  public Rendering(Evaluation evaluation, Presentation chosen, LocalDate today) {
    this.evaluation = evaluation;
    this.presentation = chosen.over(evaluation.scenario().presentation());
    this.date = Objects.requireNonNullElse(evaluation.scenario().site().date(), today);
  }

  /**
   * SOURCE_DATE_EPOCH where it is set, else today; both in UTC, so no time zone changes a report.
   */
  public static LocalDate today(@Nullable String sourceDateEpoch) {
    boolean pinned = sourceDateEpoch != null && sourceDateEpoch.strip().matches("\\d{1,11}");
    return LocalDate.ofInstant(
        pinned
            ? Instant.ofEpochSecond(Long.parseLong(Objects.requireNonNull(sourceDateEpoch).strip()))
            : Instant.now(),
        ZoneOffset.UTC);
  }

  public static Words words(Presentation presentation) {
    return new Words(
        Objects.requireNonNullElse(presentation.language(), Language.ENGLISH),
        Objects.requireNonNullElse(presentation.units(), UnitSystem.METRIC));
  }

  /** The chosen template, or else the shipped one of this name. */
  public static Template template(Presentation presentation, String otherwise) {
    return presentation.template() != null
        ? presentation.template()
        : TemplateReader.shipped(otherwise);
  }

  public Report report() {
    if (report == null) {
      Words words = words(presentation);
      Template template = template(presentation, Reports.templateFor(evaluation.scenario()));
      report =
          evaluation.inspection() == null
              ? Reports.of(evaluation, words, template, date, Rendering::printable, editable())
              : Protocol.of(evaluation, words, template, date, Rendering::printable);
    }
    return report;
  }

  private @Nullable Editable editable() {
    return forWorkbook ? EditableReader.of(evaluation.scenario(), presentation).orElse(null) : null;
  }

  /** The font has all of Latin-1 and Latin Extended-A, so most reports never load it to ask. */
  private static boolean printable(int codePoint) {
    return codePoint < 0x180 || Fonts.has(codePoint);
  }

  /** The files of a format, by what follows the report's name. Some formats may have none. */
  public Map<String, Content> files(Format format) {
    if (format == Format.XLSX && !forWorkbook) {
      forWorkbook = true;
      report = null;
    }
    Map<String, Content> files = new LinkedHashMap<>(unsealed(format));
    files.replaceAll((ending, content) -> Seal.of(format).on(content));
    return files;
  }

  private Map<String, Content> unsealed(Format format) {
    String extension = format.extension();
    return switch (format) {
      case XLSX -> Map.of(extension, out -> ExcelReport.write(report(), out));
      case PDF -> Map.of(extension, out -> PdfReport.write(report(), attachments(), out));
      case JSON -> Map.of(extension, out -> JsonResult.write(evaluation, out));
      case GPX ->
          GpxFile.of(evaluation, words(presentation))
              .map(gpx -> Map.of(extension, Content.of(gpx)))
              .orElse(Map.of());
      case GEOJSON ->
          GeoJsonResult.of(evaluation)
              .<Map<String, Content>>map(result -> Map.of(extension, result::write))
              .orElse(Map.of());
      case INP -> networks();
    };
  }

  /** The files that a PDF or a workbook carries, whole or in part. */
  List<InputFile> inputs() {
    return InputFile.distinct(
        evaluation.scenario().files(),
        presentation.template() == null ? List.of() : presentation.template().files());
  }

  /** JSON of our making. */
  public static Content json(Content content) {
    return Seal.of(Format.JSON).on(content);
  }

  /** A catalogue file of our making. */
  public static Content catalogue(String yaml) {
    return Seal.YAML.on(Content.of(yaml));
  }

  private List<InputFile> attachments() throws IOException {
    List<InputFile> files = new ArrayList<>(inputs());
    files.replaceAll(evaluation.scenario()::attached);
    files.removeIf(InputFile::isAbsent);
    files.add(new InputFile(RESULTS, JsonResult.record(evaluation)));
    return files;
  }

  /** A file for each solved system, numbered where there are several. */
  private Map<String, Content> networks() {
    Map<String, Content> files = new LinkedHashMap<>();
    List<Assessment> systems = evaluation.systems();
    for (int i = 0; i < Math.min(MOST_NETWORKS, systems.size()); i++) {
      Findings findings = systems.get(i).findings();
      if (findings != null) {
        files.put(
            (systems.size() > 1 ? "#" + (i + 1) : "") + Format.INP.extension(),
            Content.of(InpFile.of(findings.solution())));
      }
    }
    return files;
  }

  /** A report as a workbook and a PDF, as far as the formats ask for them. */
  public static Map<Path, Content> documents(
      Report report, List<InputFile> attachments, Path stem, Set<Format> formats) {
    Map<Path, Content> files = new LinkedHashMap<>();
    if (formats.contains(Format.XLSX)) {
      files.put(
          stem.resolveSibling(stem.getFileName() + Format.XLSX.extension()),
          Seal.XLSX.on(out -> ExcelReport.write(report, out)));
    }
    if (formats.contains(Format.PDF)) {
      files.put(
          stem.resolveSibling(stem.getFileName() + Format.PDF.extension()),
          Seal.PDF.on(out -> PdfReport.write(report, attachments, out)));
    }
    return files;
  }
}
