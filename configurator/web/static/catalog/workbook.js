// A workbook that is chosen, or dropped anywhere on the page, goes into the draft.

import "../menus.js";
import { parsed, post, showStatus } from "./requests.js";

const MEGABYTE = 1024 * 1024;

const form = document.querySelector("#workbook");
const report = document.querySelector("#workbook-report");

function say(text, className = "") {
  report.replaceChildren(Object.assign(document.createElement("p"), { textContent: text, className }));
}

async function send(file) {
  if (!file) return;
  if (file.size > form.dataset.limitMb * MEGABYTE) return say(form.dataset.tooLarge, "banner");
  const body = new FormData();
  body.append("file", file);
  say(form.dataset.busy);
  try {
    const answer = await post(form.action, body, form.dataset.noAnswer);
    report.replaceChildren(parsed(answer.report));
    showStatus(answer.status);
  } catch (refusal) {
    say(refusal.message, "banner");
  }
  form.reset(); // so that the same file can be chosen again once it is mended
}

form.addEventListener("change", ({ target }) => send(target.files[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  send(event.dataTransfer.files[0]);
});
