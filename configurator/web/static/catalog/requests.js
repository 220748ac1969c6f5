// Requests of the table editor. Each resolves to its answer, or rejects with the words to show.

import { morph } from "../morph.js";
import { request } from "../progress.js";

class Refusal extends Error {
  constructor(text, status) {
    super(text);
    this.status = status;
  }
}

export async function post(address, body, noAnswer) {
  const isForm = body instanceof FormData;
  const content = isForm ? { body } : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await request(address, { method: "POST", ...content }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (answer && response.ok) return answer;
  throw new Refusal(answer?.detail ?? noAnswer, answer && response.status);
}

export function parsed(html) {
  return Object.assign(document.createElement("template"), { innerHTML: html }).content;
}

export function showStatus(html) {
  morph(document.querySelector("#draft-status"), parsed(html).firstElementChild, null);
}
