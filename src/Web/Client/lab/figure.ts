import * as Plot from "@observablehq/plot";
import { type Metric, tick } from "./metrics";
import type { Series, Study } from "./study";

/** What the reader has chosen. */
export interface View {
  logX: boolean;
  logY: boolean;
  withoutStartUp: boolean;
  hidden: Set<Series>;
}

export interface Key {
  label: string;
  colour: string;
  symbol?: Plot.SymbolName;
  dash?: string;
}

export interface Figure {
  title: string;
  keys: Key[];
  options: Plot.PlotOptions;
}

// Each is legible on white and on the dark theme. lab.css has the same for the findings.
const colours = ["#4e6fe3", "#dd6f1e", "#21996b", "#cf4a94", "#9463d6", "#a08a12"];

export const symbols: Plot.SymbolName[] = [
  "circle",
  "square",
  "diamond",
  "triangle",
  "star",
  "wye",
  "cross",
];

export const grey = "#858c9c";

export const colourOf = (study: Study, series: Series): string =>
  colours[study.series.indexOf(series)] ?? grey;

export const symbolOf = (study: Study, series: Series): Plot.SymbolName =>
  symbols[study.series.indexOf(series)] ?? "circle";

export const shownSeries = (study: Study, view: View): Series[] =>
  study.series.filter((series) => series.points.length > 0 && !view.hidden.has(series));

export const startUpOf = (metric: Metric, series: Series): number => metric.startUp?.(series) ?? 0;

export const offsetOf = (metric: Metric, series: Series, view: View): number =>
  view.withoutStartUp ? startUpOf(metric, series) : 0;

export function labelFor(metric: Metric, view: View): string {
  const qualifier = view.withoutStartUp && metric.startUp ? " without start-up" : "";
  return metric.unit ? `${metric.title}${qualifier} (${metric.unit})` : metric.title;
}

/** A logarithmic axis is ticked at 1, 2 and 5 while these fit, and else at powers of ten. */
export function axis(
  label: string,
  isLog: boolean,
  values: number[],
  count: number,
): Plot.ScaleOptions {
  const positive = values.filter((value) => value > 0);
  const common = {
    label,
    labelArrow: "none",
    labelAnchor: "center",
    grid: true,
    tickSize: 0,
    tickFormat: tick,
  } as const;
  if (!isLog || positive.length === 0) return { ...common, zero: true, nice: true, ticks: count };

  const [low, high] = [Math.min(...positive) / 1.25, Math.max(...positive) * 1.25];
  const decades = Math.log10(high / low);
  const steps = decades < 0.8 ? [1, 1.5, 2, 3, 5, 7] : decades * 3 <= count + 3 ? [1, 2, 5] : [1];
  const ticks: number[] = [];
  for (
    let power = Math.floor(Math.log10(low));
    10 ** power <= high;
    power += Math.ceil(decades / (count + 3))
  )
    ticks.push(
      ...steps.map((step) => step * 10 ** power).filter((value) => value >= low && value <= high),
    );
  return { ...common, type: "log", domain: [low, high], ticks };
}

/** A point of a scatter plot. */
export interface Dot {
  x: number;
  y: number;
  margin: number;
  colour: string;
  symbol: Plot.SymbolName;
  isHollow: boolean;
  tip: string;
}

export const isDrawable = (view: View, { x, y }: { x: number; y: number }): boolean =>
  (x > 0 || !view.logX) && (y > 0 || !view.logY);

/** Dots with error bars, which say more about themselves under the pointer. */
export function dotMarks(dots: Dot[], view: View): Plot.Markish[] {
  const low = (dot: Dot) =>
    Math.max(dot.y - dot.margin, view.logY ? dot.y / 1e3 : Math.min(dot.y, 0));
  return [
    Plot.ruleX(dots, {
      x: "x",
      y1: low,
      y2: (dot: Dot) => dot.y + dot.margin,
      stroke: "colour",
      strokeWidth: 1.5,
      clip: true,
    }),
    Plot.dot(dots, {
      x: "x",
      y: "y",
      r: 3.6,
      symbol: "symbol",
      stroke: "colour",
      fill: "colour",
      fillOpacity: (dot: Dot) => (dot.isHollow ? 0 : 1),
    }),
    Plot.tip(dots, Plot.pointer({ x: "x", y: "y", title: "tip", fontSize: 12, lineWidth: 26 })),
  ];
}

/** Plot's own style sheet and labels would break the site's content policy and confuse screen readers. */
export function draw(figure: Figure, width: number): SVGElement {
  const svg = Plot.plot({
    width,
    height: Math.round(Math.min(Math.max(width * 0.6, 260), 400)),
    insetRight: 4,
    marginTop: 14,
    marginRight: 20,
    marginBottom: 42,
    marginLeft: 58,
    color: { type: "identity" },
    opacity: { type: "identity" },
    ...figure.options,
  }) as SVGElement;
  svg.querySelector("style")?.remove();
  for (const part of svg.querySelectorAll("[aria-label]")) {
    part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
    part.removeAttribute("aria-label");
  }
  svg.setAttribute("font-size", "12");
  svg.setAttribute("role", "img");
  svg.setAttribute(
    "aria-label",
    `${figure.title}. The figures are in the tables under Measurements.`,
  );
  return svg;
}

export function drawKey({ colour, symbol, dash }: Key): SVGElement {
  const mark = symbol
    ? Plot.dot([0], {
        frameAnchor: "middle",
        x: null,
        y: null,
        r: 4,
        symbol,
        stroke: colour,
        fill: dash ? "none" : colour,
      } as Plot.DotOptions)
    : Plot.frame({
        anchor: "top",
        insetTop: 7,
        stroke: colour,
        strokeWidth: 2,
        strokeDasharray: dash,
      });
  const svg = Plot.plot({ width: 18, height: 14, margin: 0, marks: [mark] }) as SVGElement;
  svg.querySelector("style")?.remove();
  svg.setAttribute("aria-hidden", "true");
  return svg;
}
