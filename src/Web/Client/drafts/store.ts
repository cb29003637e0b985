// Drafts in the browser's storage. Each save makes a new entry and removes the one that it continues.
// So when two tabs continue the same draft, both results survive.
import { forgetAll, keysWith, recall, store } from "../storage";
import type { Fields } from "./fields";

export type Draft = {
  id: string;
  /** The user, page and form that it belongs to. */
  scope: string;
  /** Stands for what the server had when it was typed. */
  basis: string;
  savedAt: number;
  fields: Fields;
};

const prefix = "unsent:";
const keyOf = (scope: string, id: string) => `${prefix}${scope}#${id}`;

/** The drafts of all scopes that begin so: the one that this tab saved last, then the newest first. */
export function listDrafts(scopeStart: string): Draft[] {
  const own = recall(`${prefix}last`, "sessionStorage")?.split(" ") ?? [];
  const rank = (draft: Draft) => own.lastIndexOf(draft.id);
  return keysWith(prefix + scopeStart)
    .flatMap((key) => parse(recall(key)))
    .sort((left, right) => rank(right) - rank(left) || right.savedAt - left.savedAt);
}

/** Returns the new id, or null if the browser refuses. The replaced draft then stays. */
export function saveDraft(draft: Omit<Draft, "id">, replacedId: string | null): string | null {
  const id = Math.random().toString(36).slice(2);
  if (!store(keyOf(draft.scope, id), JSON.stringify({ ...draft, id }))) return null;
  if (replacedId) removeDraft(draft.scope, replacedId);
  const own = recall(`${prefix}last`, "sessionStorage")?.split(" ") ?? [];
  const kept = own.filter((each) => each !== replacedId).slice(-50);
  store(`${prefix}last`, [...kept, id].join(" "), "sessionStorage");
  return id;
}

export function removeDraft(scope: string, id: string): void {
  store(keyOf(scope, id), null);
}

export function removeDraftsOf(userId: string): void {
  forgetAll(`${prefix}${userId}:`);
}

/** The server names each draft that it has accepted in a cookie. */
export function removeAcceptedDrafts(): void {
  for (const [cookie, id] of document.cookie.matchAll(/judge\.accepted\.(\w+)/g)) {
    for (const key of keysWith(prefix)) if (key.endsWith(`#${id}`)) store(key, null);
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS.
    document.cookie = `${cookie}=; path=/; max-age=0`;
  }
}

/** Release 1.0 stored one text for each written answer, and one for each problem and language. */
export function convertOldDrafts(): void {
  for (const key of [...keysWith("draft:"), ...keysWith("code:")]) {
    const [kind, user, path, language] = key.split(":");
    const value = recall(key) ?? "";
    const [scope, fields]: [string, Fields] =
      kind === "draft"
        ? [`${user}:${path}/answer:answer:`, { text: { label: "Your answer", value } }]
        : [`${user}:${path}:solve:${language}`, { code: { label: "Your code", value } }];
    const isText = kind === "draft" || language !== undefined;
    if (!isText || saveDraft({ scope, basis: "", savedAt: 0, fields }, null)) store(key, null);
  }
}

function parse(text: string | null): Draft[] {
  try {
    const draft = JSON.parse(text ?? "") as Draft;
    return draft.fields ? [draft] : [];
  } catch {
    return [];
  }
}
