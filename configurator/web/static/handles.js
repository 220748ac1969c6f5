// A part of a drawing with data-moves is a handle: dragging it, or an arrow key, changes the two inputs that it names.
// data-at holds their values, and data-scale the drawing's units for one unit of each.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LONG_STEP = 10;
const LEAST_DRAG_PX = 3;

let held = null; // the inputs of the handle that has the keyboard

const numbers = (text) => text.split(" ").map(Number);
const heldHandle = () => [...document.querySelectorAll("[data-moves]")].find((each) => each.dataset.moves === held);

function moveBy(handle, steps) {
  const values = numbers(handle.dataset.at).map((value, axis) => Number((value + steps[axis]).toFixed(2)));
  handle.dataset.at = values.join(" "); // the next key may come before the answer
  handle.dataset.moves.split(" ").forEach((name, axis) => {
    const field = document.getElementById(`field-${name}`);
    if (!field || !steps[axis]) return;
    field.value = values[axis];
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

// The answer cannot hold the focus while it is being renewed.
export function refocusHandle() {
  if (document.activeElement === document.body) heldHandle()?.focus({ preventScroll: true });
}

document.addEventListener("focusin", ({ target }) => {
  held = target.dataset.moves ?? null;
});

document.addEventListener("keydown", (event) => {
  const [arrow, handle] = [ARROWS[event.key], heldHandle()];
  if (!arrow || !handle || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const size = event.shiftKey ? LONG_STEP : 1;
  moveBy(handle, numbers(handle.dataset.scale).map((scale, axis) => Math.sign(scale) * arrow[axis] * size));
});

document.addEventListener("pointerdown", (start) => {
  const handle = start.target.closest("[data-moves]");
  held = handle?.dataset.moves ?? null;
  if (!handle || start.button) return;
  const zoom = handle.ownerSVGElement.getScreenCTM().a;
  const pixels = (event) => [event.clientX - start.clientX, event.clientY - start.clientY];
  const drag = new AbortController();
  const listen = (type, listener) => handle.addEventListener(type, listener, { signal: drag.signal });

  handle.setPointerCapture(start.pointerId);
  listen("pointermove", (event) => {
    const [x, y] = pixels(event);
    handle.style.translate = `${x / zoom}px ${y / zoom}px`;
  });
  const stop = () => {
    drag.abort();
    handle.style.translate = "";
  };
  listen("pointercancel", stop);
  listen("pointerup", (event) => {
    const moved = pixels(event);
    const steps = numbers(handle.dataset.scale).map((scale, axis) => Math.round(moved[axis] / zoom / scale));
    if (Math.hypot(...moved) < LEAST_DRAG_PX || !steps.some(Boolean)) return stop();
    drag.abort(); // it stays where it was dropped until the answer redraws it
    moveBy(handle, steps);
  });
});
