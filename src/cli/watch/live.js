// Keeps the preview current, without reloading it or moving the reader's place.
"use strict";

/** @type {EventSource | undefined} */
let events;
let lastRequest = 0;
// A half-saved file makes a short page. The place is kept for the next one, unless the reader scrolls.
let wantedTop = 0;
let reachedTop = 0;

/**
 * Changes only what differs, since laying a long note out again takes most of a second.
 * @param {Node} shown
 * @param {Node} wanted
 * @returns {void}
 */
function patch(shown, wanted) {
  const [olds, news] = [Array.from(shown.childNodes), Array.from(wanted.childNodes)];
  let end = null;
  while (olds.length > 0 && olds[olds.length - 1].isEqualNode(news[news.length - 1])) {
    end = olds.pop() ?? null;
    news.pop();
  }
  for (const [rank, node] of news.entries()) {
    const old = olds[rank];
    if (!old) shown.insertBefore(node, end);
    else if (old.isEqualNode(node)) continue;
    else if (old.cloneNode().isEqualNode(node.cloneNode())) patch(old, node);
    else old.replaceWith(node);
  }
  olds.slice(news.length).forEach((old) => old.remove());
}

/**
 * Leaves each working open or folded, as the reader has it. One that has just started to fail opens.
 * @param {Document} page
 * @returns {void}
 */
function keepFolds(page) {
  for (const shown of document.querySelectorAll("details")) {
    const wanted = page.getElementById(shown.id);
    const startsFailing = wanted?.querySelector("summary .echec") && !shown.querySelector("summary .echec");
    if (!startsFailing) wanted?.toggleAttribute("open", shown.open);
  }
}

/** @returns {Promise<void>} */
async function refresh() {
  const request = ++lastRequest;
  const response = await fetch(location.pathname);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!response.ok || request !== lastRequest) return;
  if (scrollY !== reachedTop) wantedTop = scrollY;
  keepFolds(page);
  patch(document.head, page.head);
  if (page.body.cloneNode().isEqualNode(document.body.cloneNode())) patch(document.body, page.body);
  else document.body.replaceWith(page.body);
  scrollTo({ top: wantedTop, behavior: "instant" });
  reachedTop = scrollY;
}

/**
 * A hidden tab gives up its connection, since browsers allow only six to one server.
 * @returns {void}
 */
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("/.direct");
  events.onmessage = refresh;
}

document.addEventListener("visibilitychange", listen);
listen();
