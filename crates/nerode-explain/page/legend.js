// What the colours and outlines in sight mean.

/** @param {string} look @param {string} sample @param {string} text @returns {HTMLElement} */
function legendEntry(look, sample, text) {
  const swatch = element("span", `swatch ${look}`, sample);
  swatch.setAttribute("aria-hidden", "true");
  return element("li", "", swatch, text);
}

/** @param {View[]} views @param {Omit<Legend, "from">} legend @returns {HTMLElement[]} */
function legendEntries(views, legend) {
  /** @type {(key: "lit" | "ringed" | "faded" | "blocks") => boolean} */
  const has = (key) => views.some((view) => view[key].length > 0);
  /** @type {[boolean, string, string, string][]} */
  const entries = [
    [true, "is-start", "→", "start"],
    [true, "is-accepting", "", "accepting"],
    [has("lit"), "is-lit", "", legend.lit],
    [has("ringed"), "is-ringed", "", legend.ringed],
    [has("blocks"), "is-block", "1", `colour and number: ${legend.blocks}`],
    [has("faded"), "is-faded", "", "unreachable"],
  ];
  return entries.filter((entry) => entry[0]).map(([, look, sample, text]) => legendEntry(look, sample, text));
}

/** @param {number} step @returns {Legend} */
function legendAt(step) {
  return shown.story.legends.filter((legend) => legend.from <= step).reverse()[0];
}

/** @param {View[]} views @param {number} step @param {Partial<Legend>} changes @returns {void} */
function showLegend(views, step, changes = {}) {
  byId("legend").replaceChildren(...legendEntries(views, { ...legendAt(step), ...changes }));
}
