// Solves every .inp file in a folder with EPANET, and compares each outlet with hoseplan's JSON
// result beside it. Run it with: src/bench/run epanet
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { AnalysisStatistic, LinkProperty, NodeProperty, Option, Project, Workspace } from "epanet-js";

const [folder, label] = process.argv.slice(2);
const workspace = new Workspace();
await workspace.loadModule();
console.warn = () => {};

// An outlet's id as hoseplan writes it for EPANET.
const plain = (id) => id.normalize("NFD").replace(/\p{M}/gu, "").replace(/[^\w.-]/g, "_").slice(0, 24);

// Counts each reducing valve by its state in both programs.
const valves = {};
function compareValves(system, project) {
  for (const step of system.steps.filter((each) => each.kind === "limiter")) {
    const status = project.getLinkValue(project.getLinkIndex(plain(step.id)), LinkProperty.PumpState);
    const theirs = { 2: "shut", 3: "open", 4: "throttling" }[status] ?? `status ${status}`;
    const ours = step.flow_lpm < 0.01 ? "shut" : step.inlet_kpa - step.outlet_kpa > 0.1 ? "throttling" : "open";
    const both = ours === theirs ? ours : `${ours}, but ${theirs} in EPANET`;
    valves[both] = (valves[both] ?? 0) + 1;
  }
}

// The worst difference at any outlet: as a share of its flow and of its pressure, taken as at
// least 100 l/min and 1 bar.
function difference(file) {
  const [, stem, number] = file.match(/(.*?)(?:#(\d+))?\.inp$/);
  const system = JSON.parse(readFileSync(join(folder, `${stem}.json`))).systems[(number ?? 1) - 1];
  workspace.writeFile("in.inp", readFileSync(join(folder, file), "utf8"));
  const project = new Project(workspace);
  try {
    project.open("in.inp", "out.rpt", "");
    project.solveH();
    if (project.getStatistic(AnalysisStatistic.Iterations) > project.getOption(Option.Trials)) {
      console.log(`  ${file}: left out, since EPANET does not converge`);
      return null;
    }
    compareValves(system, project);
    return Math.max(
      ...system.outlets.flatMap((outlet) => {
        const flow = project.getLinkValue(project.getLinkIndex(plain(outlet.id)), LinkProperty.Flow);
        const kpa = 9.80665 * project.getNodeValue(project.getNodeIndex(plain(outlet.id)), NodeProperty.Pressure);
        const ofFlow = Math.abs(flow - outlet.flow_lpm) / Math.max(100, outlet.flow_lpm);
        const ofPressure = Math.abs(kpa - outlet.pressure_kpa) / Math.max(100, Math.abs(outlet.pressure_kpa));
        return outlet.flow_lpm > 0 ? [ofFlow, ofPressure] : [ofFlow];
      }),
    );
  } catch (error) {
    console.log(`  ${file}: ${error.message}`);
    return Infinity;
  } finally {
    project.close();
  }
}

const results = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".inp"))
  .map((file) => ({ file, off: difference(file) }))
  .filter((result) => result.off !== null)
  .sort((a, b) => a.off - b.off);
const percent = (result) => `${(100 * result.off).toFixed(3)} %`;
const apart = results.filter((result) => !(result.off <= 0.005));
console.log(
  `${label}: ${results.length} systems, median ${percent(results[results.length >> 1])}, ` +
    `worst ${percent(results.at(-1))}, ${apart.length} over 0.5 %`,
);
apart.slice(-10).forEach((result) => console.log(`  ${result.file}: ${percent(result)}`));
Object.entries(valves).forEach(([state, count]) => console.log(`  reducing valves ${state}: ${count}`));
