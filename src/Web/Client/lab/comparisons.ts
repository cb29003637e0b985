// Charts that set programs against each other.
import * as Plot from "@observablehq/plot";
import {
  axis,
  colourOf,
  type Dot,
  dotMarks,
  type Figure,
  grey,
  labelFor,
  offsetOf,
  shownSeries,
  symbolOf,
  type View,
} from "./figure";
import { time, withUnit } from "./metrics";
import { describe, labelOf, type Study } from "./study";

/** Below this many milliseconds a ratio is mostly start-up noise. */
const leastComparableMs = 1;

export function ratios(study: Study, view: View): Figure[] {
  const baseline = study.series.find((series) => series.file === study.baseline);
  const others = shownSeries(study, view).filter((series) => series !== baseline);
  if (!baseline) return [];
  const dots = others.flatMap((series) =>
    series.points.flatMap((point): Dot[] => {
      const other = baseline.points.find(({ instance }) => instance === point.instance);
      if (!other) return [];
      const [mine, theirs] = [
        point.cpuMs - offsetOf(time, series, view),
        other.cpuMs - offsetOf(time, baseline, view),
      ];
      if (Math.min(mine, theirs) < leastComparableMs) return [];
      const y = mine / theirs;
      const margin = y * Math.hypot(time.margin(point) / mine, time.margin(other) / theirs);
      const ratio = `${y.toPrecision(3)}× the time of ${baseline.file}`;
      const tip = `${series.file}\n${describe(study, point.instance)}\n${ratio}`;
      return [
        {
          x: point.size,
          y,
          margin,
          colour: colourOf(study, series),
          symbol: symbolOf(study, series),
          isHollow: point.noisy || other.noisy,
          tip,
        },
      ];
    }),
  );
  if (dots.length === 0) return [];
  return [
    {
      title: `Time relative to ${baseline.file}`,
      keys: others.map((series) => ({
        label: series.file,
        colour: colourOf(study, series),
        symbol: symbolOf(study, series),
      })),
      options: {
        x: axis(
          labelOf(study, study.parameters[0]),
          view.logX,
          dots.map((dot) => dot.x),
          5,
        ),
        y: axis("ratio (lower is faster)", view.logY, [1, ...dots.map((dot) => dot.y)], 6),
        marks: [
          Plot.ruleY([1], { stroke: grey, strokeWidth: 1.5 }),
          Plot.line(dots, { x: "x", y: "y", z: "colour", stroke: "colour", strokeOpacity: 0.4 }),
          dotMarks(dots, view),
        ],
      },
    },
  ];
}

/** How many instances each program solves if it is given so much time for each. */
export function solvedWithin(study: Study, view: View): Figure {
  const shown = shownSeries(study, view);
  const stairs = shown.map((series) =>
    series.points
      .toSorted((a, b) => a.cpuMs - b.cpuMs)
      .map((point, rank) => {
        const x = Math.max(point.cpuMs - offsetOf(time, series, view), leastComparableMs);
        const solved = `${rank + 1} solved within ${withUnit(x, "ms")}`;
        const tip = `${series.file}\n${solved}\n${describe(study, point.instance)}`;
        return { x, y: rank + 1, colour: colourOf(study, series), tip };
      }),
  );
  const steps = stairs.flat();
  const ends = stairs.flatMap((own) =>
    own.slice(-1).map((last) => ({ ...last, x: study.timeLimitMs })),
  );
  return {
    title: "Instances solved against time",
    keys: shown.map((series) => ({ label: series.file, colour: colourOf(study, series) })),
    options: {
      x: axis(
        labelFor(time, view),
        view.logY,
        [study.timeLimitMs, ...steps.map((step) => step.x)],
        5,
      ),
      y: {
        ...axis("instances solved", false, [], 6),
        domain: [0, study.instances.length],
        nice: false,
      },
      marks: [
        Plot.line([...steps, ...ends], {
          x: "x",
          y: "y",
          z: "colour",
          stroke: "colour",
          strokeWidth: 2,
          curve: "step-after",
        }),
        Plot.tip(
          steps,
          Plot.pointer({ x: "x", y: "y", title: "tip", fontSize: 12, lineWidth: 26 }),
        ),
      ],
    },
  };
}
