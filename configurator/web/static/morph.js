// Makes an element equal to its fresh copy, in place, so that focus, caret and open sections survive.
// Elements are paired by id and fields by name, so a field never turns into another one.

// `spared` is the field being typed in, whose text is left alone.
export function morph(live, fresh, spared) {
  if (live.nodeType !== Node.ELEMENT_NODE) {
    if (live.nodeValue !== fresh.nodeValue) live.nodeValue = fresh.nodeValue;
    return;
  }
  const { value, checked } = fresh; // before its children are moved
  copyAttributes(live, fresh);
  morphChildren(live, fresh, spared);
  if (live === spared && live.type !== "checkbox") return;
  if (live.matches("input[type=checkbox]")) live.checked = checked;
  else if (live.matches("input:not([type=file]), textarea, select") && live.value !== value) live.value = value;
}

function copyAttributes(live, fresh) {
  for (const { name } of [...live.attributes]) {
    // The server opens a section when there is something in it; only the user closes one.
    if (!fresh.hasAttribute(name) && name !== "open") live.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (live.getAttribute(name) !== value) live.setAttribute(name, value);
  }
}

function morphChildren(live, fresh, spared) {
  let next = live.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    const twin = twinOf(wanted, next);
    if (!twin) {
      live.insertBefore(wanted, next);
      continue;
    }
    removeBetween(next, twin);
    next = twin.nextSibling;
    morph(twin, wanted, spared);
  }
  removeBetween(next, null);
}

// A node with a key is looked for among all that are left. One without pairs only with the next in turn.
function twinOf(wanted, first) {
  const key = keyOf(wanted);
  for (let node = first; node; node = node.nextSibling) {
    if (node.nodeName === wanted.nodeName && keyOf(node) === key) return node;
    if (!key) break;
  }
  return null;
}

// What a node is known by: its id, or else the name of the field that it is or labels.
function keyOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return "";
  if (node.hasAttribute("id")) return `#${node.getAttribute("id")}`;
  const field = node.matches("label") ? node.querySelector("[name]") : node;
  if (!field?.matches("input, select, textarea")) return "";
  return field.matches("[type=checkbox], [type=radio]") ? `${field.name}=${field.value}` : field.name;
}

function removeBetween(first, stop) {
  while (first !== stop) {
    const next = first.nextSibling;
    first.remove();
    first = next;
  }
}
