// Sends order lists to be checked. The server keeps nothing, so a list is sent again for each step.

import "./menus.js";
import "./desk/original.js";
import { attemptKey } from "./attempts.js";
import { focusFirstDoubt } from "./desk/keys.js";
import { showLines } from "./lines.js";
import { fileIn, request, save } from "./progress.js";

const MEGABYTE = 1024 * 1024;
const VIEW_CONTROLS = "#with-fixes, #search, #rule, #party, [name=verdict]";

// Looked up at each use, since a change of language replaces the page's elements.
const element = (id) => document.getElementById(id);
const words = () => element("upload").dataset;

let lists = []; // one for each file that was dropped
let shown = null;
let turnToLine = null;

class List {
  // How the user chose to read it.
  columns = new Map();
  worksheets = [];
  decimal = "";
  customer = "";
  dismissed = new Set();
  typed = ""; // the lines of a scan
  pictures = new Map(); // the server's answers, by the page of the original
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
  async send(address, doing, read, headers = {}, change = "") {
    this.request.abort();
    const { signal } = (this.request = new AbortController());
    this.tell(doing);
    const file = await this.file;
    if (!(file instanceof File)) return this.tell("", file?.message ?? words().tooLarge);
    try {
      const response = await request(address, { method: "POST", body: this.upload(file, change), headers, signal });
      const answer = await (response.ok ? read(response) : response.json());
      if (signal.aborted) return;
      this.tell("", response.ok ? "" : answer.detail || words().noAnswer);
      return response.ok ? answer : undefined;
    } catch {
      if (!signal.aborted) this.tell("", words().noAnswer);
    }
  }

  upload(file, change) {
    const body = new FormData();
    body.append("file", file);
    body.append("decimal", this.decimal);
    for (const [column, input] of this.columns) body.append("map", `${column}=${input}`);
    for (const name of this.worksheets) body.append("worksheet", name);
    body.append("customer", this.customer);
    body.append("typed", this.typed);
    for (const id of this.dismissed) body.append("dismiss", id);
    if (change) body.append("change", change);
    return body;
  }

  async picture({ attachment, page }) {
    const address = new URL(words().picture, location.href);
    address.searchParams.set("attachment", attachment);
    address.searchParams.set("page", page);
    if (!this.pictures.get(address.search)?.ok) {
      const body = new FormData();
      body.append("file", await this.file);
      this.pictures.set(address.search, await request(address, { method: "POST", body }));
    }
    return this.pictures.get(address.search).clone();
  }

  // `what` is "columns", "customer" or the id of a text. Resolves to undefined if it was not stored.
  remember(what, reach) {
    const address = words().remember.replace("WHAT", `${what}/${reach}`);
    return this.send(address, words().checking, (response) => response.json());
  }

  tell(doing, failure = "") {
    Object.assign(this, { doing, failure });
    showStatus();
  }

  async check() {
    this.isCurrent = false;
    const answer = await this.send(words().address, words().checking, (response) => response.json());
    if (!answer) return;
    const isFirst = !this.answer;
    Object.assign(this, { answer, isCurrent: true, attempt: attemptKey() });
    if (this !== shown) return showStatus();
    show(this);
    if (isFirst && !document.activeElement.matches("textarea")) focusFirstDoubt();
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
  element("viewer")?.show(list.answer.original, (wanted) => list.picture(wanted));
  if (element("typed")) element("typed").value = list.typed;
  report.querySelector(".heading > .actions")?.append(element("quote-button")?.content.cloneNode(true) ?? "");
  turnToLine = element("lines") && showLines(report, list.answer.lines);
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
  const workbook = await shown.send(address, words().preparing, fileIn);
  if (workbook) save(workbook);
}

// `change` is the id of a text whose change is to be made, which takes a quote: a list is only checked.
async function startQuote(change = "") {
  const button = element("start-quote");
  button.disabled = true;
  const headers = { "Idempotency-Key": shown.attempt };
  const read = (response) => response.url;
  const address = await shown.send(button.dataset.address, words().checking, read, headers, change);
  if (address) location.assign(address);
  else button.disabled = false;
}

async function settle(id, choice) {
  const list = shown;
  if (choice === "change") return startQuote(id);
  if (choice === "no") list.dismissed.add(id);
  else if (choice === "reopen") list.dismissed.delete(id);
  else if (!(await list.remember(id, choice))) return;
  await list.check();
  if (list === shown && !focusFirstDoubt()) (element("start-quote") ?? element("download"))?.focus();
}

async function rememberColumns(reach) {
  if (await shown.remember("columns", reach)) element("progress").textContent = words().columnsRemembered;
}

async function correctCustomer(name) {
  const list = shown;
  list.customer = name.trim();
  if (!list.customer || (await list.remember("customer", "customer"))) list.check();
}

// The lists exist only in this page, so it is not left: it takes the words of its twin in the other language.
async function changeLanguage(address) {
  const html = await request(address).then(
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
  else if (target.id === "customer") correctCustomer(target.value);
  else if (target.matches("#decimal, [name=worksheet], [data-column]")) changeReading(target);
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  const cells = element("cells").value;
  event.preventDefault();
  if (form.id === "upload" && cells.trim()) open([new File([cells], words().pasted)]);
  else if (form.id === "typing") shown.check();
  else if (form.dataset.text) settle(form.dataset.text, event.submitter.value);
});

document.addEventListener("mark-wanted", ({ detail }) => turnToLine?.(detail));

document.addEventListener("input", ({ target, inputType }) => {
  if (target.id === "cells" && inputType === "insertFromPaste") target.form.requestSubmit();
  else if (target.id === "typed") shown.typed = target.value;
});

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.id === "download") download();
  else if (target.id === "start-quote") startQuote();
  else if (target.matches("#keep-columns button")) rememberColumns(target.value);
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
