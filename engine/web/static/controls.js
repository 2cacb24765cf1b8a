// The control for one field. Each gives its value as the text that a submission would hold.

import { element, made } from "./common.js";

const BARE_NUMBER = /^[-+]?[\d.,\s]+(e[-+]?\d+)?$/i;
const NUMBER_AND_UNIT = /^([-+]?[\d.,]+(?:e[-+]?\d+)?)\s*([^\d+\s].*)?$/i;

const option = (value, words = value) => made("option", { value }, words);

function choice(field, text) {
  const input = element("select", option("", ""), ...field.choices.map((each) => option(...each)));
  if (text && !field.choices.some(([value]) => value === text)) input.append(option(text));
  input.value = text;
  const suggest = (words) => (input.options[0].textContent = words && `(${words})`);
  return { input, nodes: [input], read: () => input.value, suggest };
}

// Nothing ticked means that the question is not answered, so "none" has a box of its own.
function list(field, text) {
  const ticked = text.split(";").map((each) => each.trim());
  const boxes = field.choices.map(([value]) => made("input", { type: "checkbox", value, checked: ticked.includes(value) }));
  const labels = field.choices.map(([value, words], index) =>
    made("label", { title: words }, boxes[index], ` ${value.replaceAll("_", " ")}`),
  );
  const group = made("div", { className: "ticks", role: "group" }, ...labels);
  group.addEventListener("input", ({ target }) => {
    for (const box of boxes) if (box !== target && [box.value, target.value].includes("none")) box.checked = false;
  });
  const read = () => boxes.filter((box) => box.checked).map((box) => box.value).join("; ");
  return { input: boxes[0], group, nodes: [group], read, suggest() {} };
}

function number(field, text, usual) {
  const [, digits = text, unit = ""] = text.match(NUMBER_AND_UNIT) ?? [];
  const input = made("input", { type: "text", inputMode: "decimal", value: digits, autocomplete: "off" });
  const units = [...new Set([...field.units, unit].filter(Boolean))];
  const picker = made("select", { className: "unit", ariaLabel: `Unit of ${field.label}` }, ...units.map((each) => option(each)));
  picker.value = unit || (units.includes(usual) ? usual : units[0]);
  const shown = units.length > 1 ? picker : made("span", { className: "unit" }, units[0] ?? "");
  // A unit that is typed after the number is taken in place of the one beside it.
  const read = () => (BARE_NUMBER.test(input.value) && input.value.trim() ? `${input.value.trim()} ${picker.value}` : input.value);
  return { input, nodes: [input, shown], read, suggest: (words) => (input.placeholder = words) };
}

function words(field, text) {
  const type = field.form === "date" ? "date" : "text";
  const input = made("input", { type, value: text, autocomplete: "off", ...(type === "date" && { max: "9999-12-31" }) });
  return { input, nodes: [input], read: () => input.value, suggest: (said) => (input.placeholder = said || field.example) };
}

// `usual` is the unit to offer first, where this kind of source has one of its own.
export function control(field, text, usual) {
  if (field.form === "list") return list(field, text);
  if (field.choices.length) return choice(field, text);
  return field.form === "number" ? number(field, text, usual) : words(field, text);
}
