// A table that is edited as in a spreadsheet. All meaning is the server's: it gets each step in turn, keeps
// the draft, and answers with the rows that look different. One input at a time keeps long tables quick.

import "../browse.js";
import { parsed, post, showStatus } from "./requests.js";

const UNREADABLE = 422;
const ROWS_A_PAGE = 15;

const grid = document.querySelector("#grid");
const body = grid.tBodies[0];
const titles = [...grid.tHead.rows[0].cells];
const notice = document.querySelector("#grid-notice");
const buttons = [...document.querySelectorAll("#row-actions button")];

let selected = null;
let input = null;
let steps = Promise.resolve();
let unanswered = 0;
// What is typed but not in the draft, by row and column, so that it outlasts the renewal of its row.
const unsaved = new Map();

const idOf = (row) => row.id.slice("row-".length);
const rowWith = (id) => document.getElementById(`row-${id}`);
const placeOf = (cell) => `${idOf(cell.parentElement)} ${cell.cellIndex}`;
const textOf = (cell) => unsaved.get(placeOf(cell))?.text ?? cell.dataset.text ?? cell.textContent;
const shownRows = () => [...body.rows].filter((row) => !row.hidden);

function select(cell, { focus = true } = {}) {
  const previous = selected;
  selected = cell ?? null;
  selected?.setAttribute("tabindex", "0");
  if (focus && selected) {
    selected.focus({ preventScroll: true });
    selected.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
  if (previous !== selected) previous?.removeAttribute("tabindex");
  const applies = { restore: ".changed, .added, .withdrawn", insist: ".conflict", withdraw: ":not(.withdrawn)" };
  for (const button of buttons.filter(({ value }) => value !== "add")) {
    const isPossible = selected?.parentElement.matches(applies[button.value] ?? "*");
    button[button.value === "insist" ? "hidden" : "disabled"] = !isPossible;
  }
}

function move(down, right) {
  const rows = shownRows();
  const within = (index, list) => list[Math.max(0, Math.min(index, list.length - 1))];
  const row = within(rows.indexOf(selected.parentElement) + down, rows);
  select(within(selected.cellIndex + right, row.cells));
}

function send(action, details = {}) {
  const row = selected ? idOf(selected.parentElement) : "";
  const step = { seen: grid.dataset.seen, action, row, column: titles[selected?.cellIndex ?? 0].dataset.column, ...details };
  grid.ariaBusy = String(++unanswered > 0);
  const answer = steps.then(() => post(grid.dataset.address, step, grid.dataset.noAnswer));
  steps = answer.catch(() => {}).then(() => (grid.ariaBusy = String(--unanswered > 0)));
  return answer;
}

async function act(action, details) {
  try {
    const answer = await send(action, details);
    renew(answer);
    const column = action === "add" || action === "copy" ? 0 : selected?.cellIndex;
    if (!input) select(rowWith(answer.focus)?.cells[column] ?? selected);
  } catch (refusal) {
    notice.textContent = refusal.message;
  }
}

async function save(cell, text) {
  const [place, entry] = [placeOf(cell), { text }];
  unsaved.set(place, entry);
  showUnsaved();
  try {
    const answer = await send("set", { text });
    if (unsaved.get(place) === entry) unsaved.delete(place);
    renew(answer);
  } catch (refusal) {
    entry.problem = refusal.message;
    if (refusal.status !== UNREADABLE) notice.textContent = refusal.message;
    showUnsaved();
  }
}

function showUnsaved() {
  for (const [place, { text, problem }] of unsaved) {
    const [id, column] = place.split(" ");
    const cell = rowWith(id)?.cells[column];
    if (!cell) unsaved.delete(place);
    if (!cell || cell.contains(input) || (cell.ariaInvalid && cell.dataset.unsaved === text)) continue;
    cell.replaceChildren(text);
    cell.dataset.unsaved = text;
    cell.ariaInvalid = problem ? "true" : null;
    if (problem) cell.append(Object.assign(document.createElement("span"), { className: "said invalid", role: "alert", textContent: problem }));
  }
}

// Rows and cells stay the same elements, so that the focus and an open input are not lost.
function renew({ order, rows, status, said }) {
  const fresh = new Map([...parsed(rows).children].map((row) => [idOf(row), row]));
  const kept = new Set(order);
  const place = selected && { row: selected.parentElement.sectionRowIndex, column: selected.cellIndex };
  const hadFocus = grid.contains(document.activeElement);
  for (const row of [...body.rows]) if (!kept.has(idOf(row))) row.remove();
  let above = null;
  for (const id of order) {
    const row = rowWith(id) ?? fresh.get(id);
    if (!row) continue; // added in another tab
    if (!row.isConnected) above ? above.after(row) : body.prepend(row);
    else if (fresh.has(id)) renewRow(row, fresh.get(id));
    above = row;
  }
  showUnsaved();
  showStatus(status);
  notice.textContent = said;
  const nearest = () => body.rows[Math.min(place?.row ?? 0, body.rows.length - 1)]?.cells[place?.column ?? 0];
  select(selected?.isConnected ? selected : nearest(), { focus: hadFocus && !selected?.isConnected });
}

function renewRow(row, fresh) {
  row.className = fresh.className;
  for (const [index, wanted] of [...fresh.cells].entries()) {
    const cell = row.cells[index];
    for (const name of ["class", "data-text", "data-unsaved", "aria-invalid"]) {
      wanted.hasAttribute(name) ? cell.setAttribute(name, wanted.getAttribute(name)) : cell.removeAttribute(name);
    }
    for (const node of [...cell.childNodes]) if (node !== input) node.remove();
    cell.prepend(...wanted.childNodes);
  }
}

function startTyping({ keep }) {
  if (selected.parentElement.matches(".withdrawn")) return;
  const title = titles[selected.cellIndex];
  const text = textOf(selected);
  // An input of one line would drop a line break.
  input = document.createElement(keep && text.includes("\n") ? "textarea" : "input");
  Object.assign(input, { value: keep ? text : "", ariaLabel: title.textContent.trim(), autocomplete: "off", spellcheck: false });
  input.setAttribute("list", `choices-${title.dataset.column}`);
  selected.append(input);
  input.focus({ preventScroll: true });
  input.select();
}

function stopTyping({ keep, focus = true }) {
  const [field, cell] = [input, selected];
  input = null;
  if (focus) cell.focus({ preventScroll: true });
  field.remove();
  if (keep && (field.value !== textOf(cell) || unsaved.get(placeOf(cell))?.problem)) save(cell, field.value);
}

function forgetUnsaved() {
  if (unsaved.delete(placeOf(selected))) act("show");
}

function onTypingKey(event) {
  const step = event.shiftKey ? -1 : 1;
  const moves = { Enter: [step, 0], Tab: [0, step], Escape: [0, 0] };
  if (!moves[event.key] || event.isComposing) return;
  event.preventDefault();
  stopTyping({ keep: event.key !== "Escape" });
  move(...moves[event.key]);
}

function onCellKey(event) {
  const hasControl = (event.ctrlKey || event.metaKey) && !event.altKey;
  const keys = {
    ArrowUp: () => move(hasControl ? -Infinity : -1, 0),
    ArrowDown: () => move(hasControl ? Infinity : 1, 0),
    ArrowLeft: () => move(0, hasControl ? -Infinity : -1),
    ArrowRight: () => move(0, hasControl ? Infinity : 1),
    PageUp: () => move(-ROWS_A_PAGE, 0),
    PageDown: () => move(ROWS_A_PAGE, 0),
    Home: () => move(hasControl ? -Infinity : 0, -Infinity),
    End: () => move(hasControl ? Infinity : 0, Infinity),
    Enter: () => startTyping({ keep: true }),
    F2: () => startTyping({ keep: true }),
    Escape: forgetUnsaved,
    Insert: () => act("add"),
    Delete: () => (hasControl ? act("withdraw") : save(selected, "")),
    Backspace: () => startTyping({ keep: false }),
  };
  if (keys[event.key] && !event.altKey && !event.shiftKey) {
    event.preventDefault();
    keys[event.key]();
  } else if (!hasControl && (event.key.length === 1 || event.key === "Dead")) {
    startTyping({ keep: false }); // the key itself then goes to the input
  }
}

function paste(text) {
  const rows = shownRows();
  act("paste", { text, below: rows.slice(rows.indexOf(selected?.parentElement) + 1).map(idOf) });
}

body.addEventListener("keydown", (event) => (input ? onTypingKey(event) : onCellKey(event)));
body.addEventListener("focusout", ({ target }) => {
  // Leaving for another window, to look a figure up, does not end the typing.
  if (target === input && document.hasFocus()) stopTyping({ keep: true, focus: false });
});
body.addEventListener("mousedown", ({ target }) => {
  if (target === input) return;
  if (input) stopTyping({ keep: true });
  select(target.closest("td"), { focus: false });
});
body.addEventListener("dblclick", () => input || startTyping({ keep: true }));

document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const isForGrid = grid.contains(document.activeElement) || document.activeElement === document.body;
  if (!isForGrid || (input && !/[\t\n]/.test(text.trim()))) return;
  event.preventDefault();
  if (input) stopTyping({ keep: false });
  paste(text);
});

document.addEventListener("copy", (event) => {
  if (document.activeElement !== selected || !getSelection().isCollapsed) return;
  event.preventDefault();
  event.clipboardData.setData("text/plain", textOf(selected));
});

for (const button of buttons) button.addEventListener("click", () => act(button.value));

document.querySelector("#search").addEventListener("input", () => {
  if (!selected || selected.parentElement.hidden) select(shownRows()[0]?.cells[0], { focus: false });
});

// A link that is followed right after typing must lead to a draft that has the typing in it.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link || !unanswered || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  steps.then(() => setTimeout(() => location.assign(link.href)));
});

addEventListener("beforeunload", (event) => {
  if (unsaved.size || unanswered || input) event.preventDefault();
});

function selectTarget() {
  const row = document.getElementById(location.hash.slice(1));
  if (row?.parentElement !== body) return select(body.rows[0]?.cells[0], { focus: false });
  row.scrollIntoView({ block: "center" });
  select(row.querySelector("[aria-invalid], .edited") ?? row.cells[0]);
}

// The browser moves the focus itself when it has found the address's row.
addEventListener("load", () => location.hash && requestAnimationFrame(selectTarget));
addEventListener("hashchange", selectTarget);
selectTarget();
