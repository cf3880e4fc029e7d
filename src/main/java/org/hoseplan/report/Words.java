package org.hoseplan.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.language.Language;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Dimension;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Wording and figures in one language and one set of units. */
public final class Words implements Language.Wording {

  /** For results, which stay the same whatever the report's language. */
  public static final Words PLAIN = new Words(Language.ENGLISH, UnitSystem.METRIC);

  /** Splits a citation into clauses and the marks between them. */
  private static final Pattern CLAUSE_EDGE = Pattern.compile("(?=[,;:] )|(?<=[,;:] )");

  /** The key of each English clause that the catalogue's citations use. */
  private static final Map<String, String> CLAUSE_KEYS =
      Language.ENGLISH.texts().entrySet().stream()
          .filter(entry -> entry.getKey().startsWith("cite."))
          .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

  private final Language language;
  private final UnitSystem units;

  private final StepNames steps;

  public Words(Language language, UnitSystem units) {
    this(language, units, StepNames.NONE);
  }

  private Words(Language language, UnitSystem units, StepNames steps) {
    this.language = language;
    this.units = units;
    this.steps = steps;
  }

  /** These words for the readers of one report, whose steps go by these names. */
  public Words about(StepNames names) {
    return new Words(language, units, names);
  }

  @Override
  public @Nullable String step(String id, int form) {
    return steps.name(id, language, form);
  }

  /** The measure of the pressure after a step: a need, a setting that is reached, or a reading. */
  public static Measure measureAfter(Link link, LinkState state) {
    if (link.free()) {
      return Measure.SETTING;
    }
    return link.part() instanceof Pump pump && pump.holds(state.outlet())
        ? Measure.ORDER
        : Measure.GAUGE;
  }

  /** A step's name as it heads a row or a picture. */
  public String step(String id) {
    return say("text.step", id);
  }

  /** The same, with its kind before an id that the user gave. */
  public String step(String id, Kind kind) {
    return (step(id, 0) == null ? say("kind." + kind.key()) + " " : "") + step(id);
  }

  /** A message as {@link #PLAIN} says it, with ordinary spaces only. */
  public static String plain(Message message) {
    return PLAIN.unspaced(message);
  }

  /** A message with ordinary spaces only. */
  public String unspaced(Message message) {
    return say(message).replace('\u00A0', ' ');
  }

  public Language language() {
    return language;
  }

  public Unit unit(Measure measure) {
    return units.unit(measure);
  }

  public boolean has(String key) {
    return language.texts().containsKey(key);
  }

  public String say(String key, Object... values) {
    return say(Message.of(key, values));
  }

  public String say(Message message) {
    return language.say(message, this);
  }

  @Override
  public String value(Message whole, Object value) {
    if (value instanceof Quantity quantity
        && quantity.measure() == Measure.PRESSURE
        && steps != StepNames.NONE) {
      Unit unit = unit(Measure.PRESSURE);
      return number(unit.fromSi(quantity.si()), GaugeDigits.of(whole, units))
          + "\u00A0"
          + unit.symbol();
    }
    if (value instanceof Quantity quantity) {
      return quantity.measure() == Measure.FLOW
          ? flow(quantity.si(), whole)
          : quantity(quantity.si(), quantity.measure());
    }
    if (value instanceof Amount amount) {
      return number(amount.value(), Digits.decimalsFor(amount.value(), 9))
          + "\u00A0"
          + amount.unit().symbol();
    }
    if (value instanceof LocalDate day) {
      return date(day);
    }
    return value instanceof Integer count ? number(count, 0) : value.toString();
  }

  /** With a decimal more where another flow of the sentence would read the same. */
  private String flow(double si, Message sentence) {
    String usual = quantity(si, Measure.FLOW);
    for (Object other : sentence.values()) {
      if (other instanceof Quantity quantity
          && quantity.measure() == Measure.FLOW
          && Math.abs(quantity.si() - si) > 1e-4 * si
          && quantity(quantity.si(), Measure.FLOW).equals(usual)) {
        Unit unit = unit(Measure.FLOW);
        return number(unit.fromSi(si), decimals(unit.fromSi(si), Measure.FLOW) + 1)
            + "\u00A0"
            + unit.symbol();
      }
    }
    return usual;
  }

