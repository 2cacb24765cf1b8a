// The verdict, emissions, headroom and findings beside the form.

import { byId, element, made, spans } from "./common.js";

const VERDICTS = { fail: "Fail", incomplete: "Incomplete", warning: "Warning", pass: "Pass" };
// These are kept, so that they stay open or shut as the results change.
const WAITING = element("details");
const UNCHECKED = element("details");
const MOST_LIMITS = 4;

// The first pollutant is shown source by source, and the others only for the whole site.
function emissions(rows) {
  const first = rows[0]?.[1] ?? "";
  const last = rows.at(-1)?.[0];
  const shown = rows.filter(([name, pollutant]) => pollutant === first || name === last);
  const head = ["Tons a year", "Yours", "As typed", "Per rules"].map((words, index) => made("th", { scope: "col", className: index ? "n" : "" }, words));
  const body = shown.map(([name, pollutant, ...figures]) => {
    const heading = made("th", { scope: "row" }, `${name} ${pollutant}`);
    return element("tr", heading, ...figures.map((figure) => made("td", { className: "n" }, figure)));
  });
  return element("table", element("thead", element("tr", ...head)), element("tbody", ...body));
}

function limit({ name, margin, share, broken }) {
  const meter = made("meter", { value: share, className: broken ? "fail" : share > 1 ? "warning" : "pass", ariaHidden: true });
  return made("div", { className: "limit" }, element("b", name), meter, element("small", margin));
}

function finding(each, follow) {
  const words = `${each.source ?? "The site"}: ${each.title}`;
  const link = made("button", { type: "button", className: "link", onclick: () => follow(each.slot) }, ...spans(words));
  const isBrief = each.status === "undecided";
  const said = isBrief ? [] : [element("p", ...spans(`${each.message} ${each.size}`)), element("p", element("b", "Fix: "), ...spans(each.fix))];
  const cited = isBrief ? [] : [element("small", `${each.rule}. ${each.citation}`)];
  return made("li", { className: isBrief ? "" : each.status }, link, ...said, ...cited);
}

// `follow` takes a finding's slot, and leads to its field. `waiting` is what to say while there are no results.
export function showResults(results, follow, waiting) {
  const standing = byId("standing");
  standing.className = `verdict ${results?.verdict ?? ""}`;
  const said = results ? [element("strong", VERDICTS[results.verdict]), ` ${results.counts}`] : [waiting];
  if (standing.textContent !== element("p", ...said).textContent) standing.replaceChildren(...said);
  if (!results) return byId("results").replaceChildren();
  const listed = (status) => results.findings.filter((each) => each.status === status).map((each) => finding(each, follow));
  const section = (heading, items, holder = (...own) => made("ul", { className: "found" }, ...own)) =>
    items.length ? [element("h3", heading), holder(...items)] : [];
  const undecided = listed("undecided");
  WAITING.replaceChildren(element("summary", `${undecided.length} waiting for answers`), made("ul", { className: "found" }, ...undecided));
  const topics = results.not_checked.map((each) => element("li", each));
  UNCHECKED.replaceChildren(element("summary", `${topics.length} things are not checked`), made("ul", { className: "found" }, ...topics));
  byId("results").replaceChildren(
    emissions(results.emissions),
    ...results.caveats.map((each) => made("p", { className: "hint" }, ...spans(each))),
    ...section("Failures", listed("fail")),
    ...section("Warnings", listed("warning")),
    ...(undecided.length ? [WAITING] : []),
    ...section("Headroom", results.limits.slice(0, MOST_LIMITS).map(limit), (...own) => element("div", ...own)),
    ...section("Waived", listed("waived")),
    UNCHECKED,
  );
}
