// Lays out a study's charts under the controls that they share.
import { ratios, solvedWithin } from "./comparisons";
import { download } from "./download";
import { colourOf, draw, drawKey, type Figure, type View } from "./figure";
import { heatMaps } from "./heatmaps";
import { countersOf, heap, isMeasured, type Metric, memory, steps, time } from "./metrics";
import { scatter } from "./scatter";
import type { Study } from "./study";

export function showCharts(container: HTMLElement): void {
  const study: Study = JSON.parse(container.dataset.study ?? "");
  // Instances of different kinds differ by orders of magnitude.
  const view: View = {
    logX: study.shape === "families",
    logY: study.shape !== "growth",
    withoutStartUp: study.shape !== "families",
    hidden: new Set(),
  };
  const cards = make("div", "charts");

  function render() {
    const figures = figuresOf(study, view);
    const frames = figures.map(() => make("div", "chart-frame"));
    // The page must not shrink meanwhile, or the browser scrolls.
    cards.style.minHeight = `${cards.offsetHeight}px`;
    cards.replaceChildren(
      ...figures.map((figure, i) => cardFor(study, figure, frames[i] as HTMLElement)),
    );
    for (const [i, frame] of frames.entries())
      frame.append(draw(figures[i] as Figure, frame.clientWidth));
    cards.style.minHeight = "";
  }

  container.replaceChildren(controlsFor(study, view, render), cards);
  let drawnWidth = 0;
  new ResizeObserver(() => {
    if (container.clientWidth === drawnWidth) return;
    drawnWidth = container.clientWidth;
    requestAnimationFrame(render);
  }).observe(container);
}

function figuresOf(study: Study, view: View): Figure[] {
  const size = study.parameters[0] ?? "";
  const counters = countersOf(study);
  const ifMeasured = (metric: Metric) => (isMeasured(study, metric) ? [metric] : []);
  if (study.shape === "grid")
    return [...ifMeasured(steps), time, ...counters].flatMap((metric) =>
      heatMaps(study, view, metric),
    );

  const properties = Object.keys(study.instances[0]?.properties ?? {});
  const counted = ifMeasured(steps).map((metric) => scatter(study, view, metric, size));
  const bySize = [...ifMeasured(heap), memory, ...counters].map((metric) =>
    scatter(study, view, metric, size),
  );
  const times = [size, ...properties].map((against) => scatter(study, view, time, against));
  return study.shape === "growth"
    ? [...counted, ...times, ...bySize, ...ratios(study, view)]
    : [...counted, ...times, solvedWithin(study, view), ...bySize];
}

function controlsFor(study: Study, view: View, render: () => void): HTMLElement {
  function toggle(label: (string | Node)[], isOn: boolean, set: (isOn: boolean) => void) {
    const box = Object.assign(make("input", "form-check-input"), {
      type: "checkbox",
      checked: isOn,
    });
    box.addEventListener("change", () => {
      set(box.checked);
      render();
    });
    return make("label", "", box, ...label);
  }
  const option = (label: string, name: "logX" | "logY" | "withoutStartUp") =>
    toggle([label], view[name], (isOn) => Object.assign(view, { [name]: isOn }));

  const measured = study.series.filter((series) => series.points.length > 0);
  const programs = (measured.length > 1 ? measured : []).map((series) =>
    toggle([drawKey({ label: "", colour: colourOf(study, series) }), series.file], true, (isOn) =>
      isOn ? view.hidden.delete(series) : view.hidden.add(series),
    ),
  );
  const scales =
    study.shape === "grid"
      ? [option("Logarithmic colours", "logY")]
      : [option("Logarithmic size", "logX"), option("Logarithmic values", "logY")];
  return make(
    "div",
    "chart-controls",
    make("div", "", ...scales, option("Subtract start-up", "withoutStartUp")),
    make("div", "", ...programs),
  );
}

function cardFor(study: Study, figure: Figure, frame: HTMLElement): HTMLElement {
  const button = Object.assign(make("button", "btn btn-sm btn-quiet", "SVG"), {
    type: "button",
    ariaLabel: `Download SVG: ${figure.title}`,
  });
  button.addEventListener("click", () => download(study, figure));
  const keys = figure.keys.map((key) => make("li", "", drawKey(key), key.label));
  return make(
    "section",
    "panel chart",
    make("header", "", make("h2", "", figure.title), button),
    frame,
    make("ul", "keys", ...keys),
  );
}

function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (string | Node)[]
) {
  const element = Object.assign(document.createElement(name), { className });
  element.append(...children);
  return element as HTMLElementTagNameMap[Name];
}
