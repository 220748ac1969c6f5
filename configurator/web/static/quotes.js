// Posts the forms that change a quote, and renews the page in place. What was typed is never lost: not to
// a refusal, not to a colleague's change, and not to the saving of another form on the page.

import "./copy.js";
import "./desk/original.js";
import { focusFirstDoubt } from "./desk/keys.js";
import { attemptKey } from "./attempts.js";
import { beginSaving, hasDraft, hasDrafts, rebase, restoreDrafts } from "./drafts.js";
import { morph } from "./morph.js";
import { request } from "./progress.js";

const MEGABYTE = 1024 * 1024;
const GONE = 404;
const CONFLICT = 409;
const LEAVING = Symbol("leaving");

// By form id, the key of a request that is not known to be saved. A retry sends the same one.
const attempts = new Map();
// In the product's form: the revision of the quote that the user has been told of after a conflict.
let toldRevision;
// The form that was submitted, and so not sent, while another one was being saved.
let turnedAway;

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches("[data-change]")) return;
  event.preventDefault();
  if (document.querySelector("form[aria-busy]")) {
    // It is not sent later, since the change under way may alter what its button stands for.
    if (!form.ariaBusy) turnedAway = form;
    return;
  }
  turnedAway = undefined;
  form.ariaBusy = "true";
  const outcome = oversizedFile(form) ?? (await send(form, event.submitter).catch(() => form.dataset.noAnswer));
  // The form stays busy while the next page loads, so that a second click does not save twice.
  // With drafts the browser asks first, and the user may stay.
  if (outcome === LEAVING && !hasDrafts()) {
    return addEventListener("pageshow", () => (form.ariaBusy = null), { once: true });
  }
  form.ariaBusy = null;
  if (outcome && outcome !== LEAVING) showFailure(form, outcome);
  else if (turnedAway) showFailure(turnedAway, turnedAway.dataset.turnedAway ?? turnedAway.dataset.noAnswer);
});

function oversizedFile(form) {
  const picker = form.querySelector("[type=file]");
  return picker?.files[0]?.size > picker?.dataset.limitMb * MEGABYTE ? picker.dataset.tooLarge : undefined;
}

// Resolves to the reason if nothing was saved, and to LEAVING if another page shows what was.
async function send(form, submitter) {
  if (!attempts.has(form.id)) attempts.set(form.id, attemptKey());
  const headers = { "Idempotency-Key": attempts.get(form.id) };
  const body = new FormData(form, submitter);
  if (toldRevision) body.set("revision", toldRevision);
  const markSaved = beginSaving(form);
  const response = await request(form.action, { method: "POST", headers, body });
  if (response.ok && response.redirected) return showSaved(form, response, markSaved);

  const { detail, revision } = await response.json();
  if (revision) toldRevision = revision;
  else if (response.status === CONFLICT) attempts.delete(form.id);
  if ([CONFLICT, GONE].includes(response.status) && !form.matches(".to-quote")) {
    const fresh = await pageIn(await request(location.href));
    // The colleague's change is now on screen, so a second try is a deliberate one.
    rebase(form);
    renew(fresh);
  }
  return detail || form.dataset.noAnswer;
}

async function showSaved(form, response, markSaved) {
  const target = new URL(response.url);
  // A queue stays on screen, with all that is typed into its other entries.
  const isInQueue = form.closest("#queue") !== null;
  const fresh = await pageIn(isInQueue ? await request(location.href) : response);
  attempts.delete(form.id);
  markSaved();
  if (!isInQueue && target.pathname !== location.pathname) return leaveFor(target);

  const line = form.closest(".quote-line");
  const isAboutAllLines = form.closest(".doubts") !== null;
  // The user's own change is no reason for a conflict in the other forms about the same line.
  for (const other of document.querySelectorAll("form[data-change]")) {
    if (other === form || isAboutAllLines || (line && other.dataset.place === form.dataset.place)) rebase(other);
  }
  for (const picker of form.querySelectorAll("[type=file]")) picker.value = "";
  form.closest("[data-close-after]")?.removeAttribute("open");
  renew(fresh);
  if (isAboutAllLines && focusFirstDoubt()) return;
  if (document.activeElement.checkVisibility() && document.activeElement !== document.body) return;
  const next = line?.isConnected ? line : document.querySelector("main");
  next.tabIndex = -1;
  next.focus({ preventScroll: true });
}

function leaveFor(target) {
  // After Back, the product's form goes on from its own save, and is not in conflict with it.
  if (target.searchParams.has("saved")) {
    const here = new URL(location.href);
    here.searchParams.set("_quote", target.searchParams.get("saved"));
    history.replaceState(null, "", here);
    target.searchParams.delete("saved");
  }
  location.assign(target);
  return LEAVING;
}

async function pageIn(response) {
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // A proxy's login page is a 200 too, and our own error page has none of the forms.
  if (!response.ok || !page.querySelector("#main")) throw new Error("not the page that was asked for");
  return page;
}

function renew(fresh) {
  const focused = document.activeElement;
  morph(document.body, fresh.body, hasDraft(focused) ? focused : null);
  restoreDrafts();
  document.title = fresh.title;
}

function showFailure(form, text) {
  document.querySelector("#not-saved")?.remove();
  const notice = Object.assign(document.createElement("p"), { id: "not-saved", className: "banner", role: "alert" });
  notice.textContent = text;
  const present = document.getElementById(form.id);
  (present?.checkVisibility() ? present : document.querySelector("main")).prepend(notice);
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
    // A new quote needs nothing but the file.
    if (picker.form.id === "new-quote") picker.form.requestSubmit();
  });
}

if (!location.hash) focusFirstDoubt();
