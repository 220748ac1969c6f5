// Keeps what was typed into a quote's forms and is not saved yet, by the form's id and the field's name.
// After the page is renewed, each value goes back into its own field. If that is gone, the value is shown.

// By form id: { place, revision, fields: Map of name to { label, value, shown } }.
// `revision` is the state of the quote that the typing was based on.
const drafts = new Map();

document.addEventListener("input", ({ target: field }) => {
  const form = field.form;
  if (!form?.matches("[data-change]") || field.type === "file") return;
  if (!drafts.has(form.id)) drafts.set(form.id, { place: form.dataset.place, fields: new Map() });
  const draft = drafts.get(form.id);
  draft.revision ??= form.elements.revision?.value;
  draft.fields.set(field.name, { label: labelOf(field), value: valueOf(field), shown: shownIn(field) });
  // While the form is being saved, what it was served with is about to change.
  if (!form.ariaBusy && valueOf(field) === servedValueOf(field)) forget(form.id, field.name);
});

document.addEventListener("click", ({ target }) => {
  if (!target.matches("#left-over button")) return;
  for (const { id, name } of leftOver()) forget(id, name);
  showLeftOver();
});

addEventListener("beforeunload", (event) => {
  if (hasDrafts()) event.preventDefault();
});

// Forms without a place are not a quote's, and see to their own typing when the page is left.
export function hasDrafts() {
  return [...drafts.values()].some((draft) => draft.place !== undefined);
}

export function hasDraft(field) {
  return drafts.get(field?.form?.id)?.fields.has(field.name) ?? false;
}

// Call this as a form is sent, and its result once that is saved. What is typed in between stays a draft.
export function beginSaving(form) {
  const typedHere = [...(drafts.get(form.id)?.fields ?? [])];
  const sent = typedHere.filter(([name, { value }]) => fieldFor(form.id, name, value));
  return () => {
    for (const [name, typed] of sent) {
      if (drafts.get(form.id)?.fields.get(name) === typed) forget(form.id, name);
    }
  };
}

// From now on, the form's draft counts as made on the revision that the page shows next.
export function rebase(form) {
  delete drafts.get(form.id)?.revision;
}

export function restoreDrafts() {
  for (const [id, draft] of drafts) {
    const revision = document.getElementById(id)?.elements.revision;
    if (revision) revision.value = draft.revision ??= revision.value;
    for (const [name, { value }] of draft.fields) {
      const field = fieldFor(id, name, value);
      if (field) restore(field, value);
    }
  }
  showLeftOver();
}

function restore(field, value) {
  if (field.type === "checkbox") field.checked = value;
  else if (field.value !== value) field.value = value;
  // A form may have moved into a closed section, as when a colleague has decided the same review.
  field.closest("details")?.setAttribute("open", "");
}

// The field that can take a typed value, if the page still has one.
function fieldFor(id, name, value) {
  const field = document.getElementById(id)?.elements.namedItem(name);
  const lacksOption = field?.options && ![...field.options].some((option) => option.value === value);
  return lacksOption ? null : field;
}

function leftOver() {
  const found = [];
  for (const [id, { place, fields }] of drafts) {
    for (const [name, { label, value, shown }] of fields) {
      if (!fieldFor(id, name, value)) found.push({ id, name, text: `${place} · ${label}: ${shown}` });
    }
  }
  return found;
}

function showLeftOver() {
  const section = document.querySelector("#left-over");
  if (!section) return;
  const items = leftOver().map(({ text }) => Object.assign(document.createElement("li"), { textContent: text }));
  section.querySelector("ul").replaceChildren(...items);
  section.hidden = !items.length;
}

function forget(id, name) {
  const { fields } = drafts.get(id);
  fields.delete(name);
  if (!fields.size) drafts.delete(id);
}

function valueOf(field) {
  return field.type === "checkbox" ? field.checked : field.value;
}

function servedValueOf(field) {
  if (field.options) return (field.querySelector("[selected]") ?? field.options[0]).value;
  return field.type === "checkbox" ? field.defaultChecked : field.defaultValue;
}

function shownIn(field) {
  if (field.options) return field.selectedOptions[0].text;
  return field.type === "checkbox" ? "✓" : field.value || "–";
}

function labelOf(field) {
  const words = [...(field.labels[0]?.childNodes ?? [])].filter((node) => node.nodeType === Node.TEXT_NODE);
  return words.map((node) => node.nodeValue).join("").trim();
}