  /** A figure with its unit, as in a sentence. Only a pressure keeps trailing zeros. */
  public String quantity(double si, Measure measure) {
    double value = measure == Measure.SETTING ? setting(si) : unit(measure).fromSi(si);
    int decimals = decimals(value, measure);
    if (measure.dimension() != Dimension.PRESSURE && Double.isFinite(value)) {
      decimals =
          Math.min(
              decimals,
              Digits.decimalsFor(
                  Math.round(value * Math.pow(10, decimals)) / Math.pow(10, decimals), 12));
    }
    if (unit(measure) == Unit.INCH && Math.abs(Math.IEEEremainder(value, 1.0 / 16)) < 1e-9) {
      // A tip of 1 1/8 in is not one of 1.13.
      decimals = Digits.decimalsFor(value, 4);
    }
    String symbol = unit(measure).symbol();
    return number(value, decimals)
        + (symbol.isEmpty() || symbol.equals("°") ? "" : "\u00A0")
        + symbol;
  }

  /**
   * The decimals for a value in the report's unit. A small flow, length or height earns one more.
   */
  public int decimals(double value, Measure measure) {
    if (measure == Measure.NUMBER) {
      return Digits.decimalsFor(value, 4);
    }
    if ((measure == Measure.GAUGE || measure == Measure.SETTING)
        && GaugeDigits.isSmall(unit(measure).toSi(value))) {
      return units.decimals(Measure.PRESSURE);
    }
    int decimals = units.decimals(measure);
    if (measure == Measure.ORDER) {
      boolean round = Math.abs(Math.IEEEremainder(value * Math.pow(10, decimals), 1)) < 1e-3;
      return round ? decimals : units.decimals(Measure.PRESSURE);
    }
    boolean small =
        (measure == Measure.FLOW || measure == Measure.LENGTH || measure == Measure.HEIGHT)
            && decimals == 0
            && Math.abs(value) < 10
            && Math.abs(value - Math.rint(value)) >= 0.05;
    return small ? 1 : decimals;
  }

  /** In the report's unit, rounded up unless it is over only by what a check takes for rounding. */
  private double setting(double si) {
    Unit unit = unit(Measure.SETTING);
    double step = Math.pow(10, -decimals(unit.fromSi(si), Measure.SETTING));
    return Amount.atLeast(si - 1e-5 * Math.abs(si), unit, step).value();
  }

  public String number(double value, int decimals) {
    return Digits.fixed(value, decimals, say("format.decimal"), say("format.group"))
        .replace('-', '−');
  }

  /** A table cell for a figure; empty where the figure is not a number. */
  public Cell cell(double si, Measure measure) {
    double value = unit(measure).fromSi(si);
    if (measure == Measure.SETTING && Double.isFinite(value)) {
      // A workbook holds the figure itself and cannot round it up, so it shows a digit more.
      return Cell.number(
          number(setting(si), decimals(value, measure)), value, units.decimals(Measure.PRESSURE));
    }
    return Double.isFinite(value) ? cell(value, decimals(value, measure)) : Cell.EMPTY;
  }

  /** A table cell for a value that is already in its unit. */
  public Cell cell(double value, int decimals) {
    return Cell.number(number(value, decimals), value, decimals);
  }

  /** A heading with its unit. */
  public String heading(String key, Measure measure, Object... values) {
    String symbol = unit(measure).symbol();
    return say(key, values) + (symbol.isEmpty() ? "" : " (" + symbol + ")");
  }

