// The viewer of a customer's file. A line or a doubt on the page, which has `data-mark`, lights up its place
// in the file, and the reverse. The content is in a shadow tree, so renewing the page leaves it as it is.

import { request } from "../progress.js";

const GRAVEST_FIRST = ["doubt", "dismissed", "read", "harmless"];
const SIGNS = { doubt: "?", dismissed: "✕", read: "✓" };
const STYLE = new URL("original.css", import.meta.url);

class OrderOriginal extends HTMLElement {
  static observedAttributes = ["data-address", "data-states"];
  #content = document.createElement("div");
  #style = Object.assign(document.createElement("link"), { rel: "stylesheet", href: STYLE });
  #styled = new Promise((resolve) => (this.#style.onload = this.#style.onerror = resolve));
  #drawing = Promise.resolve();

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#style, this.#content);
    this.#content.addEventListener("pointerover", ({ target }) => light(marksOn(target)));
    this.#content.addEventListener("click", ({ target }) => goTo(marksOn(target)));
  }

  attributeChangedCallback(name, _, value) {
    if (name === "data-states") this.#paint();
    else if (value) this.#load(new URL(value, location.href));
  }

  // `draw` takes which page is wanted, and resolves to the server's answer.
  async show(html, draw) {
    await this.#styled; // before that, every page would seem to be in sight
    this.#content.innerHTML = html; // the server's own template, with the customer's text escaped
    this.#paint();
    const nearSight = new IntersectionObserver(
      (entries) => {
        for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
          nearSight.unobserve(target);
          // One at a time: the server admits only a few jobs at once.
          this.#drawing = this.#drawing.then(() => this.#draw(target, draw));
        }
      },
      { root: this, rootMargin: "100% 0px" },
    );
    for (const picture of this.#content.querySelectorAll("img")) nearSight.observe(picture);
    follow(document.activeElement);
  }

  light(ids) {
    for (const place of this.#content.querySelectorAll(".lit")) place.classList.remove("lit");
    for (const place of ids.flatMap((id) => this.#places(id))) place.classList.add("lit");
  }

  // Scrolls the viewer alone: the page stays where the user is working.
  bringIntoSight(id) {
    const place = this.#places(id)[0]?.getBoundingClientRect();
    const frame = this.getBoundingClientRect();
    if (!place) return;
    const isInSight = place.top > frame.top && place.bottom < Math.min(frame.bottom, innerHeight);
    if (!isInSight) this.scrollTop += place.top - frame.top - frame.height / 3;
    if (place.left < frame.left || place.left > frame.right - 80) this.scrollLeft += place.left - frame.left - 20;
  }

  #places(id) {
    return [...this.#content.querySelectorAll(`[data-marks~="${id}"]`)];
  }

  async #load(address) {
    const response = await request(address).catch(() => null);
    if (!response?.ok) return this.#content.replaceChildren(this.dataset.failed);
    const draw = ({ file, ...wanted }) => request(`${address.pathname}/${file}?${new URLSearchParams(wanted)}`);
    this.show(await response.text(), draw);
  }

  async #draw(picture, draw) {
    if (!picture.isConnected) return;
    try {
      const response = await draw({ ...picture.dataset });
      if (!response.ok) throw new Error(response.statusText);
      picture.src = await asDataAddress(await response.blob());
    } catch {
      Object.assign(picture, { className: "failed", alt: this.dataset.failed });
    }
  }

  #paint() {
    const states = JSON.parse(this.dataset.states ?? "{}");
    const signed = new Set();
    for (const place of this.#content.querySelectorAll("[data-marks]")) {
      const ids = marksOn(place);
      const state = GRAVEST_FIRST.find((state) => ids.some((id) => states[id] === state));
      const id = ids.find((id) => states[id] === state);
      const sign = signed.has(id) ? "" : (SIGNS[state] ?? "");
      signed.add(id);
      place.dataset.state = state ?? "";
      if (place.matches("g")) place.querySelector("text").textContent = sign;
      else if (sign) place.dataset.sign = sign;
      else delete place.dataset.sign;
    }
  }
}

function asDataAddress(blob) {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result), onerror: reject });
    reader.readAsDataURL(blob);
  });
}

const viewer = () => document.querySelector("order-original");
const marksOn = (element) => element.closest("[data-marks]")?.dataset.marks.split(" ") ?? [];
const onPage = (id) => document.querySelector(`[data-mark="${id}"]`);

function light(ids) {
  viewer()?.light(ids);
  for (const item of document.querySelectorAll("[data-mark].lit")) item.classList.remove("lit");
  for (const id of ids) onPage(id)?.classList.add("lit");
}

// A sentence goes before the line that it stands in. A line may be on another page of the table.
function goTo(ids) {
  for (const id of ids.toReversed()) {
    document.dispatchEvent(new CustomEvent("mark-wanted", { detail: id }));
    const item = onPage(id);
    if (!item) continue;
    item.closest("details")?.setAttribute("open", "");
    if (!item.hasAttribute("tabindex")) item.tabIndex = -1;
    return item.focus();
  }
}

function follow(element) {
  const id = element.closest?.("[data-mark]")?.dataset.mark;
  if (!id) return;
  light([id]);
  viewer()?.bringIntoSight(id);
}

document.addEventListener("focusin", ({ target }) => follow(target));
document.addEventListener("pointerover", ({ target }) => {
  const id = target.closest("[data-mark]")?.dataset.mark;
  if (id) light([id]);
});

customElements.define("order-original", OrderOriginal);
