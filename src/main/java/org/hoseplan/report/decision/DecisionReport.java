package org.hoseplan.report.decision;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.decision.Decision;
import org.hoseplan.assessment.decision.Service;
import org.hoseplan.assessment.decision.SiteResult;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.request.Template;
import org.hoseplan.units.Measure;

/**
 * The page that a committee needs: standards ranked, a matrix of sites by standards, and how far
 * the order can be trusted.
 */
public final class DecisionReport {
  /** A page has room for so many standards side by side. */
  private static final int ACROSS = 4;

  private final Decision decision;
  private final Words words;
  private final Map<String, String> links;
  private final List<Integer> order;
  private final boolean unequal;

  private DecisionReport(Decision decision, Words words, Map<String, String> links) {
    this.decision = decision;
    this.words = words;
    this.links = links;
    order = decision.standing().order();
    unequal = decision.unequalFlows();
  }

  /**
   * Makes the report.
   *
   * @param links by a site's id, its own report, relative to this one
   * @param missing how many rows gave no report, and so are not counted
   */
  public static Report of(
      String title,
      Decision decision,
      Map<String, String> links,
      int missing,
      Words words,
      Template template,
      LocalDate date) {
    DecisionReport report = new DecisionReport(decision, words, links);
    String summary = words.say("sheet.summary");
    String matrix = words.say("choice.matrix");
    String all = words.say("choice.all");
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section("", summary, report.head(date), Section.Medium.BOTH),
                new Section("", summary, report.answer(missing), Section.Medium.BOTH),
                new Section(
                    words.say("choice.sureness"), summary, report.sureness(), Section.Medium.BOTH),
                new Section(matrix, matrix, report.matrices(), Section.Medium.PAGES),
                new Section(
                    matrix,
                    matrix,
                    List.of(report.matrix(report.order).table(Table.Use.FILTERING)),
                    Section.Medium.WORKBOOK),
                new Section(all, all, List.of(report.list()), Section.Medium.WORKBOOK),
                new Section(
                    words.say("topic.notices"), summary, report.notices(), Section.Medium.BOTH)));
    sections.removeIf(section -> section.blocks().isEmpty());
    String own = decision.shared(SiteResult.Papers::title);
    return new Report(
        own.isEmpty() ? title : own,
        words.say("heading.decision"),
        decision.shared(SiteResult.Papers::author),
        date,
        words,
        template,
        sections);
  }

  private List<Block> head(LocalDate date) {
    Block facts =
        Block.facts(
            List.of(
                Block.Fact.of(words, "fact.site", decision.shared(SiteResult.Papers::site)),
                Block.Fact.of(words, "fact.author", decision.shared(SiteResult.Papers::author)),
                Block.Fact.of(words, "fact.date", words.date(date)),
                Block.Fact.of(
                    words, "fact.reference", decision.shared(SiteResult.Papers::reference))));
    return Stream.concat(
            Stream.of(facts),
            decision
                .shared(SiteResult.Papers::notes)
                .lines()
                .filter(line -> !line.isBlank())
                .map(Block::note))
        .toList();
  }

  private List<Block> answer(int missing) {
    DecisionText text = new DecisionText(decision);
    List<Block> blocks =
        new ArrayList<>(
            List.of(new Block.Banner(Cell.of(words.say(text.headline())).marked(Cell.Mark.BOLD))));
    if (missing > 0) {
      blocks.add(
          Block.body(
              words.signed(Verdict.NOT_PROVEN, words.say("choice.missing", missing)).text()));
    }
    text.cautions().forEach(caution -> blocks.add(Block.body(words.say(caution))));
    TableBuilder table =
        new TableBuilder(words)
            .text("choice.standard")
            .figure("choice.served", Measure.COUNT)
            .figure("choice.unproven", Measure.COUNT)
            .ifUsed()
            .figure("col.pumps", Measure.COUNT)
            .ifUsed()
            .text("col.sections")
            .ifUsed()
            .figure("col.mass", Measure.MASS)
            .ifUsed()
            .figure("col.price", Measure.PRICE)
            .ifUsed();
    for (int standard : order) {
      Map<Service.Stock, Integer> sections = decision.sections(standard);
      table.row(
          Cell.of(decision.name(standard)).marked(Cell.Mark.BOLD),
          decision.standing().served(standard),
          decision.having(standard, Verdict.NOT_PROVEN),
          decision.pumps(standard),
          listed(sections),
          Service.total(sections, HoseType.Merits::mass),
          Service.total(sections, HoseType.Merits::price));
    }
    blocks.addAll(table.build());
    blocks.add(
        Block.note(
            words.say("choice.key_stock")
                + " "
                + words.say(decision.byFlow() ? "choice.key_by_flow" : "choice.key_by_need")
                + (order.stream().anyMatch(standard -> decision.sections(standard).containsValue(0))
                    ? " " + words.say("choice.key_unknown")
                    : "")));
    blocks.addAll(Block.items(words, text.grounds()));
    return blocks;
  }

  private String listed(Map<Service.Stock, Integer> sections) {
    return sections.entrySet().stream()
        .map(
            entry ->
                (entry.getValue() == 0 ? "?" : words.number(entry.getValue(), 0))
                    + "\u00A0×\u00A0"
                    + entry.getKey().name())
        .collect(Collectors.joining(", "));
  }

  private List<Block> sureness() {
    DecisionText text = new DecisionText(decision);
    List<Block> blocks = new ArrayList<>(List.of(Block.body(words.say(text.survival()))));
    if (decision.tested()) {
      blocks.addAll(Block.items(words, text.risks()));
      TableBuilder served =
          new TableBuilder(words)
              .text("choice.standard")
              .figure("choice.served", Measure.COUNT)
              .figure("choice.fewest", Measure.COUNT)
              .figure("choice.most", Measure.COUNT);
      order.forEach(
          standard ->
              served.row(
                  decision.name(standard),
                  decision.standing().served(standard),
                  decision.servedAtEnds(standard).getMin(),
                  decision.servedAtEnds(standard).getMax()));
      blocks.addAll(served.build());
      blocks.add(
          Block.note(
              words.say(
                  "choice.key_ranges",
                  decision.hoses().stream()
                      .map(
                          hose ->
                              words.say(
                                  hose.spread().isPresent() ? "choice.measured" : "choice.assumed",
                                  hose.name(),
                                  Measure.SHARE.of(hose.share())))
                      .collect(Collectors.joining("; ")))));
    }
    return blocks;
  }

  private List<Block> notices() {
    return Block.items(
        words,
        decision.sites().stream().flatMap(site -> site.notices().stream()).distinct().toList());
  }

  private Cell site(SiteResult site) {
    return links.containsKey(site.id())
        ? Cell.of(site.id()).linked(Objects.requireNonNull(links.get(site.id())))
        : Cell.of(site.id());
  }

  /** A name says something only where the sites have their own. */
  private Function<SiteResult, String> names() {
    boolean own = decision.sites().stream().map(SiteResult::name).distinct().count() > 1;
    return site -> own && !site.name().equals(site.id()) ? site.name() : "";
  }

  private List<Block> matrices() {
    List<Block> blocks = new ArrayList<>();
    for (int first = 0; first < order.size(); first += ACROSS) {
      blocks.addAll(matrix(order.subList(first, Math.min(order.size(), first + ACROSS))).build());
    }
    blocks.add(
        Block.note(words.say(decision.byFlow() ? "choice.key_matrix_flow" : "choice.key_matrix")));
    return blocks;
  }

  private TableBuilder matrix(List<Integer> standards) {
    TableBuilder table = new TableBuilder(words).text("fact.site").text("choice.name").ifUsed();
    standards.forEach(standard -> table.column(decision.name(standard), false, Measure.NUMBER));
    table.text("choice.decides").ifUsed();
    Function<SiteResult, String> name = names();
    for (SiteResult site : decision.sites()) {
      table.row(
          Stream.of(
                  Stream.of(site(site), name.apply(site)),
                  standards.stream()
                      .map(
                          standard ->
                              cell(site.entries().get(standard).service(), standards.size() > 2)),
                  Stream.of(site.decides() ? "◆" : ""))
              .flatMap(cells -> cells)
              .toArray());
    }
    return table;
  }

  private Cell cell(Service service, boolean narrow) {
    Cell verdict = words.verdict(service.verdict());
    Service.Figures figures = service.figures();
    if (figures == null) {
      return verdict;
    }
    String figure =
        decision.byFlow()
            ? words.say(
                "choice.flow_at", Measure.FLOW.of(figures.flow()), Measure.GAUGE.of(figures.left()))
            : (figures.pumps() > 1
                    ? words.say("choice.pumps", figures.pumps())
                    : words.quantity(figures.peak(), Measure.SETTING))
                + (unequal ? ", " + words.quantity(figures.flow(), Measure.FLOW) : "");
    return Cell.of(verdict.text() + (narrow && verdict.text().length() > 12 ? "\n" : ", ") + figure)
        .marked(verdict.mark());
  }

  /** A row for each site and standard. */
  private Table list() {
    TableBuilder table =
        new TableBuilder(words)
            .text("fact.site")
            .text("choice.name")
            .ifUsed()
            .text("choice.standard")
            .text("col.verdict")
            .figure("col.pumps", Measure.COUNT)
            .figure("fact.peak", Measure.PRESSURE)
            .figure("col.flow", Measure.FLOW)
            .figure("col.sections", Measure.COUNT)
            .figure("col.mass", Measure.MASS)
            .ifUsed()
            .figure("col.price", Measure.PRICE)
            .ifUsed()
            .text("choice.decides")
            .ifUsed()
            .text("col.remark")
            .ifUsed();
    Function<SiteResult, String> name = names();
    List<String> standards = IntStream.range(0, decision.count()).mapToObj(decision::name).toList();
    for (SiteResult site : decision.sites()) {
      for (int standard : order) {
        SiteResult.Entry entry = site.entries().get(standard);
        Service.Figures figures = entry.service().figures();
        List<Object> row =
            new ArrayList<>(
                List.of(
                    site(site),
                    name.apply(site),
                    standards.get(standard),
                    words.verdict(entry.service().verdict())));
        row.addAll(
            figures == null
                ? Collections.nCopies(6, "")
                : List.of(
                    figures.pumps(),
                    figures.peak(),
                    figures.flow(),
                    figures.allSections(),
                    Service.total(figures.sections(), HoseType.Merits::mass),
                    Service.total(figures.sections(), HoseType.Merits::price)));
        row.addAll(List.of(site.decides() ? "◆" : "", entry.remark()));
        table.row(row.toArray());
      }
    }
    return table.table(Table.Use.FILTERING);
  }
}
