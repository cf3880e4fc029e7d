package org.hoseplan.scenario.template;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.language.Language;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Template;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Reads a 'report' block, and the command line's options of the same names. */
public final class PresentationReader {
  private static final Key TEMPLATE = Key.text("template", "plan");
  private static final Key LANGUAGE = Key.text("language", "pl");
  private static final Key UNITS = Key.of("units", Key.Form.OTHER, "metric");
  private static final Key SYSTEM = Key.choice("system", UnitSystem.NAMES.toArray(String[]::new));
  private static final List<Measure> CHOOSABLE =
      List.of(
          Measure.PRESSURE,
          Measure.FLOW,
          Measure.LENGTH,
          Measure.HEIGHT,
          Measure.BORE,
          Measure.VOLUME,
          Measure.FORCE,
          Measure.POWER);
  private static final BlockKeys CHOSEN =
      BlockKeys.of(Message.plain("'units'"), SYSTEM)
          .with(
              Message.plain("'units'"), CHOOSABLE.stream().map(PresentationReader::keyOf).toList());

  public static final Key REPORT =
      Key.nested(
          "report",
          Key.Form.BLOCK,
          "{template: plan, language: en, units: metric}",
          BlockKeys.of(Message.plain("'report'"), TEMPLATE, LANGUAGE, UNITS));

  private static final Pattern REPORT_BLOCK =
      Pattern.compile("(?im)^report *:.{0,500}(?:\\n(?:[ #].{0,500})?){0,40}");
  private static final Pattern LANGUAGE_KEY =
      Pattern.compile("(?i)\\blanguage *: *[\"']?([\\w-]+)");

  private PresentationReader() {}

  private static Key keyOf(Measure measure) {
    return Key.text(
        measure.name().toLowerCase(Locale.ROOT), UnitSystem.METRIC.unit(measure).symbol());
  }

  /**
   * The options as given, or null. Units are a name, or "pl,flow=l/s"; a template may be a path.
   */
  public static Presentation options(
      @Nullable String template, @Nullable String language, @Nullable String units)
      throws InputException {
    if (template == null && language == null && units == null) {
      return Presentation.OPEN;
    }
    Place place = Place.startOf("command line");
    Node.Scalar blank = new Node.Scalar("", place, DecimalMark.UNKNOWN);
    Map<String, Node.Entry> report = new LinkedHashMap<>();
    if (template != null) {
      report.put(TEMPLATE.folded(), new Node.Entry(blank, blank.with(template)));
    }
    if (language != null) {
      report.put(LANGUAGE.folded(), new Node.Entry(blank, blank.with(language)));
    }
    if (units != null) {
      Map<String, Node.Entry> chosen = new LinkedHashMap<>();
      for (String part : units.split(",", -1)) {
        String key = part.contains("=") ? part.substring(0, part.indexOf('=')) : SYSTEM.name();
        chosen.put(
            Names.fold(key),
            new Node.Entry(
                blank.with(key), blank.with(part.substring(part.indexOf('=') + 1).strip())));
      }
      report.put(UNITS.folded(), new Node.Entry(blank, new Node.Mapping(chosen, place)));
    }
    Context context = new Context(new Inputs(Folder.beside(Path.of("here"), path -> {})));
    Presentation presentation =
        of(
            new Fields(
                new Node.Mapping(report, place), Objects.requireNonNull(REPORT.inner()), context));
    context.faults.throwIfAny();
    return presentation;
  }

  public static Presentation read(Fields scenario) {
    return scenario.has(REPORT) ? of(scenario.block(REPORT)) : Presentation.OPEN;
  }

  private static Presentation of(Fields report) {
    return new Presentation(
        report.has(TEMPLATE) ? template(report) : null,
        report.has(LANGUAGE) ? language(report) : null,
        report.has(UNITS) ? units(report) : null);
  }

  private static @Nullable Template template(Fields report) {
    Context context = report.context;
    Node.Scalar name = report.scalar(TEMPLATE);
    if (name == null || !context.given(name, TEMPLATE)) {
      return null;
    }
    String shipped =
        Template.SHIPPED.stream()
            .filter(each -> Names.fold(each).equals(Names.fold(name.text())))
            .findFirst()
            .orElse(null);
    if (shipped != null) {
      return TemplateReader.shipped(shipped);
    }
    if (!name.text().contains(".") && !name.text().contains("/")) {
      report.fault(
          TEMPLATE,
          Message.of(
              "look.no_template", name.text(), Names.suggest(name.text(), Template.SHIPPED)));
      return null;
    }
    try {
      String file = Folder.sibling("", name.text());
      Template template =
          context.inputs.once(
              Template.class,
              file,
              () -> TemplateReader.read(context.inputs.folder, file, name.place()));
      context.files.addAll(template.files());
      return template;
    } catch (InputException e) {
      context.faults.addAll(e);
      return null;
    }
  }

  private static @Nullable Language language(Fields report) {
    String typed = report.text(LANGUAGE);
    Optional<Language> language = Language.named(typed);
    if (language.isEmpty()) {
      report.fault(LANGUAGE, Message.of("look.no_language", typed));
    }
    return language.orElse(null);
  }

  /**
   * The language that a scenario's text asks for, even where that text cannot be read as a whole.
   */
  public static Optional<Language> languageIn(String scenario) {
    Matcher report = REPORT_BLOCK.matcher(scenario);
    Matcher language =
        LANGUAGE_KEY.matcher(report.find() ? report.group().replaceAll(" #.*", "") : "");
    return language.find() ? Language.named(language.group(1)) : Optional.empty();
  }

  private static @Nullable UnitSystem units(Fields report) {
    Node node = Objects.requireNonNull(report.node(UNITS));
    if (!(report.context.variables.fill(node) instanceof Node.Mapping)) {
      return UnitSystem.named(
          report.choice(Key.choice(UNITS.name(), UnitSystem.NAMES.toArray(String[]::new)), ""));
    }
    Fields chosen = new Fields(node, CHOSEN, report.context);
    UnitSystem units =
        Objects.requireNonNullElse(
            UnitSystem.named(chosen.choice(SYSTEM, "metric")), UnitSystem.METRIC);
    for (Measure measure : CHOOSABLE) {
      Key key = keyOf(measure);
      Unit unit = Unit.named(chosen.text(key));
      if (unit != null && unit.dimension() == measure.dimension()) {
        units = units.with(measure, unit);
      } else if (chosen.has(key)) {
        chosen.fault(
            key,
            Message.of("look.bad_unit", chosen.text(key), measure.dimension().word(), key.usage()));
      }
    }
    return units;
  }

  /** The option that gives these units. */
  public static String typed(UnitSystem units) {
    // Each system has a unit of its own for this, and no option changes it.
    Unit gradient = units.unit(Measure.GRADIENT);
    return Stream.concat(
            UnitSystem.NAMES.stream()
                .filter(
                    name ->
                        Objects.requireNonNull(UnitSystem.named(name)).unit(Measure.GRADIENT)
                            == gradient),
            CHOOSABLE.stream().map(each -> keyOf(each).name() + "=" + units.unit(each).symbol()))
        .collect(Collectors.joining(","));
  }
}
