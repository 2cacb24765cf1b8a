// The page's two views. Both stay in the document, so a report survives a look at the rules.

import "./checking.js";
import { byId } from "./common.js";
import { openRules } from "./rules.js";

function showView() {
  const view = location.hash === "#rules" ? "rules" : "check";
  for (const link of document.querySelectorAll("nav a")) {
    const name = link.hash.slice(1);
    byId(`${name}-view`).hidden = name !== view;
    link.setAttribute("aria-current", name === view ? "page" : "false");
  }
  if (view === "rules") openRules();
}

addEventListener("hashchange", showView);
showView();
