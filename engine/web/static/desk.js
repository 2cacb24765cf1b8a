// Working one site. The page holds the answers, and the server says what follows from them.

import { Card } from "./card.js";
import { ask, byId, fetchFile, listErrors, made, offer, on } from "./common.js";
import { showResults } from "./results.js";

const STATE = "facility.jurisdiction";
const TYPING_PAUSE = 80;
const states = [...byId("states").content.children].map(({ value, textContent }) => [value, textContent]);
const fieldsByState = new Map();

const blank = () => [{ values: {}, asides: [] }];

let parts = blank();
let cards = [];
// The sites of the file that was opened, where it has several.
let sites = [];
let saved = JSON.stringify(parts);
// An answer is dropped if the site has changed since it was asked for.
let latest = 0;
let timer;

const state = () => parts[0].values[STATE]?.text;
const isUnsaved = () => JSON.stringify(parts) !== saved;
const mayDiscard = () => !isUnsaved() || confirm("This site has changes that are not saved. Discard them?");
const posted = () => ({ method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ parts }) });

async function reporting(action) {
  try {
    await action();
  } catch (error) {
    listErrors("site-errors", error.messages ?? [error.message]);
  }
}

// Until a state is chosen, any state's will do to show what a file holds.
async function fieldsOf(code = states[0][0]) {
  if (!fieldsByState.has(code)) {
    const answer = await (await ask(`/desk/fields/${encodeURIComponent(code)}`)).json();
    const fields = Object.assign(new Map(answer.fields), { kinds: answer.kinds });
    fields.get(STATE).choices = states;
    fieldsByState.set(code, fields);
  }
  return fieldsByState.get(code);
}

function show({ faults = [], questions = [], results = null }) {
  cards.forEach((card, index) => {
    const own = ({ slot }) => slot[0] === index;
    const said = new Map(faults.filter(own).map(({ slot, message }) => [slot[1], message]));
    card.show({ faults: said, questions: questions.filter(own), assumed: results?.assumed[index] ?? {} });
  });
  const next = faults.length ? "Mend the values that are marked." : "Add a source.";
  showResults(results, ([index, name]) => cards[index].reveal(name), state() ? next : "Choose a state to begin.");
  for (const button of byId("adders").children) button.disabled = !state();
  byId("later").hidden = !state();
  byId("site-report").disabled = !results || faults.length > 0;
}

async function work() {
  const turn = ++latest;
  try {
    const answer = state() && parts.length > 1 ? await (await ask("/desk/work", posted())).json() : {};
    if (turn === latest) show(answer);
  } catch (error) {
    // The last results must not be read as those of the present answers.
    if (turn === latest) showResults(null, null, error.message);
  }
}

function changed(name) {
  latest++;
  clearTimeout(timer);
  byId("save").textContent = "Save as YAML";
  if (name === STATE) reporting(() => draw().then(() => cards[0].reveal(STATE)));
  else timer = setTimeout(work, TYPING_PAUSE);
}

function freeId(prefix) {
  let number = 1;
  while (parts.some((part) => part.values.id?.text === `${prefix}-${number}`)) number++;
  return { text: `${prefix}-${number}` };
}

function cardFor(part, fields) {
  if (part === parts[0]) return new Card(part, fields, changed);
  const copy = () => {
    const values = Object.entries(part.values).map(([name, { text }]) => [name, { text }]);
    add({ ...Object.fromEntries(values), id: freeId((part.values.id?.text ?? "SOURCE").replace(/-?\d+$/, "")) });
  };
  const remove = () => {
    if (Object.keys(part.values).length > 2 && !confirm(`Remove ${part.values.id?.text ?? "this source"}?`)) return;
    const index = parts.indexOf(part);
    parts.splice(index, 1);
    cards.splice(index, 1)[0].node.remove();
    byId("adders").firstElementChild.focus();
    changed();
  };
  return new Card(part, fields, changed, { Copy: copy, Remove: remove });
}

async function draw() {
  latest++;
  const code = state();
  const fields = await fieldsOf(code);
  if (code !== state()) return;
  cards = parts.map((part) => cardFor(part, fields));
  byId("parts").replaceChildren(...cards.map((card) => card.node));
  byId("later").replaceChildren(cards[0].tail);
  await work();
}

function add(values) {
  parts.push({ values, asides: [] });
  const card = cardFor(parts.at(-1), cards[0].fields);
  cards.push(card);
  byId("parts").append(card.node);
  card.reveal("id");
  changed();
}

function begin(site = blank()) {
  parts = structuredClone(site);
  saved = JSON.stringify(parts);
  byId("save").textContent = "Save as YAML";
  return draw();
}

function offerSites(found) {
  sites = found;
  const names = sites.map(([site], index) => made("option", { value: index }, site.values["facility.name"]?.text ?? "Unnamed"));
  byId("which-site").replaceChildren(...names);
  byId("which-site").hidden = sites.length < 2;
  byId("which-site").dataset.shown = 0;
}

export const openDesk = () => cards.length || reporting(draw);

// `form` gives the files, as a check would send them.
export function openFiles(form) {
  if (!mayDiscard()) return;
  location.hash = "site";
  reporting(async () => {
    const { sites: found, errors } = await (await ask("/desk/open", { method: "POST", body: form() })).json();
    listErrors("site-errors", errors);
    if (!found.length) return;
    offerSites(found);
    await begin(found[0]);
    if (!state()) cards[0].reveal(STATE);
  });
}

async function save() {
  const now = JSON.stringify(parts);
  const name = parts[0].values["facility.name"]?.text.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  offer(await fetchFile("/desk/save", posted()), `${name || "site"}.yaml`);
  saved = now;
  byId("save").textContent = "Saved";
}

for (const button of byId("adders").children) {
  button.onclick = () => add({ id: freeId(button.dataset.prefix), kind: { text: button.dataset.kind } });
}
on("save", "click", () => reporting(save));
on("site-report", "click", () => reporting(async () => offer(await fetchFile(`/desk/report/${byId("site-format").value}`, posted()))));
on("afresh", "click", () => {
  if (!mayDiscard()) return;
  offerSites([]);
  listErrors("site-errors", []);
  reporting(begin);
});
on("which-site", "change", ({ target }) => {
  if (!mayDiscard()) return void (target.value = target.dataset.shown);
  target.dataset.shown = target.value;
  reporting(() => begin(sites[target.value]));
});
on("standing", "click", (event) => {
  event.preventDefault();
  byId("results").focus();
});
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
