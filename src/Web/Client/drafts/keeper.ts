// The one way in which forms keep unsent text. A draft is saved as it is typed, comes back with the page,
// and is removed once the server has accepted it. A draft that would hide newer work is shown beside it.
import {
  differences,
  type Fields,
  hasChosenFiles,
  markUnsent,
  readFields,
  takesText,
  writeFields,
} from "./fields";
import { type Draft, listDrafts, removeDraft, saveDraft } from "./store";
import { button, comparison, element, notice, timeOf } from "./view";

export type Options = {
  /** The part of the form that it covers. Its data-unsent completes "This has not been …". */
  root: HTMLElement;
  scope: string;
  /** Stands for what the server has. A draft that was typed over something else is only offered. */
  basis: string;
  /** The server has nothing here that a draft could hide. */
  isBlank?: boolean;
  /** The page came with unsent text. This is the id of its draft, or empty. */
  continues?: string | undefined;
  /** The page shows something that was asked for, so no draft may take its place. */
  offersOnly?: boolean;
  /** Sending the form neither needs nor ends this draft. */
  isScratch?: boolean;
};

export class DraftKeeper {
  readonly #options: Options;
  readonly #listeners = new AbortController();
  readonly #restored = element("div", "versions");
  readonly #others = element("div", "versions");
  readonly #state = element("p", "draft-state");
  /** Null if the page did not come with the server's values. */
  readonly #saved: Fields | null;
  #id: string | null = null;
  #warnsOnLeaving = false;

  constructor(form: HTMLFormElement, options: Options) {
    this.#options = options;
    const { root, continues } = options;
    this.#saved = continues === undefined ? readFields(root, true) : null;
    root.append(this.#state);
    const top = root.querySelector(".refusal, summary");
    if (top) top.after(this.#restored, this.#others);
    else root.prepend(this.#restored, this.#others);

    this.#id = continues || null;
    // Makes Back and reload fetch the page, with the draft, where they would post the form again.
    if (continues !== undefined) history.replaceState(null, "", location.href);
    if (takesText(root)) this.#restore();
    this.#showOthers();
    this.#listen(form);
  }

  stop(): void {
    this.#listeners.abort();
    for (const part of [this.#restored, this.#others, this.#state]) part.remove();
  }

  get #verb(): string {
    return this.#options.root.dataset.unsent ?? "saved";
  }

  #drafts(): Draft[] {
    return listDrafts(`${this.#options.scope}#`);
  }

  #isSaved(fields: Fields): boolean {
    return this.#saved !== null && differences(fields, this.#saved).length === 0;
  }

  #restore(): void {
    const { root, scope, basis, isBlank, offersOnly } = this.#options;
    for (const draft of this.#drafts())
      if (this.#isSaved(draft.fields)) removeDraft(scope, draft.id);
    const draft = this.#drafts().find((each) => isBlank || each.basis === basis);
    // The page came with unsent text, or somebody typed before this script ran.
    if (!this.#isSaved(readFields(root))) this.#save();
    else if (draft && !offersOnly) this.#use(draft);
  }

  #use(draft: Draft): void {
    writeFields(this.#options.root, draft.fields);
    if (this.#saved) markUnsent(this.#options.root, this.#saved);
    this.#id = draft.id;
    const files = this.#options.root.querySelector("[type=file]")
      ? " Choose any new files again."
      : "";
    const discard = button("Discard it", () => confirm("Discard this draft?") && this.#discard());
    this.#restored.replaceChildren(
      notice(
        `This is your draft from ${timeOf(draft)}. It has not been ${this.#verb}.${files}`,
        discard,
      ),
    );
  }

  #save(): void {
    const { root, scope, basis, isScratch } = this.#options;
    const fields = readFields(root);
    if (this.#saved && this.#restored.hasChildNodes()) markUnsent(root, this.#saved);
    this.#warnsOnLeaving = !isScratch && (!this.#isSaved(fields) || hasChosenFiles(root));
    if (this.#isSaved(fields)) {
      this.#remove();
      this.#state.textContent = "";
      this.#restored.replaceChildren();
      return;
    }
    const id = saveDraft({ scope, basis, savedAt: Date.now(), fields }, this.#id);
    this.#id = id ?? this.#id;
    const where = id ? "Draft saved in this browser." : "This browser does not keep drafts.";
    if (!isScratch) this.#state.textContent = `This has not been ${this.#verb} yet. ${where}`;
  }

  #remove(): void {
    if (this.#id) removeDraft(this.#options.scope, this.#id);
    this.#id = null;
  }

  #discard(): void {
    this.#remove();
    this.#warnsOnLeaving = false;
    location.replace(location.pathname + location.search);
  }

  /** What is in the form stays a draft of its own. */
  #switchTo(draft: Draft): void {
    if (this.#id) this.#save();
    this.#use(draft);
    this.#save();
    this.#showOthers();
  }

  #showOthers(): void {
    const { root, scope } = this.#options;
    const fields = takesText(root) ? readFields(root) : null;
    const others = this.#drafts().filter(
      (draft) => draft.id !== this.#id && differences(draft.fields, fields ?? {}).length > 0,
    );
    this.#others.replaceChildren(
      ...others.flatMap((draft) => {
        const discard = button("Discard that draft", () => {
          if (confirm("Discard that draft?")) removeDraft(scope, draft.id);
          this.#showOthers();
        });
        const use = fields ? [button("Use that draft", () => this.#switchTo(draft))] : [];
        const text = `This browser has another version, from ${timeOf(draft)}, that was not ${this.#verb}.`;
        return [notice(text, ...use, discard), comparison(draft, fields)];
      }),
    );
  }

  #listen(form: HTMLFormElement): void {
    const { root, isScratch } = this.#options;
    const { signal } = this.#listeners;
    const on = <E extends Event>(target: EventTarget, type: string, handle: (event: E) => void) =>
      target.addEventListener(type, handle as EventListener, { signal });

    on(root, "input", () => {
      if (takesText(root)) this.#save();
      this.#showOthers();
    });
    on(root, "click", ({ target }) => {
      if (!(target as Element).closest("[data-discard-draft]")) return;
      this.#remove();
      this.#warnsOnLeaving = false;
    });
    on(window, "storage", () => this.#showOthers());
    on<FormDataEvent>(form, "formdata", ({ formData }) => {
      if (this.#id && !isScratch) formData.set("_draft", this.#id);
    });
    // On the window, so that every handler that may cancel the submission has run.
    on(window, "submit", (event) => {
      if (event.target === form && !event.defaultPrevented) this.#warnsOnLeaving = false;
    });
    on(window, "beforeunload", (event) => {
      if (this.#warnsOnLeaving) event.preventDefault();
    });
  }
}

export function keepDraftsOf(form: HTMLElement): void {
  if (!(form instanceof HTMLFormElement) || form.querySelector("[type=password], [data-no-draft]"))
    return;
  // A form without inputs matters only if it had some, as an answer does before its deadline.
  const scope = form.dataset.draft ?? "";
  if (!takesText(form) && listDrafts(`${scope}#`).length === 0) return;
  const loaded = form.querySelectorAll<HTMLInputElement>("[name=_loaded], [data-draft-basis]");
  const basis = [...loaded].map((input) => input.value).join(" ");
  new DraftKeeper(form, { root: form, scope, basis, continues: form.dataset.refused });
}
