// Works an order by keyboard: j and k step through its doubts and lines, and a button's own key presses it.

const STEPS = { j: 1, k: -1 };

export function focusFirstDoubt() {
  const doubt = document.querySelector(".doubt");
  doubt?.focus();
  return doubt !== null;
}

function step(by) {
  const items = [...document.querySelectorAll("[data-mark][tabindex]")].filter((item) => item.checkVisibility());
  const present = items.indexOf(document.activeElement.closest("[data-mark]"));
  items[present < 0 ? 0 : present + by]?.focus();
}

// A doubt's keys act only on the doubt that has the focus, so that none is dismissed unseen.
function press(key) {
  const keyed = `button[aria-keyshortcuts="${key}"]`;
  const own = document.activeElement.closest(".doubt")?.querySelector(keyed);
  (own ?? document.querySelector(`${keyed}:not(.doubt *)`))?.click();
}

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.closest("input:not([type=radio], [type=checkbox], [type=file]), textarea, select");
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !/^[a-z]$/.test(event.key)) return;
  if (event.key in STEPS) step(STEPS[event.key]);
  else if (!event.repeat) press(event.key);
});

// A link to a form that is folded away opens it.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-reveal]");
  if (!link) return;
  event.preventDefault();
  const form = document.querySelector(link.hash);
  form.closest("details").open = true;
  form.querySelector("input[type=text]").focus();
});
