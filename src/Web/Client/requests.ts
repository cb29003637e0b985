import { required } from "./enhance";

export const unreachable = "The server cannot be reached. Check your connection and try again.";

/** Posts one field with the form's antiforgery token. The answer is the result, or why there is none. */
export async function post<T>(
  form: HTMLElement,
  url: string,
  name: string,
  ...values: (string | File)[]
): Promise<T | string> {
  const token = required<HTMLInputElement>(form, "[name=__RequestVerificationToken]");
  const body = new FormData();
  body.set(token.name, token.value);
  for (const value of values) body.append(name, value);
  return request(url, { method: "POST", body });
}

/** The answer is the result, or why there is none. */
export const get = <T>(url: string) => request<T>(url, {});

async function request<T>(url: string, options: RequestInit): Promise<T | string> {
  try {
    const response = await fetch(url, options);
    if (!response.headers.get("Content-Type")?.includes("json"))
      return "That did not work. Reload the page and try again.";
    return response.ok
      ? ((await response.json()) as T)
      : ((await response.json()) as { error: string }).error;
  } catch {
    return unreachable;
  }
}

/** Shows a message where the form shows the server's. An empty one clears it. */
export function showRefusal(form: HTMLElement, message: string): void {
  const alert = Object.assign(document.createElement("div"), {
    className: "alert alert-danger",
    textContent: message,
  });
  const place = required(form, ".refusal");
  place.replaceChildren(...(message ? [alert] : []));
  if (message) place.scrollIntoView({ block: "nearest" });
}
