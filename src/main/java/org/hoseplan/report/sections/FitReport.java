package org.hoseplan.report.sections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hoseplan.assessment.FrictionFit;
import org.hoseplan.model.FlowTests;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.report.Block;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Template;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** The report on fitted flow tests, and the catalogue entries that come of them. */
public final class FitReport {
  /** Losses are stated for this many metres of hose. */
  private static final double PER = 100;

  private FitReport() {}

  public static Report of(
      String title,
      List<FrictionFit> fits,
      List<Message> notices,
      Words words,
      Template template,
      LocalDate date) {
    List<Section> sections = new ArrayList<>();
    for (FrictionFit fit : fits) {
      sections.add(
          new Section(
              fit.tests().hose(), fit.tests().hose(), blocks(fit, words), Section.Medium.BOTH));
    }
    if (!notices.isEmpty()) {
      sections.add(
          new Section(
              words.say("topic.notices"),
              words.say("topic.notices"),
              notices.stream().map(notice -> Block.item(words.say(notice))).toList(),
              Section.Medium.BOTH));
    }
    return new Report(title, words.say("heading.fit"), "", date, words, template, sections);
  }

  private static List<Block> blocks(FrictionFit fit, Words words) {
    FlowTests tests = fit.tests();
    HoseType reference = tests.reference();
    DoubleUnaryOperator catalogue =
        flow -> reference == null ? Double.NaN : PER * reference.friction().at(flow).value();
    List<Block> blocks = new ArrayList<>(List.of(Block.body(words.say(result(fit)))));
    doubts(fit).forEach(doubt -> blocks.add(Block.item(words.say(doubt))));
    TableBuilder table =
        new TableBuilder(words)
            .figure("col.test", Measure.COUNT)
            .figure("col.flow", Measure.FLOW)
            .figure("col.measured", Measure.PRESSURE)
            .figure("col.fitted", Measure.PRESSURE)
            .figure("col.residual", Measure.PRESSURE)
            .figure("col.residual", Measure.SHARE)
            .figure("col.catalogue", Measure.PRESSURE)
            .ifUsed()
            .figure("col.from_catalogue", Measure.SHARE)
            .ifUsed();
    double widest = 1.15 * tests.mostFlow();
    LineChart curve =
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(words.say("col.fitted"), 0, widest, 20, flow -> PER * fit.lossPerMetre(flow))
            .curve(
                words.say("col.catalogue") + " " + tests.referenceName(), 0, widest, 20, catalogue)
            .points(words.say("col.measured"));
    LineChart residuals =
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(words.say("col.fitted"), 0, widest, 1, flow -> 0)
            .points(words.say("col.residual"));
    for (int n = 0; n < tests.perMetre().size(); n++) {
      double flow = tests.perMetre().get(n).flow();
      double measured = PER * tests.perMetre().get(n).pressure();
      double fitted = PER * fit.lossPerMetre(flow);
      table.row(
          n + 1,
          flow,
          measured,
          fitted,
          measured - fitted,
          measured / fitted - 1,
          catalogue.applyAsDouble(flow),
          fitted / catalogue.applyAsDouble(flow) - 1);
      curve.add(flow, measured);
      residuals.add(flow, measured - fitted);
    }
    blocks.addAll(table.build());
    String lossPer = words.say("text.loss_per", tests.hose(), Measure.LENGTH.of(PER));
    blocks.add(Block.note(lossPer + "."));
    blocks.addAll(curve.build(lossPer, "col.flow", "col.loss"));
    blocks.addAll(residuals.build(words.say("chart.residuals"), "col.flow", "col.residual"));
    return blocks;
  }

  /** The fit in one sentence, at the greatest flow tested. */
  public static Message result(FrictionFit fit) {
    FlowTests tests = fit.tests();
    double flow = tests.mostFlow();
    Message own =
        Message.of(
            "fit.result",
            Measure.PRESSURE.of(PER * fit.lossPerMetre(flow)),
            Measure.LENGTH.of(PER),
            Measure.FLOW.of(flow),
            Measure.NUMBER.of(fit.lambda()),
            Measure.BORE.of(tests.diameter()),
            tests.perMetre().size());
    HoseType reference = tests.reference();
    return reference == null
        ? own
        : Message.of(
            "fit.against",
            own,
            tests.referenceName(),
            Measure.PRESSURE.of(PER * reference.friction().at(flow).value()));
  }

  private static List<Message> doubts(FrictionFit fit) {
    List<Message> doubts =
        new ArrayList<>(
            List.of(
                Message.of(
                    "fit.range",
                    Measure.FLOW.of(fit.tests().leastFlow()),
                    Measure.FLOW.of(fit.tests().mostFlow()))));
    if (!Double.isNaN(fit.uncertainty())) {
      doubts.add(Message.of("fit.uncertainty", Measure.SHARE.of(fit.uncertainty())));
    }
    doubts.add(
        Double.isNaN(fit.exponent())
            ? Message.of("fit.narrow")
            : Message.of(
                Math.abs(fit.exponent() - 2) > 0.4 ? "fit.exponent_off" : "fit.exponent",
                Measure.NUMBER.of(Math.round(100 * fit.exponent()) / 100.0)));
    return doubts;
  }

  /** A file for 'include', with a type for each hose. */
  public static String catalogue(List<FrictionFit> fits, String table) {
    StringBuilder yaml =
        new StringBuilder(
            "# Hoses fitted to flow tests. List this file under 'include' in a scenario.\nformat: "
                + Scenario.FORMAT
                + "\nequipment:\n  hoses:\n");
    for (FrictionFit fit : fits) {
      FlowTests tests = fit.tests();
      double flow = Unit.LPM.toSi(Math.max(1, Math.rint(Unit.LPM.fromSi(tests.mostFlow()))));
      yaml.append("    ")
          .append(quoted(tests.hose().equalsIgnoreCase("custom") ? "custom-fitted" : tests.hose()))
          .append(":\n      diameter: ")
          .append(plain(Unit.MM.fromSi(tests.diameter())))
          .append(" mm\n");
      // A rating is taken over only from a hose that the user named as the same kind.
      HoseType same = tests.sameKind() ? tests.reference() : null;
      String origin = "  # as the catalogue's " + tests.referenceName() + "; check it\n";
      yaml.append(
          same != null && same.section().isPresent()
              ? "      section: " + plain(same.section().getAsDouble()) + " m" + origin
              : "      # section: 20 m  # add it for 'sections' and relays\n");
      yaml.append(
          same != null && same.maxPressure().isPresent()
              ? "      max_pressure: "
                  + plain(Unit.BAR.fromSi(same.maxPressure().getAsDouble()))
                  + " bar"
                  + origin
              : "      # max_pressure: 15 bar  # add it from the hose's marking, to have it"
                  + " checked\n");
      yaml.append("      friction: {law: point, loss: ")
          .append(plain(Unit.BAR.fromSi(PER * fit.lossPerMetre(flow))))
          .append(" bar, per: 100 m, at: ")
          .append(plain(Unit.LPM.fromSi(flow)))
          .append(" l/min}\n");
      yaml.append("      source: ")
          .append(
              quoted(
                  "own flow tests in "
                      + table
                      + " ("
                      + tests.perMetre().size()
                      + ", from "
                      + Math.round(Unit.LPM.fromSi(tests.leastFlow()))
                      + " to "
                      + Math.round(Unit.LPM.fromSi(flow))
                      + " l/min)"))
          .append('\n');
    }
    return yaml.toString();
  }

  private static String plain(double value) {
    return Digits.unmistakable(value, 5);
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''").replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
