// Writes seeded random networks with reducing valves into a folder, for epanet.mjs to compare.
// Each has two sources, rings, and valves that may come to throttle, stand open or shut.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [folder, count] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
let state = 2026;
const between = (least, most) => {
  state = (state * 48271) % 2147483647;
  return least + (state % (most - least + 1));
};

for (let n = 0; n < Number(count); n++) {
  const heights = Array.from({ length: between(3, 8) }, () => between(0, 15));
  const pipe = (rise) => ({
    pipe: "custom",
    diameter: `${[52, 75, 100][between(0, 2)]} mm`,
    friction: { law: "hazen-williams", c: 130 },
    length: `${between(20, 200)} m`,
    rise: `${rise} m`,
  });
  const point = (i) => ({ junction: `j${i}` });
  const limiter = () => [{ limiter: "custom", pressure: `${between(25, 100) / 10} bar` }, pipe(0)];
  const way = (from, to) => [point(from), pipe(heights[to] - heights[from]), ...(between(0, 1) ? limiter() : []), point(to)];
  const source = (to) => [{ source: "fixed", pressure: `${between(6, 12)} bar` }, pipe(0), point(to)];
  const lays = [source(0), source(between(1, heights.length - 1))];
  for (let i = 1; i < heights.length; i++) {
    lays.push(way(between(0, i - 1), i));
    if (i > 1 && between(0, 1)) lays.push(way(between(0, i - 1), i));
    lays.push([point(i), pipe(0), { nozzle: "custom", k: between(30, 120) }]);
  }
  writeFileSync(join(folder, `limiters-${n}.yaml`), JSON.stringify({ lays }));
}
