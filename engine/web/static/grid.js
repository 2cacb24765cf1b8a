// A small table of like fields, such as component counts or an analysis. Each cell is one field of the card.

import { element, made, spans } from "./common.js";
import { control } from "./controls.js";

const distinct = (names, fields, index) => [...new Set(names.map((name) => fields.get(name).grid[index]))];

class Cell {
  constructor(card, name, faults) {
    const field = card.fields.get(name);
    this.control = control(field, card.part.values[name]?.text ?? "");
    this.control.input.ariaLabel = this.label = field.label;
    this.fault = faults.appendChild(made("p", { className: "fault" }));
    this.node = made("div", { className: "cell" }, made("div", { className: "control" }, ...this.control.nodes));
    this.node.dataset.field = name;
    this.node.addEventListener("input", () => card.set(name, this.control.read().trim()));
    this.isKept = true;
  }

  show({ fault = "", question, assumed }) {
    this.fault.replaceChildren(...(fault ? [`${this.label}: `, ...spans(fault)] : []));
    this.control.input.ariaInvalid = Boolean(fault);
    this.control.suggest(assumed?.value ?? "");
    this.node.classList.toggle("wanted", Boolean(question?.for_emissions));
    if (question?.for_emissions || fault) this.node.closest("details").open = true;
  }
}

// The table that is called `title`, and its cells by field name.
export function grid(card, title) {
  const names = [...card.fields].filter(([name, field]) => field.grid[0] === title && card.has(name)).map(([name]) => name);
  const [rows, columns] = [1, 2].map((index) => distinct(names, card.fields, index));
  const faults = element("div");
  const cells = new Map(names.map((name) => [name, new Cell(card, name, faults)]));
  const at = (...place) => cells.get(names.find((name) => place.every((each, index) => card.fields.get(name).grid[index + 1] === each)));
  const line = (row) => element("tr", made("th", { scope: "row" }, row), ...columns.map((column) => element("td", at(row, column)?.node ?? "")));
  const head = element("thead", element("tr", element("td"), ...columns.map((column) => made("th", { scope: "col" }, column))));
  // A table of one column is wrapped into several.
  const table = made("table", { className: columns[1] ? "" : "list" }, head, element("tbody", ...rows.map(line)));
  const open = names.some((name) => card.part.values[name] || card.layout.first.includes(name));
  return { cells, node: made("details", { className: "grid", open }, element("summary", title), made("div", { className: "scroll" }, table), faults) };
}
