// Sends an order list to be checked. The server keeps nothing, so the list is sent again for each step.

import "./menus.js";
import { showLines } from "./lines.js";

const MEGABYTE = 1024 * 1024;

const form = document.querySelector("#upload");
const words = form.dataset;
const [report, progress, failure, cells, picker] = ["report", "progress", "failure", "cells", "file"].map((id) =>
  document.getElementById(id),
);

let list = null; // { file, columns, worksheets, decimal }
let latest = new AbortController();

async function open(file) {
  const request = supersede();
  report.replaceChildren();
  if (file.size > words.limitMb * MEGABYTE) return tell("", words.tooLarge);
  // A copy, so that the workbook is of the list on screen even if the file is saved again meanwhile.
  const content = await file.arrayBuffer().catch((error) => tell("", error.message));
  if (!content || request.signal.aborted) return;
  list = { file: new File([content], file.name), columns: new Map(), worksheets: [], decimal: "" };
  check();
}

function supersede() {
  latest.abort();
  return (latest = new AbortController());
}

function tell(doing, wrong = "") {
  progress.textContent = doing;
  failure.textContent = wrong;
}

// Resolves to undefined if it failed, which is then on screen, or if a newer request took over.
async function send(address, doing, read) {
  const { signal } = supersede();
  const body = new FormData();
  body.append("file", list.file);
  body.append("decimal", list.decimal);
  for (const [column, input] of list.columns) body.append("map", `${column}=${input}`);
  for (const name of list.worksheets) body.append("worksheet", name);
  tell(doing);
  try {
    const response = await fetch(address, { method: "POST", body, signal });
    const answer = await (response.ok ? read(response) : response.json());
    if (signal.aborted) return;
    tell("", response.ok ? "" : answer.detail || words.noAnswer);
    return response.ok ? answer : undefined;
  } catch {
    if (!signal.aborted) tell("", words.noAnswer);
  }
}

async function check() {
  report.classList.add("outdated");
  const answer = await send(words.address, words.checking, (response) => response.json());
  if (!answer) return;
  const focused = document.activeElement.id;
  const opened = [...report.querySelectorAll("details[open]")];
  report.innerHTML = answer.html; // the server's own template, with users' text escaped
  for (const { id } of opened) document.getElementById(id).open = true;
  report.classList.remove("outdated");
  document.getElementById(focused)?.focus();
  if (!report.querySelector("#lines")) return;
  report.querySelector("#download").after(document.querySelector("#quote-button")?.content.cloneNode(true) ?? "");
  showLines(report, answer.lines);
  tell(report.querySelector("#outcome").textContent);
}

async function download() {
  const address = new URL(words.workbook, location.href);
  address.searchParams.set("fixes", report.querySelector("#with-fixes").checked);
  const workbook = await send(address, words.preparing, async (response) => ({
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
  const address = await send(button.dataset.address, words.checking, (response) => response.url);
  if (address) location.assign(address);
  else button.disabled = false;
}

function tickedWorksheets() {
  return [...report.querySelectorAll("[name=worksheet]:checked")].map((box) => box.value);
}

function openChosen() {
  if (picker.files.length) open(picker.files[0]);
  picker.value = ""; // or choosing the same file again would do nothing
}

picker.addEventListener("change", openChosen);
openChosen(); // on a slow connection, a file may have been chosen before this script came

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (cells.value.trim()) open(new File([cells.value], words.pasted));
});

cells.addEventListener("input", (event) => {
  if (event.inputType === "insertFromPaste") form.requestSubmit();
});

report.addEventListener("change", ({ target }) => {
  if (target.id === "decimal") list.decimal = target.value;
  else if (target.name === "worksheet") list.worksheets = tickedWorksheets();
  else if ("column" in target.dataset) list.columns.set(target.dataset.column, target.value);
  else return;
  check();
});

report.addEventListener("click", ({ target }) => target.id === "download" && download());
report.addEventListener("click", ({ target }) => target.id === "start-quote" && startQuote(target));

for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    form.classList.toggle("dragging", name === "dragover");
    if (name === "drop") open(event.dataTransfer.files[0]);
  });
}
