// Elements and requests. Text reaches the page only as text nodes, never as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export class Refusal extends Error {
  constructor(...messages) {
    super(messages.join(" "));
    this.messages = messages;
  }
}

export async function ask(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Refusal("permitlint is not answering. Run `permitlint serve` again, and use the address it prints.");
  });
  if (response.ok) return response;
  const { errors } = await response.json().catch(() => ({ errors: [response.statusText] }));
  throw new Refusal(...errors);
}

export const on = (id, event, action) => byId(id).addEventListener(event, action);

export const made = (tag, properties, ...children) => Object.assign(element(tag, ...children), properties);

// A message, with what stands between backticks as code.
export const spans = (text) => text.split(/`([^`\n]+)`/).map((piece, index) => (index % 2 ? element("code", piece) : piece));

export function listErrors(id, errors) {
  byId(id).replaceChildren(...errors.map((error) => element("li", ...spans(error))));
  byId(id).hidden = !errors.length;
}

export function onChoice(id, action) {
  on(id, "change", ({ target }) => {
    if (target.files.length) action([...target.files]);
    target.value = ""; // So that the same file, once mended, can be chosen again.
  });
}

export async function fetchFile(url, options) {
  const response = await ask(url, options);
  const [, name] = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/);
  return new File([await response.arrayBuffer()], name, { type: "application/octet-stream" });
}

export function offer(file, name = file.name) {
  const link = made("a", { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
