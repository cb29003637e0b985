// Small behaviours that markup asks for with data- attributes.
import { enhance, required } from "./enhance";
import { forgetAll, store } from "./storage";

const clicks: Record<string, (button: HTMLElement) => void> = {
  "[data-theme-switch]": () => {
    const { dataset } = document.documentElement;
    dataset.bsTheme = dataset.bsTheme === "dark" ? "light" : "dark";
    store("theme", dataset.bsTheme);
  },
  "[data-copy]": async (button) => {
    const field = required<HTMLInputElement>(document, `#${button.dataset.copy}`);
    field.select();
    // Without HTTPS there is no clipboard to write to, and the selection has to do.
    if (!navigator.clipboard) return;
    await navigator.clipboard.writeText(field.value);
    button.textContent = "Copied";
  },
  "[data-add]": (button) => {
    const template = required<HTMLTemplateElement>(document, `#${button.dataset.add}`);
    const key = `n${Math.random().toString(36).slice(2)}`;
    template.insertAdjacentHTML("beforebegin", template.innerHTML.replaceAll("NEWKEY", key));
    enhance();
    template.previousElementSibling
      ?.querySelector<HTMLElement>("input:not([type=hidden]), select")
      ?.focus();
  },
  "[data-remove]": (button) => {
    if (confirm("Remove this, with what it holds?")) button.closest("fieldset")?.remove();
  },
};

export function watchControls(
  sendInPlace: (form: HTMLFormElement, button: HTMLElement | null) => void,
): void {
  document.addEventListener("click", ({ target }) => {
    for (const [selector, act] of Object.entries(clicks)) {
      const button = target instanceof Element ? target.closest<HTMLElement>(selector) : null;
      if (button) act(button);
    }
  });

  document.addEventListener("submit", (event) => {
    const form = event.target as HTMLFormElement;
    if (form.dataset.confirm && !confirm(form.dataset.confirm)) {
      event.preventDefault();
    } else if (form.dataset.forgetDraftsOf) {
      for (const kind of ["code", "draft"]) forgetAll(`${kind}:${form.dataset.forgetDraftsOf}:`);
    } else if (event.submitter?.hasAttribute("data-in-place")) {
      event.preventDefault();
      sendInPlace(form, event.submitter);
    } else if (form.method === "post" && !form.hasAttribute("data-download")) {
      // A double click must not submit twice, and a long upload shows that it is under way.
      if (event.submitter?.ariaBusy === "true") event.preventDefault();
      event.submitter?.setAttribute("aria-busy", "true");
    }
  });

  addEventListener("pageshow", () => {
    for (const button of document.querySelectorAll("[aria-busy]"))
      button.removeAttribute("aria-busy");
    document.querySelector(".refusal .alert")?.scrollIntoView({ block: "center" });
  });
}
