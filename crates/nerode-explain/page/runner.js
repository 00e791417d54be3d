// Running a word through the pictured machines, and showing its trace.

/** @typedef {{figure: number, title: string, sets: number[][], edges: [number, number][][]}} Lane */

const SYMBOL_MILLISECONDS = 700;
let runTimer = 0;

/** @param {Figure} figure @param {string} symbol @returns {number | undefined} */
function classOf(figure, symbol) {
  const named = figure.symbolNames.indexOf(symbol);
  const code = named >= 0 ? figure.firstNamed + named : [...symbol].length === 1 ? symbol.codePointAt(0) : -1;
  return figure.ranges.find(([first, last]) => code !== undefined && first <= code && code <= last)?.[2];
}

/** @param {Figure[]} figures @param {string} text @returns {string[]} */
function symbolsOf(figures, text) {
  if (figures.some((figure) => figure.bytes)) {
    return [...new TextEncoder().encode(text)].map((byte) => String.fromCharCode(byte));
  }
  const names = figures.flatMap((figure) => figure.symbolNames);
  if (names.length === 0) return [...text];
  const parts = text.split(" ").filter((part) => part !== "");
  const symbols = [];
  while (parts.length > 0) {
    // A name may itself hold spaces, so the longest that fits wins.
    const length = parts.map((_, at) => names.includes(parts.slice(0, at + 1).join(" "))).lastIndexOf(true) + 1;
    symbols.push(...(length > 0 ? [parts.splice(0, length).join(" ")] : (parts.shift() ?? "")));
  }
  return symbols;
}

/** @param {number} number @param {string} title @param {number[]} from @param {string[]} symbols @returns {Lane} */
function run(number, title, from, symbols) {
  const figure = shown.story.figures[number];
  /** @type {(state: number, on: number | null | undefined) => [number, number][]} */
  const arcs = (state, on) => figure.states[state].arcs.filter((arc) => arc[0] === on).map((arc) => [state, arc[1]]);
  /** @type {Lane} */
  const lane = { figure: number, title, sets: [], edges: [] };
  for (let at = 0; at <= symbols.length; at++) {
    const on = at > 0 ? classOf(figure, symbols[at - 1]) : undefined;
    const edges = (lane.sets.at(-1) ?? []).flatMap((state) => arcs(state, on));
    const reached = new Set(at > 0 ? edges.map((edge) => edge[1]) : from);
    // Iterating a set also visits what is added meanwhile.
    for (const state of reached) {
      for (const edge of arcs(state, null)) {
        edges.push(edge);
        reached.add(edge[1]);
      }
    }
    lane.sets.push([...reached].sort((a, b) => a - b));
    lane.edges.push(edges);
  }
  return lane;
}

/** @param {Lane} lane @param {string[]} symbols @param {(at: number) => void} choose @returns {HTMLElement} */
function traceOf(lane, symbols, choose) {
  const { states } = shown.story.figures[lane.figure];
  const row = element("p", "lane", element("span", "lane-title", lane.title));
  for (const [at, set] of lane.sets.entries()) {
    const names = set.map((state) => states[state].name).join(", ");
    const chip = button("chip", set.length === 0 ? "∅" : set.length === 1 ? names : `{${names}}`, () => choose(at));
    chip.dataset.at = String(at);
    const symbol = JSON.stringify(symbols[at - 1] ?? "").slice(1, -1);
    row.append(element("span", "hop", at > 0 ? element("span", "symbol", symbol === " " ? "␣" : symbol) : "", chip));
  }
  const accepts = lane.sets[symbols.length].some((state) => states[state].accepting);
  row.append(element("strong", accepts ? "right" : "wrong", accepts ? "✓ accepts" : "✗ rejects"));
  return row;
}

/**
 * Shows lanes at the end of their word, or plays them from its start. A second lane in a figure is ringed.
 * @param {Lane[]} lanes @param {string[]} symbols @param {View[]} views @param {boolean} plays @returns {void}
 */
function showRun(lanes, symbols, views, plays) {
  /** @param {number} at @returns {void} */
  const choose = (at) => {
    window.clearTimeout(runTimer);
    const lighted = views.map((view) => {
      const own = lanes.filter((lane) => lane.figure === view.figure);
      const [lit = [], ringed = []] = own.map((lane) => lane.sets[at]);
      return { ...view, lit, ringed, litEdges: own.flatMap((lane) => lane.edges[at]) };
    });
    for (const view of lighted) paint(view, shown.story.steps.length);
    showLegend(lighted, now, { lit: "where the word has led", ringed: "where it has led from the other state" });
    for (const chip of byId("trace").querySelectorAll("button")) {
      chip.setAttribute("aria-current", String(chip.dataset.at === String(at)));
    }
  };
  /** @param {number} at @returns {void} */
  const play = (at) => {
    choose(at);
    if (at < symbols.length) runTimer = window.setTimeout(() => play(at + 1), SYMBOL_MILLISECONDS);
  };
  byId("trace").replaceChildren(...lanes.map((lane) => traceOf(lane, symbols, choose)));
  play(plays ? 0 : symbols.length);
}

/** @returns {void} */
function clearRun() {
  window.clearTimeout(runTimer);
  byId("trace").replaceChildren();
}
