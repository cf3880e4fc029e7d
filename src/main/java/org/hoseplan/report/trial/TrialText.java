package org.hoseplan.report.trial;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.assessment.trial.FrictionFit;
import org.hoseplan.assessment.trial.Trial;
import org.hoseplan.model.FlowTests;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;

/** What a trial shows, in sentences, for its report and for the console. */
public final class TrialText {
  /** Of more hoses than this, only neighbours in the ranking are held against each other. */
  private static final int ALL_PAIRS = 4;

  /** An exponent further than this from 2 is worth a word. */
  private static final double OFF_SQUARE = 0.4;

  private final Trial trial;
  private final Words words;
  final List<Coefficient> coefficients;

  public TrialText(Trial trial, Words words) {
    this.trial = trial;
    this.words = words;
    coefficients = Coefficient.all(words, trial.usualFlow(words.unit(Measure.FLOW).american()));
  }

  private String figure(Coefficient coefficient, double resistance, FrictionFit fit) {
    return coefficient.cell(words, resistance, fit.resistance()).text();
  }

  private Message stated(Coefficient coefficient, double resistance, FrictionFit fit) {
    String figure = figure(coefficient, resistance, fit);
    return Message.plain(
        coefficient.name().contains(" ")
            ? figure + "\u00A0" + coefficient.name()
            : coefficient.name() + " = " + figure);
  }

  /** One hose's coefficient with its range, and the catalogue's beside it. */
  public Message result(FrictionFit fit) {
    Coefficient own = coefficients.get(0);
    Message stated = stated(own, fit.resistance(), fit);
    Message found =
        fit.spread().isEmpty()
            ? Message.of("fit.one_run", stated)
            : Message.of(
                "fit.result",
                stated,
                figure(own, fit.low(), fit),
                figure(own, fit.high(), fit),
                fit.tests().runs().size());
    HoseType reference = fit.tests().reference();
    if (reference == null) {
      return found;
    }
    double flow = trial.usualFlow(words.unit(Measure.FLOW).american());
    return Message.of(
        "fit.against",
        found,
        fit.tests().referenceName(),
        stated(own, reference.friction().at(flow).value() / (flow * flow), fit));
  }

  /** Which differences the trial shows, and which lie within its scatter. */
  public List<Message> differences() {
    List<Message> said = new ArrayList<>();
    for (List<FrictionFit> fits : trial.bySize()) {
      for (int i = 0; i < fits.size(); i++) {
        for (int j = i + 1;
            j < (fits.size() <= ALL_PAIRS ? fits.size() : Math.min(fits.size(), i + 2));
            j++) {
          FrictionFit less = fits.get(i);
          FrictionFit more = fits.get(j);
          said.add(
              Message.of(
                  difference(less, more),
                  less.tests().hose(),
                  more.tests().hose(),
                  Measure.SHARE.of(1 - less.resistance() / more.resistance())));
        }
      }
    }
    if (trial.bySize().stream().anyMatch(fits -> !new Trial(fits, List.of()).overlaps())) {
      said.add(Message.of("fit.apart"));
    }
    return said;
  }

  private static String difference(FrictionFit less, FrictionFit more) {
    if (less.spread().isEmpty() || more.spread().isEmpty()) {
      return "fit.untold";
    }
    if (less.doubtful() || more.doubtful()) {
      return "fit.unsound";
    }
    return !less.differsFrom(more)
        ? "fit.within"
        : less.offsetExplains(more) ? "fit.uneven" : "fit.shown";
  }

  /** What is odd about one hose's runs. */
  public List<Message> warnings(FrictionFit fit) {
    List<Message> said = new ArrayList<>();
    fit.outlier()
        .ifPresent(
            run -> {
              FrictionFit others = FrictionFit.of(fit.tests().without(run));
              said.add(
                  Message.of(
                      "fit.outlier",
                      Integer.toString(run.row()),
                      Measure.FLOW.of(run.flow()),
                      Measure.PRESSURE.of(run.loss()),
                      Measure.PRESSURE.of(others.fitted(run)),
                      stated(coefficients.get(0), others.resistance(), fit)));
            });
    if (said.isEmpty() && Math.abs(fit.exponent().orElse(2) - 2) > OFF_SQUARE) {
      said.add(
          Message.of(
              fit.tests().offsets().isEmpty() ? "fit.exponent_unchecked" : "fit.exponent_off",
              exponent(fit)));
    }
    if (fit.doubtful()) {
      said.add(Message.of("fit.doubtful"));
    }
    return said;
  }

  /** How far one hose's fit reaches. */
  List<Message> limits(FrictionFit fit) {
    List<Message> said = new ArrayList<>(warnings(fit));
    FlowTests tests = fit.tests();
    if (said.isEmpty()) {
      said.add(
          fit.exponent().isEmpty()
              ? Message.of("fit.narrow")
              : Message.of("fit.exponent", exponent(fit)));
    }
    said.add(
        Message.of(
            "fit.range", Measure.FLOW.of(tests.leastFlow()), Measure.FLOW.of(tests.mostFlow())));
    if (!tests.offsets().isEmpty()) {
      said.add(
          Double.isNaN(tests.offset())
              ? Message.of("fit.offsets")
              : Message.of("fit.offset", Measure.PRESSURE.of(tests.offset())));
    }
    return said;
  }

  private static Quantity exponent(FrictionFit fit) {
    return Measure.NUMBER.of(Math.round(100 * fit.exponent().orElseThrow()) / 100.0);
  }
}
