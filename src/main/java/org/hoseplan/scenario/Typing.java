package org.hoseplan.scenario;

import java.util.List;
import org.hoseplan.files.Node;
import org.hoseplan.model.Kind;
import org.hoseplan.request.StatedValue;
import org.hoseplan.request.Template;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What a workbook lets a user type for a key, and how it shows what the scenario has there. */
final class Typing {
  private Typing() {}

  /**
   * What a value may be replaced by.
   *
   * @param key null where the reader of its block, and no key, knows what it takes
   */
  static StatedValue.Allowed allowed(@Nullable Key key, String path, String text, Context context) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    Unit unit = QuantityParser.unitOf(text);
    if (text.contains("$")) {
      return StatedValue.Allowed.text(List.of());
    }
    // A pump's pressure is text to its key, since it may be "max".
    boolean setting =
        key != null && key.form() == Key.Form.TEXT && name.equals(Keys.PRESSURE.name());
    Key known = setting ? Keys.PRESSURE : key;
    boolean figure =
        known != null && (known.form() == Key.Form.QUANTITY || known.form() == Key.Form.WHOLE);
    if (known != null
        && figure
        && (unit == null || unit.dimension() == known.measure().dimension())) {
      return new StatedValue.Allowed(
          known.measure(),
          known.least(),
          known.most(),
          setting || name.equals(Kind.DEMAND.key()),
          List.of());
    }
    boolean open =
        known == null || figure || known.form() == Key.Form.OTHER || name.equals("pumps_at");
    // A name such as 007 must keep its zeros.
    if (open
        && unit != null
        && (unit != Unit.ONE || text.matches("-?(?:0|[1-9]\\d{0,8})(?:\\.\\d{1,7})?"))) {
      return new StatedValue.Allowed(Measure.firstOf(unit.dimension()), 0, 0, false, List.of());
    }
    return StatedValue.Allowed.text(choices(key, path, name, context));
  }

  private static List<String> choices(
      @Nullable Key key, String path, String name, Context context) {
    if (key != null && key.form() == Key.Form.FLAG) {
      return List.of("true", "false");
    }
    if (key != null && key.form() == Key.Form.CHOICE) {
      return key.choices();
    }
    return switch (path) {
      case "report/template" -> Template.SHIPPED;
      case "report/language" -> List.of("en", "pl", "de");
      case "report/units" -> UnitSystem.NAMES;
      default -> StepKinds.familyOf(name).map(Catalog.of(context)::names).orElse(List.of());
    };
  }

  /** The number in the unit that it is written in; null for any other text. */
  static @Nullable Amount amount(Node.Scalar value, StatedValue.Allowed allowed) {
    Measure measure = allowed.measure();
    Unit unit = QuantityParser.unitOf(value.text());
    try {
      return measure == null || unit == null
          ? null
          : new Amount(
              Double.parseDouble(Digits.significant(unit.fromSi(value.read(measure).si()), 12)),
              unit);
    } catch (QuantityException e) {
      // Only its own reader knows what it measures, so it is shown as it is written.
      return null;
    }
  }
}
