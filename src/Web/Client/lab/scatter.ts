// A quantity against size or another property of the instances, with fitted curves where there are any.
import * as Plot from "@observablehq/plot";
import {
  axis,
  colourOf,
  type Dot,
  dotMarks,
  type Figure,
  grey,
  isDrawable,
  type Key,
  labelFor,
  offsetOf,
  shownSeries,
  startUpOf,
  symbolOf,
  symbols,
  type View,
} from "./figure";
import { heap, type Metric, memory, steps, time, withUnit } from "./metrics";
import { describe, evaluate, instanceOf, labelOf, own, type Series, type Study } from "./study";

const curvePoints = 96;
const dotted = "1 4";
const dashed = "6 4";

export function scatter(study: Study, view: View, metric: Metric, against: string): Figure {
  const families = [...new Set(study.instances.map((instance) => instance.family))];
  const isGrowth = study.shape === "growth";
  const isFitted = isGrowth && against === study.parameters[0];
  const shown = shownSeries(study, view).filter((series) =>
    series.points.some((point) => metric.value(point) !== undefined),
  );

  function place(series: Series, index: number) {
    const { properties, values, family } = instanceOf(study, index);
    const symbol = isGrowth
      ? symbolOf(study, series)
      : (symbols[families.indexOf(family)] ?? "circle");
    return {
      x: own(properties, against) ?? values[0] ?? 0,
      colour: colourOf(study, series),
      symbol,
    };
  }

  const measured = shown.flatMap((series) =>
    series.points.flatMap((point): Dot[] => {
      const value = metric.value(point);
      if (value === undefined) return [];
      const [y, margin] = [value - offsetOf(metric, series, view), metric.margin(point)];
      const spread =
        metric === time
          ? `, CV ${(100 * point.cv).toFixed(1)}%${point.noisy ? " (noisy)" : ""}`
          : "";
      const amount =
        withUnit(y, metric.unit) + (margin > 0 ? ` ± ${Number(margin.toPrecision(2))}` : "");
      const tip = [
        series.file,
        describe(study, point.instance),
        amount,
        metric === steps || metric === heap ? "counted once" : `${point.runs} runs${spread}`,
      ].join("\n");
      return [
        {
          ...place(series, point.instance),
          y,
          margin,
          isHollow: metric === time && point.noisy,
          tip,
        },
      ];
    }),
  );
  const timeOuts = shown.flatMap((series) =>
    series.failures.flatMap(({ instance, verdict }): Dot[] => {
      if (metric !== time || verdict !== "TLE" || instance === null) return [];
      const tip = `${series.file}\n${describe(study, instance)}\nTime-out`;
      return [{ ...place(series, instance), y: study.timeLimitMs, margin: 0, isHollow: true, tip }];
    }),
  );
  const dots = [...measured, ...timeOuts].filter((dot) => isDrawable(view, dot));
  const estimate =
    isFitted && (metric === heap || (metric === memory && view.withoutStartUp))
      ? estimateOf(study).filter((dot) => isDrawable(view, dot))
      : [];
  const startUps = metric.startUp && !view.withoutStartUp && isGrowth ? shown : [];

  const keys: Key[] = shown.map((series) => {
    const formula = isFitted ? metric.fit(series)?.formula : null;
    const label = formula ? `${series.file}: ${formula}` : series.file;
    return {
      label,
      colour: colourOf(study, series),
      symbol: isGrowth ? symbolOf(study, series) : undefined,
    };
  });
  if (!isGrowth)
    keys.push(...families.map((label, i) => ({ label, colour: grey, symbol: symbols[i] })));
  if (measured.some((dot) => dot.isHollow))
    keys.push({ label: "noisy", colour: grey, symbol: "circle", dash: dotted });
  if (startUps.length > 0) keys.push({ label: "start-up", colour: grey, dash: dotted });
  if (estimate.length > 0) keys.push({ label: "estimate", colour: grey, dash: dashed });

  const all = [...dots, ...estimate];
  return {
    title: isFitted ? metric.title : `${metric.title} against ${labelOf(study, against)}`,
    keys,
    options: {
      x: axis(
        labelOf(study, against),
        view.logX,
        all.map((dot) => dot.x),
        5,
      ),
      y: axis(
        labelFor(metric, view),
        view.logY,
        [...all.map((dot) => dot.y), ...startUps.map((series) => startUpOf(metric, series))],
        6,
      ),
      marks: [
        Plot.ruleY(startUps, {
          y: (series) => startUpOf(metric, series),
          stroke: (series) => colourOf(study, series),
          strokeDasharray: dotted,
          strokeWidth: 1.5,
        }),
        Plot.line(estimate, { x: "x", y: "y", stroke: grey, strokeDasharray: dashed }),
        isFitted ? shown.map((series) => curveOf(study, view, metric, series)) : null,
        timeOuts.length > 0 ? timeLimitMarks(study) : null,
        dotMarks(dots, view),
      ],
    },
  };
}

function estimateOf(study: Study): { x: number; y: number }[] {
  return study.instances.flatMap(({ values, estimateKiB }) =>
    estimateKiB === null ? [] : [{ x: values[0] ?? 0, y: estimateKiB / 1024 }],
  );
}

function timeLimitMarks({ timeLimitMs }: Study): Plot.Markish {
  return [
    Plot.ruleY([timeLimitMs], { stroke: grey, strokeDasharray: dashed }),
    Plot.text([timeLimitMs], {
      y: (limit) => limit,
      text: () => "time-out",
      frameAnchor: "right",
      dy: 11,
    }),
  ];
}

function curveOf(study: Study, view: View, metric: Metric, series: Series): Plot.Markish {
  const fit = metric.fit(series);
  const points = series.points.filter((point) => metric.value(point) !== undefined);
  const [first, last] = [points[0], points.at(-1)];
  if (!fit?.formula || !first || !last) return null;
  const base = startUpOf(metric, series) - offsetOf(metric, series, view);
  const curve = Array.from({ length: curvePoints + 1 }, (_, i) => {
    const x = first.size * (last.size / first.size) ** (i / curvePoints);
    return { x, y: base + metric.scale * evaluate(fit, x) };
  });
  return Plot.line(
    curve.filter((point) => isDrawable(view, point)),
    {
      x: "x",
      y: "y",
      stroke: colourOf(study, series),
      strokeWidth: 2,
      strokeOpacity: 0.65,
      clip: true,
    },
  );
}
