package org.hoseplan.report.trial;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hoseplan.assessment.trial.FrictionFit;
import org.hoseplan.assessment.trial.Trial;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.FlowTests;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.Template;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The report on a trial: the hoses ranked, then each one's runs. */
public final class TrialReport {
  private static final int MOST_CURVES = 7;

  private final Trial trial;
  private final Words words;
  private final TrialText text;
  private final double per;

  private TrialReport(Trial trial, Words words) {
    this.trial = trial;
    this.words = words;
    text = new TrialText(trial, words);
    per = Coefficient.per(words);
  }

  public static Report of(
      String title, Trial trial, Words words, Template template, LocalDate date) {
    TrialReport report = new TrialReport(trial, words);
    String summary = words.say("sheet.summary");
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(
                    words.say("topic.answer"), summary, report.answer(), Section.Medium.BOTH)));
    if (!trial.notices().isEmpty()) {
      sections.add(
          new Section(
              words.say("topic.notices"),
              summary,
              Block.items(words, trial.notices()),
              Section.Medium.BOTH));
    }
    trial
        .fits()
        .forEach(
            fit ->
                sections.add(
                    new Section(
                        fit.tests().hose(),
                        fit.tests().hose(),
                        report.runs(fit),
                        Section.Medium.BOTH)));
    return new Report(title, words.say("heading.fit"), "", date, words, template, sections);
  }

  private List<Block> answer() {
    List<FrictionFit> fits = trial.fits();
    double least = fits.get(0).resistance();
    Coefficient own = text.coefficients.get(0);
    TableBuilder ranking =
        new TableBuilder(words)
            .text("kind.hose")
            .figure("col.rank", Measure.COUNT)
            .figure("col.bore", Measure.BORE)
            .figure("fit.runs", Measure.COUNT)
            .column(own.name(), true, Measure.NUMBER)
            .figure("fit.low", Measure.NUMBER)
            .ifUsed()
            .figure("fit.high", Measure.NUMBER)
            .ifUsed()
            .figure("col.from_best", Measure.SHARE)
            .ifUsed();
    TableBuilder others = new TableBuilder(words).text("kind.hose");
    text.coefficients.stream()
        .skip(1)
        .forEach(each -> others.column(each.name(), true, Measure.NUMBER));
    others.column("λ", true, Measure.NUMBER);
    List<List<FrictionFit>> sizes = trial.bySize();
    for (FrictionFit fit : sizes.stream().flatMap(List::stream).toList()) {
      List<FrictionFit> size =
          sizes.stream().filter(each -> each.contains(fit)).findFirst().orElseThrow();
      ranking.row(
          fit.doubtful()
              ? words.signed(Verdict.NOT_PROVEN, fit.tests().hose())
              : fit.tests().hose(),
          size.indexOf(fit) + 1,
          fit.tests().diameter(),
          fit.tests().runs().size(),
          own.cell(words, fit.resistance(), least).marked(Cell.Mark.BOLD),
          own.cell(words, fit.low(), least),
          own.cell(words, fit.high(), least),
          fit.resistance() / size.get(0).resistance() - 1);
      others.row(
          Stream.of(
                  Stream.of(fit.tests().hose()),
                  text.coefficients.stream()
                      .skip(1)
                      .map(each -> each.cell(words, fit.resistance(), least)),
                  Stream.of(words.cell(fit.lambda(), 4)))
              .flatMap(cells -> cells)
              .toArray());
    }
    List<Block> blocks = new ArrayList<>(ranking.build());
    blocks.addAll(Block.items(words, text.differences()));
    fits.forEach(
        fit ->
            blocks.addAll(
                Block.items(
                    words,
                    text.warnings(fit).stream()
                        .map(warning -> Message.of("text.about", fit.tests().hose(), warning))
                        .toList())));
    blocks.add(
        Block.note(
            words.say("fit.key_range") + (sizes.size() > 1 ? " " + words.say("fit.by_size") : "")));
    if (fits.size() > 1) {
      LineChart curves = new LineChart(words, Measure.FLOW, Measure.PRESSURE);
      fits.stream()
          .limit(MOST_CURVES)
          .forEach(
              fit ->
                  curves.curve(
                      fit.tests().hose(),
                      fit.tests().leastFlow(),
                      fit.tests().mostFlow(),
                      12,
                      flow -> per * fit.lossPerMetre(flow)));
      blocks.addAll(
          curves.build(words.say("fit.curves", Measure.LENGTH.of(per)), "col.flow", "col.loss"));
    }
    blocks.add(new Block.Subheading(words.say("fit.other_terms")));
    blocks.addAll(others.build());
    blocks.add(Block.note(words.say("fit.key_terms")));
    return blocks;
  }

  private List<Block> runs(FrictionFit fit) {
    FlowTests tests = fit.tests();
    HoseType reference = tests.reference();
    DoubleUnaryOperator catalogue =
        flow -> reference == null ? Double.NaN : reference.friction().at(flow).value();
    List<Block> blocks = new ArrayList<>(List.of(Block.body(words.say(text.result(fit)))));
    blocks.addAll(Block.items(words, text.limits(fit)));
    TableBuilder table =
        new TableBuilder(words)
            .text("fit.row")
            .figure("col.flow", Measure.FLOW)
            .figure("col.length", Measure.LENGTH)
            .figure("col.inlet", Measure.PRESSURE)
            .figure("col.outlet", Measure.PRESSURE)
            .figure(
                tests.offsets().isEmpty() ? "fit.for_height" : "fit.for_offset", Measure.PRESSURE)
            .ifUsed()
            .figure("col.loss", Measure.PRESSURE)
            .figure("col.fitted", Measure.PRESSURE)
            .figure("col.residual", Measure.PRESSURE)
            .figure("col.residual", Measure.SHARE)
            .figure("col.catalogue", Measure.PRESSURE)
            .ifUsed();
    double widest = 1.15 * tests.mostFlow();
    LineChart curve =
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(words.say("col.fitted"), 0, widest, 20, flow -> per * fit.lossPerMetre(flow))
            .curve(
                words.say("col.catalogue") + " " + tests.referenceName(),
                0,
                widest,
                20,
                flow -> per * catalogue.applyAsDouble(flow))
            .points(words.say("col.measured"));
    LineChart residuals =
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(words.say("col.fitted"), 0, widest, 1, flow -> 0)
            .points(words.say("col.residual"));
    Optional<FlowTests.Run> outlier = fit.outlier();
    for (FlowTests.Run run : tests.runs()) {
      double residual = run.loss() - fit.fitted(run);
      Cell loss = words.cell(run.loss(), Measure.PRESSURE);
      table.row(
          Integer.toString(run.row()),
          run.flow(),
          run.length(),
          run.inlet(),
          run.outlet(),
          run.correction(),
          outlier.equals(Optional.of(run)) ? loss.marked(Cell.Mark.DOUBT) : loss,
          fit.fitted(run),
          residual,
          residual / fit.fitted(run),
          run.length() * catalogue.applyAsDouble(run.flow()));
      curve.add(run.flow(), per * run.loss() / run.length());
      // Noise of the arithmetic would be blown up to fill the chart.
      residuals.add(run.flow(), Math.rint(residual));
    }
    blocks.addAll(table.build());
    blocks.addAll(
        curve.build(
            words.say("text.loss_per", tests.hose(), Measure.LENGTH.of(per)),
            "col.flow",
            "col.loss"));
    blocks.addAll(residuals.build(words.say("chart.residuals"), "col.flow", "col.residual"));
    return Block.kept(blocks);
  }
}
