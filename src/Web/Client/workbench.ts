// The editor on a problem's page. Each language has its own drafts.
import { type Fields, readFields, writeControl, writeFields } from "./drafts/fields";
import { DraftKeeper, type Options } from "./drafts/keeper";
import { listDrafts } from "./drafts/store";
import { Editor } from "./editor";
import { required } from "./enhance";
import { showFileTabs } from "./file-tabs";
import { post, showRefusal } from "./requests";
import { recall, store } from "./storage";

const maxFileMiB = 7;

/** The last two are there only for several files or a zip. */
type Decoded = {
  text: string;
  language: string | null;
  fileName?: string;
  otherFiles?: { path: string; text: string }[];
};

export function setUpWorkbench(element: HTMLElement): void {
  const form = element as HTMLFormElement;
  const area = required<HTMLTextAreaElement>(form, "[name=code]");
  const language = required<HTMLSelectElement>(form, "[name=language]");
  const chooser = required<HTMLInputElement>(form, "[name=file]");
  const fileName = required<HTMLInputElement>(form, "[name=fileName]");
  const root = required(form, ".main-editor");
  const { draft: scope = "", workbench: lastSubmission = "", refused } = form.dataset;
  const loaded = { language: language.value, text: area.defaultValue, fileName: fileName.value };
  const loadedFields = readFields(root, true);
  const template = required<HTMLTemplateElement>(root, "template");
  const starter = () => language.selectedOptions[0]?.dataset.starter ?? "";
  const typedEarly = area.value !== area.defaultValue;
  let keeper: DraftKeeper | undefined;

  function choose(id: string | null | undefined): void {
    if ([...language.options].some((option) => option.value === id)) language.value = id ?? "";
    required(form, "[data-limits-shown]").textContent =
      language.selectedOptions[0]?.dataset.limits ?? "";
    required(template.content, "textarea").dataset.code = language.value;
  }

  function keepDrafts(start: Pick<Options, "continues" | "offersOnly"> = {}): void {
    keeper?.stop();
    keeper = new DraftKeeper(form, {
      root,
      scope: scope + language.value,
      basis: lastSubmission,
      isBlank: area.defaultValue === starter(),
      ...start,
    });
  }

  /** Shows what the server has for the chosen language, or a draft of it. */
  function loadLanguage(): void {
    const isLoaded = language.value === loaded.language && refused === undefined;
    area.defaultValue = isLoaded ? loaded.text : starter();
    fileName.value = isLoaded ? loaded.fileName : "";
    writeFields(root, isLoaded ? loadedFields : fieldsOf([]));
    writeControl(area, area.defaultValue);
    keepDrafts();
  }

  function switchLanguage(): void {
    choose(language.value);
    loadLanguage();
    editor.reset(language.value);
  }

  async function open(files: File[]): Promise<string> {
    const names = files.map((file) => file.name).join(", ");
    if (files.reduce((sum, file) => sum + file.size, 0) > maxFileMiB << 20)
      return `${names} is far too large for source code. Choose the sources themselves, without build output.`;
    const answer = await post<Decoded>(form, form.dataset.decode ?? "", "file", ...files);
    if (typeof answer === "string") return answer;
    const hasOtherFiles = root.querySelector(":scope > fieldset") !== null;
    if (hasOtherFiles && !confirm(`Replace all files in the editor with ${names}?`)) return "";
    const before = language.value;
    // Python and PyPy share an extension, so a choice of PyPy stands.
    if (!(answer.language === "python3" && before === "pypy3")) choose(answer.language);
    if (language.value !== before) switchLanguage();
    writeFields(root, fieldsOf(answer.otherFiles ?? []));
    fileName.value = answer.fileName ?? names;
    area.value = answer.text;
    area.dispatchEvent(new Event("input", { bubbles: true }));
    return "";
  }

  const isReopened = form.hasAttribute("data-reopened");
  if (refused === undefined && !isReopened && !typedEarly) {
    const drafted = listDrafts(scope).find((draft) => draft.basis === lastSubmission);
    choose(drafted?.scope.slice(scope.length) ?? (lastSubmission ? null : recall("language")));
    loadLanguage();
  } else {
    keepDrafts({ continues: refused, offersOnly: isReopened });
    // A reload must not reopen the submission again.
    history.replaceState(null, "", location.pathname);
    form.setAttribute("action", location.pathname);
  }
  const editor = new Editor(area, language.value, () => required(form, "[value=samples]").click());

  const input = form.querySelector<HTMLElement>("[data-own-input]");
  if (input)
    new DraftKeeper(form, {
      root: input,
      scope: scope.replace(/solve:$/, "input:"),
      basis: "",
      isScratch: true,
    });

  language.addEventListener("change", () => {
    store("language", language.value);
    switchLanguage();
  });
  chooser.addEventListener("change", async () => {
    const files = [...(chooser.files ?? [])];
    chooser.value = "";
    if (files.length > 0) showRefusal(form, await open(files));
  });
  // A file may have been chosen before this script had loaded.
  if (chooser.value) chooser.dispatchEvent(new Event("change"));
  showFileTabs(root, () => fileName.value || (language.selectedOptions[0]?.dataset.fileName ?? ""));
}

/** The form's fields for all files but the first. Their keys are new, so that no earlier field is reused. */
function fieldsOf(files: { path: string; text: string }[]): Fields {
  const keyed = files.map((file, index) => ({ ...file, key: `o${Date.now()}_${index}` }));
  const values = [
    ["source", keyed.map(({ key }) => key).join(" ")],
    ...keyed.flatMap(({ key, path, text }) => [
      [`${key}-path`, path],
      [`${key}-text`, text],
    ]),
  ];
  return Object.fromEntries(values.map(([name, value]) => [name, { label: "", value }]));
}
