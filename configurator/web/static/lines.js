// The table of checked lines. Only one page of them is in the document, however long the list.

import { matcher } from "./search.js";

const PAGE_SIZE = 100;

export function showLines(report, lines) {
  const ids = ["search", "rule", "party", "previous", "next", "range", "line"];
  const [search, rule, party, previous, next, range, template] = ids.map((id) => document.getElementById(id));
  let matching = lines;
  let first = 0;

  function show(start) {
    first = start;
    const page = matching.slice(first, first + PAGE_SIZE);
    report.querySelector(".lines tbody").replaceChildren(...page.map((line) => rowFor(line, template)));
    const figures = { first: first + 1, last: first + page.length, count: matching.length };
    const pattern = page.length ? range.dataset.pattern : range.dataset.none;
    range.textContent = pattern.replace(/\{(\w+)\}/g, (_, name) => figures[name]);
    previous.disabled = first === 0;
    next.disabled = first + PAGE_SIZE >= matching.length;
  }

  function filter() {
    const verdict = report.querySelector("[name=verdict]:checked").value;
    const matches = matcher(search.value);
    matching = lines.filter(
      (line) =>
        (!verdict || line.verdict === verdict) &&
        (!rule.value || line.rules.includes(rule.value)) &&
        (!party.value || line.parties.includes(party.value)) &&
        matches([line.row, line.written, line.fields, line.orderText, ...line.reasons].join(" ")),
    );
    show(0);
  }

  function turn(pages) {
    show(first + pages * PAGE_SIZE);
    const section = report.querySelector("#lines");
    if (section.getBoundingClientRect().top < 0) section.scrollIntoView();
  }

  for (const control of [search, rule, party, report.querySelector(".tiles")]) control.addEventListener("input", filter);
  previous.addEventListener("click", () => turn(-1));
  next.addEventListener("click", () => turn(1));
  filter();

  // For the original, which may point at a line on another page.
  return (mark) => {
    const place = matching.findIndex((line) => line.mark === mark);
    if (place >= 0 && (place < first || place >= first + PAGE_SIZE)) show(place - (place % PAGE_SIZE));
  };
}

function rowFor(line, template) {
  const row = template.content.cloneNode(true);
  row.querySelector("tr").dataset.mark = line.mark;
  row.querySelector("th").textContent = line.row;
  for (const badge of row.querySelectorAll(`.badge:not(.${line.verdict})`)) badge.remove();
  row.querySelector(".ask").textContent = line.ask;
  row.querySelector(".written p").textContent = line.written;
  row.querySelector(".fields").textContent = line.fields;
  row.querySelector(".order-text").textContent = line.orderText;
  for (const reason of line.reasons) {
    row.querySelector(".reasons").appendChild(document.createElement("li")).textContent = reason;
  }
  if (line.verdict === "other") row.querySelector("a").remove();
  else row.querySelector("a").href = line.link;
  return row;
}
