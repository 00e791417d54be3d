// On paper, every step stands below the one before.

/** @param {Step} step @param {number} at @returns {HTMLElement} */
function printedStep(step, at) {
  const figures = step.views.map((view) => {
    const copy = /** @type {HTMLElement} */ (shown.figures[view.figure].cloneNode(true));
    copy.hidden = false;
    pictureOf(copy).style.width = `${0.75 * pictureOf(copy).viewBox.baseVal.width}px`;
    paint(view, at, copy);
    return copy;
  });
  const panel = step.panel === null ? null : shown.story.panels[step.panel];
  const table =
    panel?.kind === "triangle"
      ? triangleTable(panel, (cell) => markButton(panel, cell, step, step.round))
      : panel && gridTable(panel, at);
  return element(
    "article",
    "",
    element("h2", "", `${at + 1}. ${step.title}`),
    element("p", "excerpt", ...excerptOf(step)),
    element("p", "", step.text),
    element("ul", "", ...step.details.map((detail) => element("li", "", detail))),
    element("div", "figures", ...figures, table ?? ""),
    element("ul", "legend", ...legendEntries(step.views, legendAt(at))),
  );
}

/** @param {boolean} isPrinting @returns {void} */
function setPrinting(isPrinting) {
  byId("printout").replaceChildren(...(isPrinting ? shown.story.steps.map(printedStep) : []));
}

window.addEventListener("beforeprint", () => setPrinting(true));
window.addEventListener("afterprint", () => setPrinting(false));
// Some browsers, and previews, only change the medium.
matchMedia("print").addEventListener("change", (event) => setPrinting(event.matches));
