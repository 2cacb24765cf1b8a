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
