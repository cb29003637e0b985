import * as Plot from "@observablehq/plot";
import { type Figure, offsetOf, shownSeries, type View } from "./figure";
import { type Metric, short, withUnit } from "./metrics";
import { describe, instanceOf, labelOf, type Series, type Study } from "./study";

const rowHeight = 42;

/** One for each program, all on the same scale of colours. */
export function heatMaps(study: Study, view: View, metric: Metric): Figure[] {
  const maps = shownSeries(study, view)
    .map((series) => ({ series, cells: cellsOf(study, view, metric, series) }))
    .filter(({ cells }) => cells.length > 0);
  const positive = maps
    .flatMap(({ cells }) => cells.map((cell) => cell.value))
    .filter((value) => value > 0);
  const stretch = view.logY ? Math.log : (value: number) => value;
  const [low, high] = [stretch(Math.min(...positive)), stretch(Math.max(...positive))];
  const heat = ({ value }: { value: number }) =>
    value > 0 && high > low ? (stretch(value) - low) / (high - low) : 0;
  const valuesOf = (i: number) =>
    [...new Set(study.instances.map(({ values }) => values[i] ?? 0))].sort((a, b) => a - b);
  const band = { labelAnchor: "center", tickSize: 0, tickFormat: String, padding: 0.04 } as const;

  return maps.map(({ series, cells }) => {
    const at = { x: "x", y: "y", fx: "family" };
    const failed = series.failures.flatMap(({ instance, verdict }) =>
      instance === null ? [] : [{ ...placeOf(study, instance), verdict }],
    );
    return {
      title: [
        metric.title,
        metric.unit && ` in ${metric.unit}${view.withoutStartUp ? " without start-up" : ""}`,
        `: ${series.file}`,
      ].join(""),
      keys: [],
      options: {
        height: 70 + Math.max(rowHeight * valuesOf(1).length, 200),
        marginTop: 26,
        marginRight: 0,
        marginLeft: 48,
        x: { ...band, label: labelOf(study, study.parameters[0]), domain: valuesOf(0) },
        y: { ...band, label: labelOf(study, study.parameters[1]), domain: valuesOf(1).reverse() },
        fx: {
          label: null,
          domain: [...new Set(study.instances.map(({ family }) => family))],
          padding: 0.05,
        },
        color: { type: "linear", scheme: "ylorrd", domain: [0, 1] },
        marks: [
          Plot.cell(cells, { ...at, fill: heat, rx: 3 }),
          Plot.text(cells, {
            ...at,
            text: (cell) => short(cell.value),
            fill: (cell) => (heat(cell) > 0.66 ? "#fff" : "#111"),
            fontSize: 11,
          }),
          Plot.text(failed, { ...at, text: "verdict", fontSize: 11, fontWeight: 600 }),
          Plot.tip(cells, Plot.pointer({ ...at, title: "tip", fontSize: 12, lineWidth: 26 })),
        ],
      },
    };
  });
}

function placeOf(study: Study, index: number) {
  const { family, values } = instanceOf(study, index);
  return { family, x: values[0], y: values[1] };
}

function cellsOf(study: Study, view: View, metric: Metric, series: Series) {
  return series.points.flatMap((point) => {
    const measured = metric.value(point);
    if (measured === undefined) return [];
    const value = measured - offsetOf(metric, series, view);
    const tip = `${describe(study, point.instance)}\n${withUnit(value, metric.unit)}, ${point.runs} runs`;
    return [{ ...placeOf(study, point.instance), value, tip }];
  });
}
