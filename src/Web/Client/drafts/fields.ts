// Reads a form's fields into a draft, and writes them back.
import { enhance } from "../enhance";

/** `shown` is the value in words, where that differs. A field without a label is not shown. */
export type Field = { label: string; value: string; shown?: string };
export type Fields = Record<string, Field>;

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const removedGroups = new Map<string, Element>();

/** Whether somebody can type in it. Drafts of lists and ticks alone would only be a nuisance. */
export function takesText(root: HTMLElement): boolean {
  const types = ["select-one", "checkbox", "hidden"];
  return controlsOf(root).some((control) => !types.includes(control.type));
}

/** With `asLoaded`, the values that the server sent. */
export function readFields(root: HTMLElement, asLoaded = false): Fields {
  const fields: Fields = {};
  for (const template of templatesOf(root)) {
    const keys = [...groupsOf(root, template).keys()];
    const name = template.dataset.repeats ?? "";
    fields[name] = {
      label: `Number of ${name} parts`,
      value: keys.join(" "),
      shown: `${keys.length}`,
    };
  }
  for (const control of controlsOf(root)) {
    const label = control.dataset.label ?? control.labels?.[0]?.textContent.trim() ?? "";
    fields[keyOf(control)] = { label, ...readControl(control, asLoaded) };
  }
  return fields;
}

export function writeFields(root: HTMLElement, fields: Fields): void {
  for (const template of templatesOf(root)) {
    const keys = fields[template.dataset.repeats ?? ""]?.value.split(" ").filter(Boolean);
    if (keys) writeGroups(root, template, keys);
  }
  // New groups may add options to lists, which the values below need.
  enhance();
  for (const control of controlsOf(root)) {
    const value = fields[keyOf(control)]?.value;
    if (value === undefined || value === readControl(control, false).value) continue;
    writeControl(control, value);
    for (let at = control.closest("details"); at; at = at.parentElement?.closest("details") ?? null)
      at.open = true;
  }
}

/** Editors and previews follow the event. It does not bubble, because nobody has typed. */
export function writeControl(control: Control, value: string): void {
  if (isCheckbox(control)) control.checked = value !== "";
  else control.value = value;
  control.dispatchEvent(new Event("input"));
}

/** The names of the draft's fields that have another value in `fields`. */
export function differences(draft: Fields, fields: Fields): string[] {
  const text = (field?: Field) => field?.value.trim() ?? "";
  return Object.keys(draft).filter((name) => text(draft[name]) !== text(fields[name]));
}

/** Highlights the fields whose value is not the saved one. */
export function markUnsent(root: HTMLElement, saved: Fields): void {
  const changed = new Set(differences(readFields(root), saved));
  for (const control of controlsOf(root))
    control.classList.toggle("unsent", changed.has(keyOf(control)));
}

export function hasChosenFiles(root: HTMLElement): boolean {
  return [...root.querySelectorAll<HTMLInputElement>("[type=file]")].some((input) => input.value);
}

/** Adds a copy of a template's fieldset, whose inputs are named after the key. */
export function addGroup(template: HTMLTemplateElement, key: string): void {
  template.insertAdjacentHTML("beforebegin", template.innerHTML.replaceAll("NEWKEY", key));
}

function writeGroups(root: HTMLElement, template: HTMLTemplateElement, keys: string[]): void {
  // They are kept, because a new one from the template would lack the list of uploaded files.
  for (const [key, group] of groupsOf(root, template)) {
    removedGroups.set(key, group);
    group.remove();
  }
  for (const key of keys.filter((each) => /^\w+$/.test(each))) {
    const group = removedGroups.get(key);
    if (group) template.before(group);
    else addGroup(template, key);
  }
}

const templatesOf = (root: HTMLElement) =>
  root.querySelectorAll<HTMLTemplateElement>("template[data-repeats]");

function groupsOf(root: HTMLElement, template: HTMLTemplateElement): Map<string, Element> {
  const keys = root.querySelectorAll<HTMLInputElement>(`input[name=${template.dataset.repeats}]`);
  return new Map([...keys].map((key) => [key.value, key.closest("fieldset") ?? key]));
}

function controlsOf(root: HTMLElement): Control[] {
  return [...root.querySelectorAll<Control>("input[name], textarea[name], select[name]")].filter(
    (control) =>
      // The search panel of a code editor has inputs that belong to no form.
      control.form !== null &&
      !["password", "file"].includes(control.type) &&
      (control.type !== "hidden" || control.hasAttribute("data-in-draft")),
  );
}

const isCheckbox = (control: Control): control is HTMLInputElement & { type: "checkbox" } =>
  control.type === "checkbox";

// Checkboxes may share a name.
const keyOf = (control: Control) =>
  isCheckbox(control) ? `${control.name}=${control.value}` : control.name;

function readControl(control: Control, asLoaded: boolean): Omit<Field, "label"> {
  if (isCheckbox(control)) {
    const isOn = asLoaded ? control.defaultChecked : control.checked;
    return { value: isOn ? "on" : "", shown: isOn ? "Yes" : "No" };
  }
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const chosen = options.find((each) => (asLoaded ? each.defaultSelected : each.selected));
    const option = chosen ?? options[0];
    return { value: option?.value ?? "", shown: option?.text ?? "" };
  }
  const value = asLoaded ? control.defaultValue : control.value;
  return control.type === "datetime-local" ? { value, shown: value.replace("T", " ") } : { value };
}
