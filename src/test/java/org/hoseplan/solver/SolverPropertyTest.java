package org.hoseplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomSystems;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Setting;
import org.hoseplan.units.Measure;

class SolverPropertyTest {
  private static Findings solved(String yaml) {
    return Fixtures.evaluate(yaml).systems().get(0).findings();
  }

  @Property(tries = 600, seed = "1")
  void everyNetworkIsSolvedOrExplained(@ForAll long seed) {
    Assessment system = Fixtures.withoutAdvice(RandomSystems.network(seed)).systems().get(0);
    Findings findings = system.findings();
    if (findings == null) {
      assertThat(system.notices().get(0).key()).startsWith("infeasible.");
      return;
    }
    Layout layout = findings.layout();
    double[] net = new double[layout.points() + 1];
    for (int i = 0; i < layout.size(); i++) {
      LinkState state = findings.solution().state(i);
      net[layout.link(i).from() + 1] -= state.flow();
      net[layout.link(i).to() + 1] += state.outflow();
      if (!(layout.link(i).part() instanceof Hose
          || layout.link(i).part() instanceof Restriction)) {
        assertThat(state.flow()).isNotNegative();
      }
    }
    assertThat(Arrays.stream(net).skip(1).map(Math::abs).max().orElseThrow()).isLessThan(1e-6);
  }

  @Property(tries = 150, seed = "2")
  void theBreakdownAddsUpToThePumpPressure(@ForAll long seed) {
    Findings findings = solved(RandomSystems.tree(seed, false));
    int outlet = findings.way().outlet();
    assertThat(
            findings.losses().total()
                + findings.solution().gateOf(outlet)
                + findings.solution().state(outlet).inlet())
        .isCloseTo(findings.supply(), within(0.1));
  }

  /** The gates become appliances with a fixed loss, and the pump holds the pressure found. */
  @Property(tries = 150, seed = "3")
  void neededFedBackAsDeliveredGivesTheTargets(@ForAll long seed) throws Infeasible {
    Solution needed = solved(RandomSystems.tree(seed, false)).solution();
    Layout layout = needed.layout();
    List<Link> links = new ArrayList<>();
    List<Link> gates = new ArrayList<>();
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      int from = link.from();
      if (needed.state(i).gate() > 0) {
        from = layout.points() + gates.size();
        gates.add(
            new Link(
                "gate" + i,
                Kind.APPLIANCE,
                new Restriction(0, needed.state(i).gate(), 0),
                link.from(),
                from,
                link.label(),
                null,
                Gauges.NONE,
                Sizing.NONE,
                false));
      }
      Part part =
          link.part() instanceof Pump pump
              ? pump.set(new Setting.Held(needed.state(i).outlet()))
              : link.part();
      links.add(
          new Link(
              link.id(),
              link.kind(),
              part,
              from,
              link.to(),
              link.label(),
              null,
              Gauges.NONE,
              Sizing.NONE,
              false));
    }
    links.addAll(gates);
    Solution delivered =
        Solver.solve(
            needed
                .system()
                .withLayout(
                    new Layout(
                        links,
                        List.of(),
                        Arrays.copyOf(layout.heights(), layout.points() + gates.size()))));
    for (int i : layout.indexesOf(Nozzle.class)) {
      assertThat(delivered.state(i).flow())
          .isCloseTo(((Nozzle) layout.link(i).part()).target().flow(), withinPercentage(0.001));
    }
  }

  @Property(tries = 100, seed = "4")
  void withNothingGatedEveryTargetIsMetAndOneNeedExactly(@ForAll long seed) {
    Findings findings = solved("balance: free\n" + RandomSystems.tree(seed, false));
    List<Check> needs =
        findings.checks().stream().filter(check -> check.type() != Check.Type.HOSE_RATING).toList();
    assertThat(needs).allMatch(Check::passed);
    assertThat(needs)
        .anyMatch(
            check ->
                Math.abs(check.margin()) < (check.type().measure() == Measure.FLOW ? 1e-8 : 1));
  }

  @Property(tries = 100, seed = "5")
  void metricAndAmericanSpellingsAgree(@ForAll long seed) {
    Findings metric = solved(RandomSystems.tree(seed, false));
    Findings american = solved(RandomSystems.tree(seed, true));
    assertThat(american.supply()).isCloseTo(metric.supply(), within(0.5));
    assertThat(american.flow()).isCloseTo(metric.flow(), within(1e-10));
  }
}
