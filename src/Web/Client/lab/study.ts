// The document that StudyJson.cs writes, as far as the charts read it.
export type Model =
  "1" | "log n" | "sqrt n" | "n" | "n log n" | "n sqrt n" | "n^2" | "n^2 log n" | "n^3" | "c^n";

export interface Fit {
  terms: Model[];
  coefficients: number[];
  base: number | null;
  jump: { size: number; amount: number } | null;
  formula: string | null;
}

export interface Instance {
  family: string;
  values: number[];
  properties: Record<string, number>;
  estimateKiB: number | null;
}

export interface Point {
  instance: number;
  size: number;
  runs: number;
  cpuMs: number;
  marginMs: number | null;
  cv: number;
  noisy: boolean;
  memoryKiB: number;
  marginKiB: number | null;
  steps: number | null;
  heapBytes: number | null;
  counters: Record<string, number>;
}

export interface Series {
  file: string;
  toolchain: string;
  startUp: { cpuMs: number; memoryKiB: number };
  time: Fit;
  memory: Fit;
  steps: Fit | null;
  heap: Fit | null;
  counters: Record<string, Fit>;
  failures: { instance: number | null; verdict: string }[];
  points: Point[];
}

export interface Study {
  problem: string;
  study: string;
  title: string;
  shape: "growth" | "families" | "grid";
  parameters: string[];
  labels: Record<string, string>;
  timeLimitMs: number;
  machine: string;
  baseline: string | null;
  instances: Instance[];
  series: Series[];
}

/** Programs choose their counters' names, and "constructor" is one that every object answers to. */
export function own<T>(record: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

export const labelOf = (study: Study, name = ""): string => own(study.labels, name) ?? name;

export const instanceOf = (study: Study, index: number): Instance =>
  study.instances[index] as Instance;

export function describe(study: Study, index: number): string {
  const { family, values, properties } = instanceOf(study, index);
  const named = [
    ...study.parameters.map((name, i) => [name, values[i]]),
    ...Object.entries(properties),
  ];
  return [family, ...named.map(([name, value]) => `${name} = ${value}`)].filter(Boolean).join(", ");
}

export function evaluate(fit: Fit, n: number): number {
  const log = Math.log2(n);
  const terms = {
    1: 1,
    "log n": log,
    n,
    "n log n": n * log,
    "n^2": n ** 2,
    "n^3": n ** 3,
    "sqrt n": n ** 0.5,
    "n sqrt n": n ** 1.5,
    "n^2 log n": n ** 2 * log,
    "c^n": (fit.base ?? 1) ** n,
  };
  const jump = fit.jump && n >= fit.jump.size ? fit.jump.amount : 0;
  return fit.terms.reduce((sum, term, i) => sum + (fit.coefficients[i] ?? 0) * terms[term], jump);
}
