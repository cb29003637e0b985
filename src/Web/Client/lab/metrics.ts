import { type Fit, labelOf, own, type Point, type Series, type Study } from "./study";

/** One measured quantity. Values are in `unit`, and still hold the start-up cost. */
export interface Metric {
  title: string;
  unit: string;
  value(point: Point): number | undefined;
  margin(point: Point): number;
  /** Absent where the values hold no start-up cost. */
  startUp?(series: Series): number;
  fit(series: Series): Fit | undefined;
  /** Turns the fit's unit into this one. */
  scale: number;
}

export const time: Metric = {
  title: "CPU time",
  unit: "ms",
  value: (point) => point.cpuMs,
  margin: (point) => point.marginMs ?? 0,
  startUp: (series) => series.startUp.cpuMs,
  fit: (series) => series.time,
  scale: 1,
};

export const memory: Metric = {
  title: "Peak memory",
  unit: "MiB",
  value: (point) => point.memoryKiB / 1024,
  margin: (point) => (point.marginKiB ?? 0) / 1024,
  startUp: (series) => series.startUp.memoryKiB / 1024,
  fit: (series) => series.memory,
  scale: 1 / 1024,
};

export const steps: Metric = {
  title: "Steps counted",
  unit: "",
  value: (point) => point.steps ?? undefined,
  margin: () => 0,
  fit: (series) => series.steps ?? undefined,
  scale: 1,
};

export const heap: Metric = {
  title: "Peak heap",
  unit: "MiB",
  value: (point) => (point.heapBytes === null ? undefined : point.heapBytes / 2 ** 20),
  margin: () => 0,
  fit: (series) => series.heap ?? undefined,
  scale: 2 ** -20,
};

export const isMeasured = (study: Study, metric: Metric): boolean =>
  study.series.some((series) => series.points.some((point) => metric.value(point) !== undefined));

export function countersOf(study: Study): Metric[] {
  const names = new Set(study.series.flatMap((series) => Object.keys(series.counters)));
  // A counter that is also a property of the instances is an axis, not a result.
  for (const name of Object.keys(study.instances[0]?.properties ?? {})) names.delete(name);
  return [...names].map((name) => ({
    title: labelOf(study, name).replace(/^./, (first) => first.toUpperCase()),
    unit: "",
    value: (point) => own(point.counters, name),
    margin: () => 0,
    fit: (series) => own(series.counters, name),
    scale: 1,
  }));
}

const precise = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const brief = new Intl.NumberFormat("en", { notation: "compact" });

export const withUnit = (value: number, unit: string): string =>
  unit ? `${precise.format(value)} ${unit}` : value.toLocaleString("en");

export const tick = (value: number): string => (value < 1e4 ? precise : compact).format(value);

export const short = (value: number): string => brief.format(value);
