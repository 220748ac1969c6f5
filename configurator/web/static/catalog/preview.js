// Asks for the full check of a change, which takes seconds, and lays it into the page that is already shown.

import "../menus.js";
import { morph } from "../morph.js";
import { request } from "../progress.js";

let isAsking = false;

async function complete() {
  const pending = document.querySelector("#effects[data-pending]");
  if (!pending || isAsking) return;
  isAsking = true;
  const text = await request(pending.dataset.pending).then((response) => response.text(), () => "");
  isAsking = false;
  const fresh = new DOMParser().parseFromString(text, "text/html").querySelector("#main");
  if (!fresh) return fail(pending, text);
  const typed = [...document.querySelectorAll("#reason, #valid-from")].map((field) => [field, field.value]);
  morph(document.querySelector("#main"), fresh, document.activeElement);
  for (const [field, value] of typed) if (field.value !== value) field.value = value;
}

function fail(pending, text) {
  let detail = pending.dataset.noAnswer;
  try {
    detail = JSON.parse(text).detail ?? detail;
  } catch {
    // Not one of our answers.
  }
  pending.querySelector("#examined").textContent = detail;
}

// A date that is typed but not set would be left out of what is published.
document.addEventListener(
  "submit",
  (event) => {
    const day = document.querySelector("#valid-from");
    if (event.target.id !== "publish" || !day || (day.value === day.defaultValue && day.validity.valid)) return;
    event.preventDefault();
    event.stopPropagation();
    day.form.requestSubmit();
  },
  { capture: true },
);

// The reason outlasts the reload that setting a date or settling a row brings.
const reason = document.querySelector("#reason");
const REASON = `reason ${location.pathname}${location.search}`;
if (reason) {
  reason.value ||= sessionStorage.getItem(REASON) ?? "";
  sessionStorage.removeItem(REASON);
  document.addEventListener("submit", ({ target }) => {
    if (target !== reason.form && !target.closest("#discard")) sessionStorage.setItem(REASON, reason.value);
  });
}

// After a conflict the page is renewed in place, and needs its full check again.
new MutationObserver(complete).observe(document.body, { subtree: true, attributeFilter: ["data-pending"] });
complete();
