// Sends order lists to be checked. The server keeps nothing, so a list is sent again for each step.

import "./menus.js";
import { attemptKey } from "./attempts.js";
import { showLines } from "./lines.js";

const MEGABYTE = 1024 * 1024;
const VIEW_CONTROLS = "#with-fixes, #search, #rule, #party, [name=verdict]";

// Looked up at each use, since a change of language replaces the page's elements.
const element = (id) => document.getElementById(id);
const words = () => element("upload").dataset;

let lists = []; // one for each file that was dropped
let shown = null;

class List {
  // How the user chose to read it.
  columns = new Map();
  worksheets = [];
  decimal = "";
  // What the server last said, and how the user was looking at that.
  answer = null;
  isCurrent = false;
  doing = "";
  failure = "";
  view = { controls: [], opened: [] };
  request = new AbortController();
  attempt = ""; // the same while the list is read the same way, so that a retry starts no second quote

  constructor(file) {
    this.name = file.name;
    if (file.size > words().limitMb * MEGABYTE) return;
    // A copy, so that the workbook is of the list on screen even if the file is saved again meanwhile.
    this.file = file.arrayBuffer().then(
      (content) => new File([content], file.name),
      (error) => error,
    );
  }

  // Resolves to undefined if it failed, which is then on screen, or if a newer request took over.
  async send(address, doing, read, headers = {}) {
    this.request.abort();
    const { signal } = (this.request = new AbortController());
    this.tell(doing);
    const file = await this.file;
    if (!(file instanceof File)) return this.tell("", file?.message ?? words().tooLarge);
    try {
      const response = await fetch(address, { method: "POST", body: this.upload(file), headers, signal });
      const answer = await (response.ok ? read(response) : response.json());
      if (signal.aborted) return;
      this.tell("", response.ok ? "" : answer.detail || words().noAnswer);
      return response.ok ? answer : undefined;
    } catch {
      if (!signal.aborted) this.tell("", words().noAnswer);
    }
  }

  upload(file) {
    const body = new FormData();
    body.append("file", file);
    body.append("decimal", this.decimal);
    for (const [column, input] of this.columns) body.append("map", `${column}=${input}`);
    for (const name of this.worksheets) body.append("worksheet", name);
    return body;
  }

  tell(doing, failure = "") {
    Object.assign(this, { doing, failure });
    showStatus();
  }

  async check() {
    this.isCurrent = false;
    const answer = await this.send(words().address, words().checking, (response) => response.json());
    if (!answer) return;
    Object.assign(this, { answer, isCurrent: true, attempt: attemptKey() });
    if (this === shown) show(this);
    else showStatus();
  }
}

function open(files) {
  if (!files.length) return;
  for (const list of lists) list.request.abort();
  lists = [...files].map((file) => new List(file));
  show(lists[0]);
  checkAll();
}

// One at a time, the one on screen first: the server admits only a few lists at once.
async function checkAll() {
  const round = (lists = [...lists]);
  for (const list of round) {
    list.request.abort();
    Object.assign(list, { isCurrent: false, doing: words().checking, failure: "" });
  }
  for (const list of new Set([shown, ...round])) {
    if (lists === round) await list.check();
  }
}

function show(list) {
  rememberView();
  shown = list;
  const report = element("report");
  const focused = document.activeElement.id;
  report.innerHTML = list.answer?.html ?? ""; // the server's own template, with users' text escaped
  restoreView();
  showStatus();
  element(focused)?.focus();
  if (!element("lines")) return;
  element("download").after(element("quote-button")?.content.cloneNode(true) ?? "");
  showLines(report, list.answer.lines);
}

function rememberView() {
  const report = element("report");
  if (!report.hasChildNodes()) return;
  const controls = [...report.querySelectorAll(VIEW_CONTROLS)];
  // A report that only asks for columns has no controls, so those of the last one still hold.
  if (controls.length) shown.view.controls = controls.map(({ id, value, checked }) => ({ id, value, checked }));
  shown.view.opened = [...report.querySelectorAll("details[open]")].map(({ id }) => id);
}

