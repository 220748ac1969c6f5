// The live form. All meaning is the server's: it gets the last address that it gave and the edits made
// since, and answers with the page as it should be.

import "./copy.js";
import "./menus.js";
import { morph } from "./morph.js";

const TYPING_PAUSE_MS = 150;
const PATIENCE_MS = 20000;

const form = document.querySelector("#inputs");
let edits = [];
let address = form.dataset.address;
let latest = new AbortController();
let timer;

// "pending" and "failed" hide the verdict and all that rests on it.
function setState(state) {
  document.documentElement.dataset.state = state;
  for (const part of document.querySelectorAll(".needs-answer")) part.inert = state !== "current";
}

function refresh({ delay = 0, spared = document.activeElement } = {}) {
  latest.abort();
  clearTimeout(timer);
  setState("pending");
  const request = (latest = new AbortController());
  return new Promise((done) => {
    timer = setTimeout(() => ask(request.signal, spared).then(done), delay);
  });
}

async function ask(superseded, spared) {
  const signal = AbortSignal.any([superseded, AbortSignal.timeout(PATIENCE_MS)]);
  const html = await fetch(address, { method: "POST", body: new URLSearchParams(edits), signal })
    .then((response) => (response.ok ? response.text() : ""))
    .catch(() => "");
  if (superseded.aborted) return;
  const fresh = new DOMParser().parseFromString(html, "text/html");
  // A proxy's login page is a 200 too.
  const answered = fresh.querySelector("#inputs")?.dataset.address;
  if (!answered) return setState("failed");
  address = answered;
  edits = [];
  morph(document.body, fresh.body, spared);
  setState("current");
  history.replaceState(null, "", address);
}

function go(target) {
  address = target;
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

function focusField(link) {
  const field = document.getElementById(link.hash.slice(1));
  const section = field.closest("details");
  if (section) section.open = true;
  field.focus();
}

form.addEventListener("input", ({ target, data }) => {
  // The order counts: a pasted text fills in fields, and a later edit overrules it.
  const name = isRetyped(target, data) ? "_retyped" : target.name;
  if (name !== "designation" && edits.at(-1)?.[0] === name) edits.pop();
  edits.push([name, textOf(target)]);
  refresh({ delay: TYPING_PAUSE_MS });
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
  if (!link.matches("[data-live]")) return focusField(link);
  history.pushState(null, "", link.href);
  const isInAnswer = link.closest("#answer");
  await go(link.href);
  if (isInAnswer) document.querySelector("#answer").focus({ preventScroll: true });
});

addEventListener("popstate", () => go(location.href));

// The rules may have changed while the tab was left open.
document.addEventListener("visibilitychange", () => document.hidden || refresh());

setState("current");
