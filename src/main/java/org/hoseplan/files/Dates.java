package org.hoseplan.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.units.Message;

/** Reads dates as Poles, Germans and Americans write them. */
public final class Dates {
  private static final String TIME = "(?:[ T,]+\\d{1,2}:\\d\\d.*| ?r\\.?| roku)?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-./ ]?(\\d{1,2})[-./ ]?(\\d{1,2})" + TIME);
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-./]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)" + TIME);
  private static final Pattern DAY_FIRST =
      Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[-. ]+(\\p{L}+)[-., ]+(\\d{4}|\\d\\d)" + TIME);
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(?:\\p{L}+, )?(\\p{L}+)\\.? (\\d{1,2})(?:st|nd|rd|th)?,? (\\d{4})" + TIME);

  /** The first three letters of each month in the three languages, and its Roman numeral. */
  private static final List<String> MONTHS =
      List.of(
          "jan sty i",
          "feb lut ii",
          "mar mrz iii",
          "apr kwi iv",
          "may maj mai v",
          "jun cze vi",
          "jul lip vii",
          "aug sie viii",
          "sep wrz ix",
          "oct paz okt x",
          "nov lis xi",
          "dec gru dez xii");

  private Dates() {}

  /**
   * Reads a date.
   *
   * @param american whether 5/4/2026 is known to put the month first
   */
  public static LocalDate parse(Node.Scalar value, boolean american) throws InputException {
    String text = value.text();
    if (text.matches("[3-6]\\d{4}")) {
      // A spreadsheet's count of days, left where a date lost its format.
      return LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(text));
    }
    try {
      Matcher date = YEAR_FIRST.matcher(text);
      if (date.matches() && text.length() >= 8) {
        return of(date.group(1), number(date, 2), number(date, 3));
      }
      date = YEAR_LAST.matcher(text);
      if (date.matches()) {
        return yearLast(date, value, american);
      }
      date = DAY_FIRST.matcher(text);
      if (date.matches()) {
        return of(date.group(3), month(date.group(2)), number(date, 1));
      }
      date = MONTH_FIRST.matcher(text);
      if (date.matches()) {
        return of(date.group(3), month(date.group(1)), number(date, 2));
      }
    } catch (DateTimeException e) {
      throw new InputException(value.place(), Message.of("date.no_such_day", text));
    }
    throw new InputException(value.place(), Message.of("date.unreadable", text));
  }

  /**
   * For the values of one column: what rewrites a doubtful date such as 5/4/2026 as 2026-05-04,
   * where the column's other dates show whether the month or the day comes first.
   */
  public static UnaryOperator<String> settler(Stream<String> column) {
    List<Matcher> dates =
        column
            .filter(text -> text.length() >= 6 && text.length() <= 10)
            .map(YEAR_LAST::matcher)
            .filter(Matcher::matches)
            .toList();
    boolean dayFirst = dates.stream().anyMatch(date -> number(date, 1) > 12);
    boolean monthFirst = dates.stream().anyMatch(date -> number(date, 3) > 12);
    return dayFirst == monthFirst
        ? text -> text
        : text -> {
          Matcher date = YEAR_LAST.matcher(text);
          boolean doubtful =
              date.matches()
                  && !date.group(2).equals(".")
                  && date.group(4).length() == 4
                  && number(date, 1) <= 12
                  && number(date, 3) <= 12;
          return doubtful
              ? String.format(
                  Locale.ROOT,
                  "%s-%02d-%02d",
                  date.group(4),
                  number(date, monthFirst ? 1 : 3),
                  number(date, monthFirst ? 3 : 1))
              : text;
        };
  }

  private static LocalDate yearLast(Matcher date, Node.Scalar value, boolean american)
      throws InputException {
    int first = number(date, 1);
    int second = number(date, 3);
    String year = date.group(4);
    if (date.group(2).equals(".") || first > 12) {
      return of(year, second, first);
    }
    if (second > 12 || first == second || american) {
      return of(year, first, second);
    }
    throw new InputException(
        value.place(),
        Message.of(
            "date.ambiguous", value.text(), of(year, first, second), of(year, second, first)));
  }

  private static int month(String name) {
    String folded = Names.fold(name);
    String start =
        folded.equals("viii") ? folded : folded.substring(0, Math.min(3, folded.length()));
    return IntStream.range(0, 12)
            .filter(i -> List.of(MONTHS.get(i).split(" ", -1)).contains(start))
            .findFirst()
            .orElse(-1)
        + 1;
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }

  private static LocalDate of(String year, int month, int day) {
    int number = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
    if (number < 1900 || number > 2200) {
      throw new DateTimeException(year);
    }
    return LocalDate.of(number, month, day);
  }
}
