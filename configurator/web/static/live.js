// The live form. All meaning is the server's: it gets the last address that it gave and the edits made
// since, and answers with the page as it should be.

import "./copy.js";
import "./menus.js";
import { refocusHandle } from "./handles.js";
import { morph } from "./morph.js";
import { request } from "./progress.js";

const TYPING_PAUSE_MS = 150;
const PATIENCE_MS = 20000;
const TOO_LONG = [413, 414, 431]; // how the server, or a proxy before it, refuses a request for its size
const TEXT_EDITS = ["designation", "_retyped"];
const SHORT_TEXT = 1000;

const form = document.querySelector("#inputs");
let edits = [];
let address = form.dataset.address;
let memory = ""; // of the fields that stood in the form before its text; only the server reads it
let wasRefused = false;
let latest = new AbortController();
let timer;

// Every state but "current" hides the verdict and all that rests on it.
function setState(state) {
  document.documentElement.dataset.state = state;
  for (const part of document.querySelectorAll(".needs-answer")) part.inert = state !== "current";
}

function refresh({ delay = 0, spared = document.activeElement } = {}) {
  latest.abort();
  clearTimeout(timer);
  setState("pending");
  const asking = (latest = new AbortController());
  return new Promise((done) => {
    timer = setTimeout(() => ask(asking.signal, spared).then(done), delay);
  });
}

async function ask(superseded, spared) {
  const signal = AbortSignal.any([superseded, AbortSignal.timeout(PATIENCE_MS)]);
  const body = new URLSearchParams([...new URLSearchParams(memory), ...edits]);
  const response = await request(address, { method: "POST", body, signal }).catch(() => null);
  const html = response?.ok ? await response.text().catch(() => "") : "";
  if (superseded.aborted) return;
  const fresh = new DOMParser().parseFromString(html, "text/html");
  // A proxy's login page is a 200 too.
  const answered = fresh.querySelector("#inputs")?.dataset;
  wasRefused = !answered;
  if (wasRefused) return setState(TOO_LONG.includes(response?.status) ? "too-long" : "failed");
  address = answered.address;
  memory = answered.memory ?? "";
  edits = [];
  morph(document.body, fresh.body, spared);
  setState("current");
  refocusHandle();
  history.replaceState(null, "", address);
}

function go(target) {
  address = target;
  memory = "";
  edits = [];
  return refresh({ spared: null });
}

function textOf(field) {
  if (field.type !== "checkbox") return field.value;
  return [...field.closest(".ticks").querySelectorAll(":checked")].map((box) => box.value).join(",");
}

// Mending the text keeps the corrections made in the fields; replacing it as a whole starts afresh.
function isRetyped(field, inserted) {
  const words = (text) => text.replace(/\s/g, "");
  return field.name === "designation" && words(field.value) !== words(inserted ?? "");
}

// A text that was refused for its length must not travel along with the one that takes its place.
function shortenEarlierTexts(isReplaced) {
  edits = edits.map(([name, text]) => [name, TEXT_EDITS.includes(name) ? text.slice(0, SHORT_TEXT) : text]);
  const url = new URL(address, location.href);
  const text = url.searchParams.get("designation");
  if (!text || !(isReplaced || wasRefused)) return;
  url.searchParams.set("designation", text.slice(0, SHORT_TEXT));
  address = url.href;
}

function focusTarget(link) {
  const target = document.getElementById(link.hash.slice(1));
  const section = target.closest("details");
  if (section) section.open = true;
  // Focus alone would centre a long answer, and so show its middle.
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: target.id === "answer" ? "start" : "center" });
}

form.addEventListener("input", ({ target, data }) => {
  // The order counts: a pasted text fills in fields, and a later edit overrules it.
  const name = isRetyped(target, data) ? "_retyped" : target.name;
  if (TEXT_EDITS.includes(name)) shortenEarlierTexts(name === "designation");
  if (name !== "designation" && edits.at(-1)?.[0] === name) edits.pop();
  edits.push([name, textOf(target)]);
  refresh({ delay: TYPING_PAUSE_MS });
});

// Adding, removing or moving an item renumbers its neighbours, so nothing is typed in them meanwhile.
form.addEventListener("click", async ({ target }) => {
  const button = target.closest("button[data-items]");
  if (!button) return;
  const items = button.closest(".items");
  items.inert = true;
  edits.push(["_items", button.dataset.items]);
  await refresh({ spared: null });
  const renewed = document.getElementById(items.id);
  const added = button.closest("tbody") ? null : renewed?.querySelector("tbody:last-child :is(input, select)");
  const again = document.getElementById(button.id);
  if (document.activeElement === document.body) (added ?? (again && !again.disabled ? again : renewed))?.focus();
});

form.addEventListener("submit", (event) => event.preventDefault());

form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("textarea")) event.preventDefault();
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-live], a[data-field], .to-answer, #retry");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.matches("#retry")) return refresh();
  if (!link.matches("[data-live]")) return focusTarget(link);
  history.pushState(null, "", link.href);
  // The link will be gone, so the focus goes to what it stood in or under.
  const next = link.closest("#answer") ? "#answer" : link.closest("#earlier-fields") && "#field-designation";
  await go(link.href);
  if (next) document.querySelector(next).focus({ preventScroll: true });
});

addEventListener("popstate", () => go(location.href));

// The rules may have changed while the tab was left open.
document.addEventListener("visibilitychange", () => document.hidden || refresh());

setState("current");
