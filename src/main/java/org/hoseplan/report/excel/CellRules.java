package org.hoseplan.report.excel;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.report.Xml;
import org.hoseplan.units.Digits;

/** What a sheet lets a user type, and how its cells change their look after an edit. */
final class CellRules {
  /** Excel refuses a workbook with a longer message. */
  private static final int LONGEST_MESSAGE = 255;

  private final SheetPlan plan;
  private final Addresses addresses;
  private final Range.Gathered verdicts = new Range.Gathered();
  private final Range.Gathered results = new Range.Gathered();
  private final Map<String, Range.Gathered> validations = new LinkedHashMap<>();

  CellRules(SheetPlan plan, Addresses addresses) {
    this.plan = plan;
    this.addresses = addresses;
    // Other text is still taken, since a scenario may have rules of its own and states have many
    // words.
    plan.choices.forEach(
        choice -> validate(choice.cells(), "type=\"list\">" + formula(1, choice.range())));
  }

  /** Its colour must follow the verdict when an edit changes that. */
  void verdict(Range cells) {
    verdicts.add(cells);
  }

  /** A figure that follows from the inputs. */
  void result(Range cells) {
    results.add(cells);
  }

  void input(Range cells, Cell.Entry entry) {
    String kind = !entry.choices().isEmpty() ? "list" : entry.whole() ? "whole" : "decimal";
    validate(
        cells,
        ("type=\"" + kind + "\" " + refusal(entry.strict(), entry.hint()))
            + (entry.choices().isEmpty()
                ? formula(1, Digits.significant(entry.least(), 12))
                    + formula(2, Digits.significant(entry.most(), 12))
                : formula(1, entry.choices())));
  }

  private void validate(Range cells, String rule) {
    validations.computeIfAbsent(rule, key -> new Range.Gathered()).add(cells);
  }

  private static String refusal(boolean strict, String message) {
    return (strict ? "" : "errorStyle=\"warning\" ")
        + "showErrorMessage=\"1\" error=\""
        + Xml.escape(message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)))
        + "\">";
  }

  private String formula(int number, String formula) {
    String name = "formula" + number + ">";
    return "<" + name + Xml.escape(addresses.resolve(formula, plan.name)) + "</" + name;
  }

  String xml(Words words) {
    StringBuilder xml = new StringBuilder();
    if (!verdicts.isEmpty()) {
      String sign = "LEFT(" + verdicts.first() + ",1)=\"";
      xml.append("<conditionalFormatting sqref=\"" + verdicts.listed() + "\">")
          .append(condition(1, Styles.FAILING, sign + Cell.CROSS + "\""))
          .append(condition(2, Styles.DOUBTFUL, sign + Cell.QUERY + "\""))
          .append("</conditionalFormatting>");
    }
    if (!results.isEmpty()) {
      xml.append("<conditionalFormatting sqref=\"" + results.listed() + "\">")
          .append(condition(3, Styles.OUTDATED, Cell.STALE.substring(Cell.DEFINED.length()) + ">0"))
          .append("</conditionalFormatting>");
      validations.put(
          "type=\"custom\" " + refusal(false, words.say("edit.not_here")) + formula(1, "1=0"),
          results);
    }
    if (!validations.isEmpty()) {
      xml.append("<dataValidations count=\"" + validations.size() + "\">");
      validations.forEach(
          (rule, cells) ->
              xml.append("<dataValidation allowBlank=\"1\" sqref=\"" + cells.listed() + "\" ")
                  .append(rule)
                  .append("</dataValidation>"));
      xml.append("</dataValidations>");
    }
    return xml.toString();
  }

  private static String condition(int priority, int look, String formula) {
    return ("<cfRule type=\"expression\" dxfId=\"" + look + "\" priority=\"" + priority + "\">")
        + ("<formula>" + Xml.escape(formula) + "</formula></cfRule>");
  }
}
