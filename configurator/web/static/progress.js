// Shows that the server is at work, for any request, download or next page that takes more than a second.
// Scripts make their requests with `request`. Links and plain forms need nothing, and a download its attribute.

const SECOND_MS = 1000;

// It stands outside the body, which pages renew as a whole.
const notice = document.documentElement.appendChild(document.createElement("div"));
Object.assign(notice, { id: "working", role: "status" });

let waits = 0;
let ticker;

function show(seconds) {
  if (!notice.hasChildNodes()) {
    const time = Object.assign(document.createElement("span"), { ariaHidden: "true" }); // or each second is read out
    notice.append(document.createElement("progress"), document.body.dataset.working, time);
  }
  notice.lastChild.textContent = `${seconds} s`;
}

// Waits may overlap. The notice goes when the last one ends.
async function during(promise) {
  if (waits++ === 0) {
    const start = performance.now();
    ticker = setInterval(() => show(Math.round((performance.now() - start) / SECOND_MS)), SECOND_MS);
  }
  try {
    return await promise;
  } finally {
    if (--waits === 0) {
      clearInterval(ticker);
      notice.replaceChildren();
    }
  }
}

export function request(address, options) {
  return during(fetch(address, options));
}

// Resolves to the file in an answer, and rejects if it holds none.
export async function fileIn(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  return new File([await during(response.blob())], name);
}

export function save(file) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  URL.revokeObjectURL(link.href);
}

// A browser shows nothing while a download is being made. If none comes, the address itself says why.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[download]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  request(link.href).then(fileIn).then(save, () => location.assign(link.href));
});

// No event says that leaving was called off, so any sign of the user on this page ends the wait.
addEventListener("beforeunload", (event) => {
  const isBack = new Promise((done) => {
    for (const sign of ["pageshow", "pointerdown", "keydown"]) addEventListener(sign, done, { once: true });
  });
  // A page with unsaved typing asks first, from a listener that may come after this one.
  setTimeout(() => event.defaultPrevented || during(isBack));
});