function restoreView() {
  for (const id of shown.view.opened) element(id)?.setAttribute("open", "");
  for (const { id, value, checked } of shown.view.controls) {
    const control = element(id);
    if (control?.matches("[type=checkbox], [type=radio]")) control.checked = checked;
    else if (control) control.value = value;
    if (control?.selectedIndex === -1) control.value = ""; // no line has that finding any more
  }
}

function outcomeOf(list) {
  return list.doing || (list.isCurrent ? list.answer.outcome : "");
}

function showStatus() {
  element("progress").textContent = outcomeOf(shown);
  element("failure").textContent = shown.failure;
  element("report").classList.toggle("outdated", !shown.isCurrent);
  const focused = document.activeElement.id;
  element("files").replaceChildren(...(lists.length > 1 ? lists.map(fileButton) : []));
  if (focused.startsWith("file-")) element(focused)?.focus();
}

function fileButton(list, place) {
  const button = element("file-button").content.firstElementChild.cloneNode(true);
  button.id = `file-${place}`;
  button.ariaPressed = String(list === shown);
  button.querySelector("strong").textContent = list.name;
  button.querySelector("span").textContent = list.failure || outcomeOf(list);
  button.addEventListener("click", () => show(list));
  return button;
}

async function download() {
  const address = new URL(words().workbook, location.href);
  address.searchParams.set("fixes", element("with-fixes").checked);
  const workbook = await shown.send(address, words().preparing, async (response) => ({
    name: decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]),
    content: await response.blob(),
  }));
  if (!workbook) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(workbook.content);
  link.download = workbook.name;
  link.click();
  URL.revokeObjectURL(link.href);
}

async function startQuote(button) {
  button.disabled = true;
  const headers = { "Idempotency-Key": shown.attempt };
  const address = await shown.send(button.dataset.address, words().checking, (response) => response.url, headers);
  if (address) location.assign(address);
  else button.disabled = false;
}

// The lists exist only in this page, so it is not left: it takes the words of its twin in the other language.
async function changeLanguage(address) {
  const html = await fetch(address).then(
    (response) => response.text(),
    () => "",
  );
  const fresh = new DOMParser().parseFromString(html, "text/html");
  if (!fresh.getElementById("upload")) return shown.tell("", words().noAnswer);
  rememberView();
  fresh.getElementById("cells").value = element("cells").value;
  fresh.querySelector("noscript").remove(); // parsed without scripting, it would show
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  document.body.replaceWith(fresh.body);
  history.replaceState(null, "", address);
  checkAll();
}

function openChosen() {
  open(element("file").files);
  element("file").value = ""; // or choosing the same file again would do nothing
}

function changeReading(control) {
  if (control.id === "decimal") shown.decimal = control.value;
  else if (control.name === "worksheet") shown.worksheets = tickedWorksheets();
  else shown.columns.set(control.dataset.column, control.value);
  shown.check();
}

function tickedWorksheets() {
  return [...document.querySelectorAll("[name=worksheet]:checked")].map((box) => box.value);
}

document.addEventListener("change", ({ target }) => {
  if (target.id === "file") openChosen();
  else if (target.matches("#decimal, [name=worksheet], [data-column]")) changeReading(target);
});

document.addEventListener("submit", (event) => {
  if (event.target.id !== "upload") return;
  event.preventDefault();
  const cells = element("cells").value;
  if (cells.trim()) open([new File([cells], words().pasted)]);
});

document.addEventListener("input", ({ target, inputType }) => {
  if (target.id === "cells" && inputType === "insertFromPaste") target.form.requestSubmit();
});

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.id === "download") download();
  else if (target.id === "start-quote") startQuote(target);
  else if (shown && target.matches(".language a") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    changeLanguage(target.href);
  }
});

for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    element("upload").classList.toggle("dragging", name === "dragover");
    if (name === "drop") open(event.dataTransfer.files);
  });
}

openChosen(); // on a slow connection, a file may have been chosen before this script came