  /** A citation with the catalogue's own clauses in this language. Names and titles stay. */
  public String citation(String english) {
    return Arrays.stream(CLAUSE_EDGE.split(english, -1))
        .map(clause -> CLAUSE_KEYS.containsKey(clause) ? say(CLAUSE_KEYS.get(clause)) : clause)
        .collect(Collectors.joining());
  }

  /** A hydrant's class. Colours are translated, and any other name stays. */
  public String grade(String name) {
    return has("grade." + name) ? say("grade." + name) : name;
  }

  public String date(LocalDate date) {
    return DateTimeFormatter.ofPattern(say("format.date"), Locale.ROOT).format(date);
  }

  /** The verdict, in words and marked, so that it never rests on colour. */
  public Cell verdict(Verdict verdict) {
    return signed(verdict, say("status." + verdict.key()));
  }

  /** What a workbook shows in place of a verdict that an edit has outdated. */
  public Cell stale() {
    return signed(Verdict.NOT_PROVEN, say("status.stale"));
  }

  /** Other words with a verdict's sign and mark. */
  public Cell signed(Verdict verdict, String text) {
    return switch (verdict) {
      case PASS -> Cell.of("✓ " + text).marked(Cell.Mark.PASS);
      case NOT_PROVEN -> Cell.of(Cell.QUERY + " " + text).marked(Cell.Mark.DOUBT);
      case FAIL, INFEASIBLE -> Cell.of(Cell.CROSS + " " + text).marked(Cell.Mark.FAIL);
    };
  }

  /** What a step is, such as "2 × Hose W75" or "Smooth-bore nozzle 12 mm". */
  public String describe(Link link) {
    return (link.count() > 1 ? link.count() + " × " : "") + describeOne(link);
  }

  /** As {@link #describe}, for one of a step that stands for several. */
  public String describeOne(Link link) {
    String type = link.label().type();
    String plain = "type." + link.kind().key() + "." + type;
    String name =
        has(plain) ? say(plain) : withKind(link.kind(), type.equals("custom") ? "" : type);
    Part part = link.part();

    return switch (part.role()) {
      case HOSE ->
          type.equals("custom")
              ? name + " " + quantity(((Hose) part).type().diameter(), Measure.BORE)
              : name;
      case BREAK_TANK -> withSize(name, ((BreakTank) part).volume(), Measure.VOLUME);
      case LIMITER -> name + " " + quantity(((Limiter) part).setting(), Measure.PRESSURE);
      case NOZZLE -> withSize(name, ((Nozzle) part).tip(), Measure.BORE);
      case RESTRICTION, INDUCTOR, PUMP, RELAY, FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE, DEMAND ->
          name;
    };
  }

  /** A type called "hose-1938" does not say twice that it is a hose. */
  private String withKind(Kind kind, String type) {
    String word = say("kind." + kind.key());
    String own = type;
    for (String said : List.of(word, kind.key())) {
      if (type.length() > said.length() + 1
          && type.regionMatches(true, 0, said, 0, said.length())
          && " -_".indexOf(type.charAt(said.length())) >= 0) {
        own = type.substring(said.length() + 1).replaceFirst("(?<=\\d) (?=\\d)", ", ");
      }
    }
    return (word + " " + own).strip();
  }

  /** As {@link #describe}, without what the step's name says already. */
  public String detail(Link link) {
    String what = describeOne(link);
    String name = step(link.id(), 0);
    String kind = say("kind." + link.kind().key());
    if (name != null
        && (what + " ").startsWith(kind + " ")
        && (what.length() == kind.length()
            || !Character.isLowerCase(what.charAt(kind.length() + 1)))) {
      what = what.substring(kind.length()).strip();
    } else if (name != null && name.regionMatches(true, 0, what + "\u00A0", 0, what.length() + 1)) {
      what = "";
    }
    return ((link.count() > 1 ? link.count() + " × " : "") + what).strip();
  }

  private String withSize(String name, OptionalDouble size, Measure measure) {
    return size.isPresent() ? name + " " + quantity(size.getAsDouble(), measure) : name;
  }
}
