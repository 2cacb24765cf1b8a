// Taking files, showing their report, and downloads.

import { Refusal, ask, byId, element, fetchFile, listErrors, offer, on, onChoice } from "./common.js";
import { openFiles } from "./desk.js";

const picker = byId("files");
const cover = byId("cover");
const MOST_NAMED = 3;
const TYPING_PAUSE = 600;

let files = [];
let columns = null;
// What the report on show was made from, and its status line. A download posts the same form.
let shown = null;
// An answer is dropped if a later check has begun.
let latest = 0;

function say(text, verdict = "") {
  byId("status").textContent = text;
  byId("status").parentElement.className = `outcome ${verdict}`;
}

const list = (errors) => listErrors("errors", errors);

function showReport(html) {
  byId("actions").hidden = !html;
  byId("report").replaceChildren();
  if (!html) return;
  const frame = element("iframe");
  frame.title = "Report";
  frame.sandbox = "allow-scripts allow-modals";
  frame.src = "/frame";
  // A sandboxed frame has no origin to name.
  frame.addEventListener("load", () => frame.contentWindow.postMessage({ html }, "*"), { once: true });
  byId("report").append(frame);
}

function withinLimit(chosen) {
  const { mostBytes, mostFiles, tooLarge } = picker.dataset;
  const bytes = chosen.reduce((sum, file) => sum + file.size, 0);
  if (bytes > Number(mostBytes) || chosen.length > Number(mostFiles)) throw new Refusal(tooLarge);
  return chosen;
}

// A browser's File follows the disk. A copy keeps each download true to the report that was read.
async function copy(file) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${file.name}: Cannot open it. If it is a folder, choose the files inside it.`);
  });
  return new File([bytes], file.name);
}

function form(sent = files) {
  if (!byId("as-of").validity.valid) throw new Refusal("The date is not complete. Finish it, or clear it.");
  const body = new FormData();
  for (const file of sent) body.append("files", file);
  if (columns) body.append("columns", columns);
  body.append("as_of", byId("as-of").value);
  for (const name of ["state", "set"]) body.append(name, byId(name).value);
  return body;
}

function named() {
  return files.length > MOST_NAMED ? `${files.length} files` : files.map((file) => file.name).join(", ");
}

// The last report goes at once, so that it is never read as this one's.
function begin() {
  shown = null;
  showReport(null);
  byId("edit").hidden = true;
  list([]);
  say("Checking…", "busy");
  return ++latest;
}

function refuse(error) {
  say("Nothing could be checked.", "error");
  list(error.messages ?? [error.message]);
}

// `take` gives new files. Without it, those in hand are checked again.
async function check(take) {
  if (!take && !files.length) return;
  const turn = begin();
  try {
    if (take) {
      files = [];
      const taken = await take();
      if (turn !== latest) return;
      files = taken;
    }
    say(`Checking ${named()}…`, "busy");
    const body = form();
    const { status, verdict, errors, html } = await (await ask("/check", { method: "POST", body })).json();
    if (turn !== latest) return;
    shown = { body, status, verdict: html ? verdict : "error" };
    say(status, shown.verdict);
    // A report lists the errors itself.
    list(html ? [] : errors);
    showReport(html);
    byId("edit").hidden = false;
    byId("status").parentElement.scrollIntoView({ block: html && take ? "start" : "nearest" });
  } catch (error) {
    if (turn === latest) refuse(error);
  }
}

function checkFiles(fileList) {
  const chosen = [...fileList];
  if (chosen.length) check(() => Promise.all(withinLimit(chosen).map(copy)));
}

// The state and values on the other view belong to the files there.
function editFiles(fileList) {
  openFiles(() => {
    const body = form(withinLimit([...fileList]));
    for (const name of ["state", "set"]) body.delete(name);
    return body;
  });
}

async function download(url, options) {
  const turn = latest;
  const note = (text) => turn === latest && say(shown ? `${shown.status} ${text}` : text, shown?.verdict);
  note("Preparing the download…");
  try {
    const file = await fetchFile(url, options);
    offer(file);
    note(`Downloaded ${file.name}.`);
  } catch (error) {
    note(`The download failed. ${error.message}`);
  }
}

async function useColumns(file) {
  try {
    columns = file && (await copy(withinLimit([file])[0]));
  } catch (error) {
    begin();
    return refuse(error);
  }
  byId("columns-name").textContent = columns?.name ?? "";
  byId("no-columns").hidden = !columns;
  check();
}

const example = () => `/examples/${byId("example").value}`;

on("choose", "click", () => picker.click());
on("choose-again", "click", () => {
  byId("choose").focus({ preventScroll: true }); // This button goes when the report does.
  picker.click();
});
onChoice("files", checkFiles);
on("choose-columns", "click", () => byId("columns").click());
onChoice("columns", ([file]) => useColumns(file));
on("no-columns", "click", () => {
  byId("choose-columns").focus();
  useColumns(null);
});
let typing;
on("as-of", "change", () => {
  clearTimeout(typing);
  typing = setTimeout(check, TYPING_PAUSE);
});
for (const id of ["state", "set"]) on(id, "change", () => check());
on("edit", "click", () => openFiles(() => form()));
on("open", "click", () => byId("open-files").click());
onChoice("open-files", editFiles);
on("try", "click", () => check(async () => [await fetchFile(example())]));
on("save-example", "click", () => download(example()));
on("download", "click", () => download(`/report/${byId("format").value}`, { method: "POST", body: shown.body }));
on("print", "click", () => byId("report").firstChild.contentWindow.postMessage({ print: true }, "*"));
on("starter", "click", () => download(`/starter/${encodeURIComponent(byId("starter-state").value)}`));

addEventListener("dragenter", ({ dataTransfer }) => {
  if (dataTransfer.types.includes("Files")) cover.hidden = false;
});
addEventListener("message", ({ source, data }) => {
  if (source !== byId("report").firstChild?.contentWindow || !data.dropped) return;
  cover.hidden = true;
  checkFiles(data.dropped);
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  cover.hidden = true;
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  if (location.hash === "#site") return editFiles(event.dataTransfer.files);
  location.hash = "check";
  checkFiles(event.dataTransfer.files);
});
// The pointer sends no moves during a drag, so one means that the drag ended elsewhere.
for (const event of ["dragleave", "pointermove"]) on("cover", event, () => (cover.hidden = true));
