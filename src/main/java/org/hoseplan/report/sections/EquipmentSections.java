package org.hoseplan.report.sections;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.hoseplan.assessment.Accessories;
import org.hoseplan.assessment.EquipmentList;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Stock;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.report.live.Logic;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** The hardware: what to bring, and the geometry of its hoses. */
final class EquipmentSections {
  private static final int MOST_BORES = 30;

  private EquipmentSections() {}

  static List<Block> equipment(Subject subject) {
    Policy policy = subject.scenario.policy();
    TableBuilder table =
        subject
            .table()
            .text("col.item")
            .figure("col.length", Measure.LENGTH)
            .ifUsed()
            .figure("col.in_use", Measure.COUNT)
            .ifUsed()
            .figure("col.reserve", Measure.COUNT)
            .ifUsed()
            .figure("col.total", Measure.COUNT)
            .ifUsed()
            .figure("col.owned", Measure.COUNT)
            .ifUsed()
            .figure("col.mass_in_use", Measure.MASS)
            .ifUsed()
            .figure("col.price_in_use", Measure.PRICE)
            .ifUsed();
    return subject.noted(
        subject.fill(
            table,
            system -> {
              for (EquipmentList.Item item :
                  EquipmentList.of(subject.asLaid(system).findings(), policy)) {
                String name = subject.words.describeOne(item.sample());
                if (item.count() == 0) {
                  table.row(name, item.length());
                  table.note(suctionLengths(subject.words, system.layout(), item));
                } else {
                  table.row(
                      item.sample().part() instanceof Hose hose
                          ? subject.words.say(
                              "text.sections_of",
                              name,
                              Measure.LENGTH.of(hose.type().section().orElseThrow()))
                          : name,
                      item.length() > 0 ? item.length() : Double.NaN,
                      item.count(),
                      item.reserve(),
                      item.count() + item.reserve(),
                      owned(policy.stock(), item.sample()),
                      item.total(HoseType.Merits::mass),
                      item.total(HoseType.Merits::price));
                }
              }
              accessories(table, Accessories.of(system.findings()));
              system
                  .findings()
                  .shuttles()
                  .forEach(
                      plan ->
                          plan.shuttle()
                              .fleet()
                              .forEach(
                                  tankers ->
                                      table.row(
                                          name(tankers), "", tankers.count(), 0, tankers.count())));
            }),
        "text.reserves",
        policy.pumpsPerSpare(),
        Measure.LENGTH.of(policy.hosePerSpare()));
  }

  private static Object owned(Stock stock, Link sample) {
    Integer count =
        sample.kind() == Kind.PUMP
            ? stock.pumps().get(sample.label().type())
            : sample.kind() == Kind.HOSE ? stock.sections().get(sample.label().type()) : null;
    return count == null ? "" : count;
  }

  private static void accessories(TableBuilder table, Accessories gear) {
    BiConsumer<String, Integer> row =
        (key, count) -> {
          if (count > 0) {
            table.row(Message.of(key), "", count, 0, count);
          }
        };
    row.accept("gear.strainer", gear.strainers());
    row.accept("gear.collector", gear.collectors());
    row.accept("gear.ramp", gear.ramps());
    row.accept("gear.tank_suction", gear.tankSuctions());
    row.accept("gear.fill_site", gear.fillSites());
  }

  /** Suction hose whose type has no section, in each of the lengths that vehicles carry. */
  private static String suctionLengths(Words words, Layout layout, EquipmentList.Item item) {
    if (item.sample().kind() != Kind.HOSE || !((Hose) item.sample().part()).type().rigid()) {
      return "";
    }
    List<Link> alike =
        layout.links().stream()
            .filter(
                link ->
                    link.kind() == Kind.HOSE
                        && words.describeOne(link).equals(words.describeOne(item.sample())))
            .toList();
    List<Amount> usual =
        words.unit(Measure.LENGTH).american()
            ? List.of(new Amount(10, Unit.FOOT))
            : List.of(new Amount(1.6, Unit.M), new Amount(2.5, Unit.M));
    return usual.stream()
        .map(
            each ->
                words.say(
                    "gear.lengths",
                    alike.stream()
                        .mapToInt(
                            link ->
                                link.count() * (int) Math.ceil(link.length() / each.si() - 1e-3))
                        .sum(),
                    each))
        .collect(Collectors.joining(" " + words.say("gear.or") + " "));
  }

  /** A figure that no formula follows, so an edit blanks it. */
  static Cell asIssued(Words words, LiveCells live, OptionalDouble si, Measure measure) {
    Cell cell = TableBuilder.cell(words, si, measure);
    return cell.numeric() && live.exists()
        ? cell.computed(
            Logic.when(
                live.at(LiveCells.Total.EDITED) + ">0",
                Logic.BLANK,
                LiveCells.number(cell.number())))
        : cell;
  }

  static List<Block> geometry(Subject subject) {
    Words words = subject.words;
    double per = words.unit(Measure.LENGTH).american() ? Unit.FOOT.toSi(100) : 100;
    TableBuilder table =
        subject
            .table()
            .text("kind.hose")
            .figure("col.bore", Measure.BORE)
            .figure("col.area", Measure.AREA)
            .figure("col.area_over_perimeter", Measure.BORE)
            .figure("col.water_per", Measure.VOLUME, Measure.LENGTH.of(per));
    Map<String, Double> bores = new HashMap<>();
    for (Layout layout : subject.layouts()) {
      for (Link link : layout.links()) {
        if (link.part() instanceof Hose hose) {
          bores.put(words.describeOne(link), hose.type().diameter());
        }
      }
    }
    bores.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(MOST_BORES)
        .forEach(
            hose ->
                table.row(
                    hose.getKey(),
                    hose.getValue(),
                    Water.area(hose.getValue()),
                    hose.getValue() / 4,
                    Water.area(hose.getValue()) * per));
    return subject.noted(table.build(), "text.geometry");
  }

  static Message name(Source.Tankers tankers) {
    Message sized = Message.of("text.tanker", Measure.VOLUME.of(tankers.volume()));
    return tankers.note().isEmpty() ? sized : Message.of("text.about", sized, tankers.note());
  }
}
