// Posts the forms that change a quote, and renews the page in place. What was typed is never lost: not to
// a refusal, not to a colleague's change, and not to the saving of another form on the page.

import "./copy.js";
import { morph } from "./morph.js";

const MEGABYTE = 1024 * 1024;
const CONFLICT = 409;
const LEAVING = Symbol("leaving");

// The fields that were typed in, and the revision field of their forms: the state that the typing was based on.
const unsaved = new Set();

document.addEventListener("input", ({ target }) => {
  if (!target.form?.matches("[data-change]")) return;
  unsaved.add(target);
  if (target.form.elements.revision) unsaved.add(target.form.elements.revision);
});

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches("[data-change]")) return;
  event.preventDefault();
  if (document.querySelector("form[aria-busy]")) return;
  form.ariaBusy = "true";
  const outcome = oversizedFile(form) ?? (await send(form, event.submitter).catch(() => form.dataset.noAnswer));
  // The form stays busy while the next page loads, so that a second click does not save twice.
  if (outcome === LEAVING) return addEventListener("pageshow", () => (form.ariaBusy = null), { once: true });
  form.ariaBusy = null;
  if (outcome) showFailure(form, outcome);
});

function oversizedFile(form) {
  const picker = form.querySelector("[type=file]");
  return picker?.files[0]?.size > picker?.dataset.limitMb * MEGABYTE ? picker.dataset.tooLarge : undefined;
}

// Resolves to the reason if nothing was saved, and to LEAVING if another page shows what was.
async function send(form, submitter) {
  const response = await fetch(form.action, { method: "POST", body: new FormData(form, submitter) });
  if (response.ok && response.redirected) return showSaved(form, response);
  const { detail } = await response.json();
  if (response.status === CONFLICT && !form.matches(".to-quote")) {
    // The colleague's change is now on screen, so a second try is a deliberate one.
    unsaved.delete(form.elements.revision);
    renew(await (await fetch(location.href)).text());
  }
  return detail || form.dataset.noAnswer;
}

async function showSaved(form, response) {
  for (const field of form.elements) unsaved.delete(field);
  if (new URL(response.url).pathname !== location.pathname) {
    location.assign(response.url);
    return LEAVING;
  }
  const line = form.closest(".quote-line");
  // The user's own change is no reason for a conflict in the line's other forms.
  for (const field of line?.querySelectorAll("[name=revision]") ?? []) unsaved.delete(field);
  form.reset();
  form.closest("[data-close-after]")?.removeAttribute("open");
  renew(await response.text());
  if (document.activeElement.checkVisibility() && document.activeElement !== document.body) return;
  const next = line?.isConnected ? line : document.querySelector("main");
  next.tabIndex = -1;
  next.focus({ preventScroll: true });
}

function renew(html) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  // A proxy's login page is a 200 too.
  if (!fresh.querySelector("#main")) throw new Error("not one of our pages");
  const typed = [...unsaved].filter((field) => field.type !== "file").map((field) => [field, field.value, field.checked]);
  morph(document.body, fresh.body, document.querySelector("[type=file]"));
  for (const [field, value, checked] of typed) Object.assign(field, { value, checked });
  document.title = fresh.title;
}

function showFailure(form, text) {
  document.querySelector("#not-saved")?.remove();
  const notice = Object.assign(document.createElement("p"), { id: "not-saved", className: "banner", role: "alert" });
  notice.textContent = text;
  (form.isConnected ? form : document.querySelector("main")).prepend(notice);
  notice.scrollIntoView({ block: "nearest" });
}

// A file dropped anywhere on the page goes to the form that takes one.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, (event) => {
    const picker = document.querySelector("[data-change] [type=file]");
    if (!picker || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (type !== "drop" || !event.dataTransfer.files.length) return;
    const chosen = new DataTransfer();
    chosen.items.add(event.dataTransfer.files[0]);
    picker.files = chosen.files;
    picker.closest("details")?.setAttribute("open", "");
    picker.form.querySelector("button").focus();
  });
}
