// Small behaviours that markup asks for with data- attributes.
import { addGroup, writeControl } from "./drafts/fields";
import { removeDraftsOf } from "./drafts/store";
import { enhance, required } from "./enhance";
import { store } from "./storage";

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
    addGroup(template, `n${Math.random().toString(36).slice(2)}`);
    enhance();
    reportEdit(template);
    template.previousElementSibling
      ?.querySelector<HTMLElement>("input:not([type=hidden]), select")
      ?.focus();
  },
  "[data-remove]": (button) => {
    if (!confirm("Remove this, with what it holds?")) return;
    const group = button.closest("fieldset");
    const parent = group?.parentElement ?? null;
    group?.remove();
    reportEdit(parent);
  },
};

/** Tells the form's draft of a change that a script has made. */
export function reportEdit(within: Element | null): void {
  within?.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Lets a button beside a version that somebody else saved put that version into the form. */
export function offerSavedValue(element: HTMLElement): void {
  const button = element as HTMLButtonElement;
  const control = button.form?.elements.namedItem(button.dataset.useSaved ?? "");
  if (!(control instanceof HTMLElement)) return;
  button.hidden = false;
  button.addEventListener("click", () => {
    writeControl(control as HTMLInputElement, button.value);
    reportEdit(control);
    button.textContent = "Now in the form";
  });
}

/** Makes the browser's time zone the list's default. */
export function chooseBrowserZone(element: HTMLElement): void {
  const list = element as HTMLSelectElement;
  if (list.form?.hasAttribute("data-refused")) return;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  // Browsers may know a zone by an older name than the server's list has.
  const isSame = (option: HTMLOptionElement) => {
    try {
      const format = Intl.DateTimeFormat("en", { timeZone: option.value });
      return format.resolvedOptions().timeZone === timeZone;
    } catch {
      return false;
    }
  };
  const options = [...list.options];
  const own = options.find((option) => option.value === timeZone) ?? options.find(isSame);
  if (own) for (const option of options) option.defaultSelected = option === own;
}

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
      removeDraftsOf(form.dataset.forgetDraftsOf);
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
