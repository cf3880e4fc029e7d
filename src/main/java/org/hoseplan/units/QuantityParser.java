package org.hoseplan.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads quantities as people type them: "1,5 bar", "1 200 m", "1¾"", "2 min 30 s". */
public final class QuantityParser {
  private static final int LONGEST = 80;
  private static final Pattern PARTS =
      Pattern.compile("([-+]?) ?([.,]?\\d(?:[\\d.,/]|[ '-]+(?=\\d)|[eE][-+]?(?=\\d))*) *(.*)");
  private static final Pattern MINUTES_SECONDS = Pattern.compile("(?i)(\\d+) ?min ?(\\d+) ?s");

  /** Words that only say that a number is a count. */
  private static final Set<String> PIECES = Set.of("x", "×", "pcs", "szt", "stk", "stück");

  private QuantityParser() {}

  /** A value in SI, with what its reader should be told about how it was understood. */
  public record Reading(double si, List<Message> notices) {}

  /** Reads a quantity. The file's decimal mark, where known, settles "1.200". */
  public static Reading parse(String typed, Measure measure, DecimalMark fileMark)
      throws QuantityException {
    Matcher parts = parts(typed);
    Numeral numeral = parts == null ? null : Numeral.parse(parts.group(2));
    if (parts == null || numeral == null) {
      throw new QuantityException(Message.of("number.unreadable", typed, example("12.5", measure)));
    }
    Matcher clock = MINUTES_SECONDS.matcher(parts.group());
    if (measure == Measure.TIME && clock.matches()) {
      return new Reading(
          Double.parseDouble(clock.group(1)) * 60 + Double.parseDouble(clock.group(2)), List.of());
    }
    if (measure == Measure.SHARE
        && parts.group(3).isEmpty()
        && parts.group(1).isEmpty()
        && numeral.asDecimal() < 1) {
      return new Reading(
          numeral.asDecimal(),
          List.of(Message.of("notice.share", typed, measure.of(numeral.asDecimal()))));
    }
    Unit unit = unit(typed, parts.group(3), measure);
    List<Message> notices = new ArrayList<>();
    if (unit == Unit.AT && Unit.fold(parts.group(3)).equals("atm")) {
      notices.add(Message.of("notice.atm"));
    }
    boolean thousands = isThousands(typed, numeral, unit, measure, fileMark);
    if (thousands && !unit.american()) {
      notices.add(
          Message.of(
              "notice.thousands",
              typed,
              Digits.significant(numeral.asThousands(), 9) + " " + unit.symbol()));
    }
    if (!thousands
        && fileMark != DecimalMark.UNKNOWN
        && numeral.mark() == fileMark
        && measure.plausible(unit.toSi(numeral.asThousands()))) {
      notices.add(Message.of("notice.decimal", fileMark == DecimalMark.POINT ? "1.200" : "1,200"));
    }
    double value = thousands ? numeral.asThousands() : numeral.asDecimal();
    return new Reading(
        unit.toSi(parts.group(1).equals("-") ? 0 - value : value), List.copyOf(notices));
  }

  /** The unit that a quantity is written in: ONE for a bare number, null for any other text. */
  public static @Nullable Unit unitOf(String typed) {
    Matcher parts = parts(typed);
    if (parts == null || Numeral.parse(parts.group(2)) == null) {
      return null;
    }
    return parts.group(3).isEmpty() ? Unit.ONE : Unit.named(parts.group(3));
  }

  static @Nullable String numberOf(String typed) {
    Matcher parts = parts(typed);
    return parts == null || unitOf(typed) == null ? null : parts.group(2);
  }

  private static @Nullable Matcher parts(String typed) {
    if (typed.length() > LONGEST) {
      return null;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      switch (c) {
        case '−', '–', '—', '‑', '‐' -> plain.append('-');
        case '“', '”', '„', '″' -> plain.append('"');
        case '‘', '’', '′' -> plain.append('\'');
        case '⁄' -> plain.append('/');
        case '¼', '½', '¾', '⅛', '⅜', '⅝', '⅞' ->
            plain
                .append(' ')
                .append(
                    Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                        .replace('⁄', '/'));
        default -> plain.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    Matcher parts = PARTS.matcher(plain.toString().strip());
    return parts.matches() ? parts : null;
  }

  private static Unit unit(String typed, String spelling, Measure measure)
      throws QuantityException {
    if (measure.dimension() == Dimension.NONE) {
      if (!spelling.isEmpty()
          && !(measure == Measure.COUNT && PIECES.contains(Unit.fold(spelling)))) {
        throw new QuantityException(Message.of("number.not_plain", typed, spelling));
      }
      return Unit.ONE;
    }
    if (spelling.isEmpty()) {
      throw new QuantityException(Message.of("number.no_unit", typed, example(typed, measure)));
    }
    Unit unit = Unit.named(spelling);
    if (unit == null || unit.dimension() != measure.dimension()) {
      String known =
          Arrays.stream(Unit.values())
              .filter(u -> u.dimension() == measure.dimension())
              .map(Unit::symbol)
              .collect(Collectors.joining(", "));
      Message fault =
          unit == null
              ? Message.of("number.unknown_unit", spelling)
              : Message.of("number.other_unit", typed, unit.dimension().word());
      throw new QuantityException(
          Message.of("number.use_unit", fault, measure.dimension().word(), known));
    }
    return unit;
  }

  private static boolean isThousands(
      String typed, Numeral numeral, Unit unit, Measure measure, DecimalMark fileMark)
      throws QuantityException {
    if (numeral.mark() == DecimalMark.UNKNOWN || fileMark == DecimalMark.EXACT) {
      return false;
    }
    if (measure == Measure.PRICE) {
      // No price has three decimals.
      return true;
    }
    boolean thousands = measure.plausible(unit.toSi(numeral.asThousands()));
    boolean decimal = measure.plausible(unit.toSi(numeral.asDecimal()));
    if (fileMark != DecimalMark.UNKNOWN) {
      // A table's habit does not turn 1200 l/min into 1.2 without a word.
      if (numeral.mark() == fileMark && thousands && !decimal) {
        throw ambiguous(typed, numeral, unit);
      }
      return numeral.mark() != fileMark;
    }
    if (unit.american() || (unit == Unit.ONE && numeral.mark() == DecimalMark.POINT)) {
      return numeral.mark() == DecimalMark.COMMA;
    }
    if (thousands && decimal) {
      throw ambiguous(typed, numeral, unit);
    }
    return thousands;
  }

  private static QuantityException ambiguous(String typed, Numeral numeral, Unit unit) {
    String clear = Digits.unmistakable(numeral.asDecimal(), 9);
    return new QuantityException(
        Message.of(
            "number.ambiguous",
            typed,
            (clear + " " + unit.symbol()).strip(),
            (Digits.significant(numeral.asThousands(), 9) + " " + unit.symbol()).strip()));
  }

  private static Object example(String number, Measure measure) {
    String metric = "'" + (number + " " + measure.metric.symbol()).strip() + "'";
    return measure.metric == measure.american
        ? metric
        : Message.of("key.or", metric, "'" + number + " " + measure.american.symbol() + "'");
  }
}
