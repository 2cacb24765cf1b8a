// The page's views. All stay in the document, so a report survives a look at the rules.

import "./checking.js";
import { byId } from "./common.js";
import { openDesk } from "./desk.js";
import { openRules } from "./rules.js";

function showView() {
  const view = ["#rules", "#site"].includes(location.hash) ? location.hash.slice(1) : "check";
  for (const link of document.querySelectorAll("nav a")) {
    const name = link.hash.slice(1);
    byId(`${name}-view`).hidden = name !== view;
    link.setAttribute("aria-current", name === view ? "page" : "false");
  }
  if (view === "rules") openRules();
  if (view === "site") openDesk();
}

addEventListener("hashchange", showView);
showView();
