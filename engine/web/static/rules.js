// Browsing and searching the rules.

import { ask, byId, element } from "./common.js";

let entries = null;
let latest = 0;

function entryFor({ id, title, state, parts }) {
  const terms = parts.flatMap(({ label, lines, code }) => [
    element("dt", label),
    element("dd", ...lines.map((line) => element("div", code ? element("code", line) : line))),
  ]);
  const summary = element("summary", element("b", id), " ", element("span", title));
  const words = [id, title, ...parts.flatMap((part) => part.lines)].join(" ").toLowerCase();
  return { state, words, node: element("details", summary, element("dl", ...terms)) };
}

function filter() {
  if (!entries) return;
  const wanted = byId("search").value.toLowerCase().split(/\s+/);
  const found = entries.filter(({ words }) => wanted.every((word) => words.includes(word)));
  byId("rule-list").replaceChildren(
    ...found.flatMap(({ state, node }, index) =>
      state === found[index - 1]?.state ? [node] : [element("h2", state), node],
    ),
  );
  byId("rules-status").textContent = `Showing ${found.length} of ${entries.length} rules.`;
}

async function load() {
  const turn = ++latest;
  byId("rules-status").textContent = "Loading the rules…";
  try {
    const response = await ask(`/rules?state=${encodeURIComponent(byId("rules-state").value)}`);
    const { rules } = await response.json();
    if (turn !== latest) return;
    entries = rules.map(entryFor);
    filter();
  } catch (error) {
    if (turn !== latest) return;
    entries = null;
    byId("rule-list").replaceChildren();
    byId("rules-status").textContent = error.message;
  }
}

export function openRules() {
  if (!entries) load();
}

byId("rules-state").addEventListener("change", load);
byId("search").addEventListener("input", filter);
