// Lighting the pictures. Nothing here moves a state or an edge.

const BLOCK_COLOURS = 8;
/** Below this size labels cannot be read, so the picture scrolls instead. */
const LEAST_SCALE = 0.55;
/** Text in a picture is then a little larger than the page's. */
const MOST_SCALE_PER_PIXEL_OF_FONT = 1 / 12;

/** @param {HTMLElement} figure @returns {SVGSVGElement} */
function pictureOf(figure) {
  return /** @type {SVGSVGElement} */ (figure.querySelector("svg"));
}

/** The height of pictures that flow in rows. @param {DOMRect[]} sizes @param {number} scale @param {number} width @param {number} rem @returns {number} */
function heightInRows(sizes, scale, width, rem) {
  let [height, row, used] = [0, 0, 0];
  for (const size of sizes) {
    const own = Math.max(scale * size.width, 12 * rem);
    if (used > 0 && used + own > width) [height, row, used] = [height + row, 0, 0];
    row = Math.max(row, scale * size.height + 2 * rem);
    used += own + rem;
  }
  return height + row;
}

/** Sizes the pictures so that those of a step are on the screen together. A picture keeps its size in all steps. @returns {void} */
function fitFigures() {
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const width = byId("figures").clientWidth;
  const isBeside = width < 0.8 * byId("columns").clientWidth;
  const room = isBeside ? innerHeight - 15.5 * rem : 0.55 * innerHeight;
  const sizes = shown.figures.map((figure) => pictureOf(figure).viewBox.baseVal);
  const scales = sizes.map((size) => Math.min(rem * MOST_SCALE_PER_PIXEL_OF_FONT, (width - 1) / size.width));
  for (const key of new Set(shown.story.steps.map((step) => step.views.map((view) => view.figure).join()))) {
    const together = key === "" ? [] : key.split(",").map(Number);
    const own = together.map((figure) => sizes[figure]);
    let scale = rem * MOST_SCALE_PER_PIXEL_OF_FONT;
    while (scale > LEAST_SCALE && heightInRows(own, scale, width, rem) > room) scale -= 0.02;
    for (const figure of together) scales[figure] = Math.min(scales[figure], scale);
  }
  for (const [at, figure] of shown.figures.entries()) {
    pictureOf(figure).style.width = `${Math.floor(Math.max(scales[at], LEAST_SCALE) * sizes[at].width)}px`;
  }
}

/** @param {View} view @param {number} now the current step @param {HTMLElement} root @returns {void} */
function paint(view, now, root = shown.figures[view.figure]) {
  const figure = shown.story.figures[view.figure];
  const blocks = new Map(view.blocks);
  const appears = new Map(figure.stateSteps);
  for (const node of root.querySelectorAll("g.state")) {
    const state = Number(node.getAttribute("data-state"));
    const block = blocks.get(state);
    node.classList.toggle("absent", (appears.get(state) ?? 0) > now);
    node.classList.toggle("faded", view.faded.includes(state));
    node.classList.toggle("lit", view.lit.includes(state));
    node.classList.toggle("ringed", view.ringed.includes(state));
    node.setAttribute("data-colour", block ? String((block - 1) % BLOCK_COLOURS) : "");
    node.querySelector(".badge")?.replaceChildren(block ? String(block) : "");
  }
  const lit = new Set(view.litEdges.map(String));
  // Parallel edges are drawn as one, which appears with the first of them.
  const edgeAppears = new Map([...figure.edgeSteps].reverse().map(([from, to, step]) => [String([from, to]), step]));
  for (const edge of root.querySelectorAll("g.edge")) {
    const ends = ["data-from", "data-to"].map((name) => Number(edge.getAttribute(name)));
    edge.classList.toggle("absent", (edgeAppears.get(String(ends)) ?? 0) > now);
    edge.classList.toggle("faded", view.faded.includes(ends[0]));
    edge.classList.toggle("lit", lit.has(String(ends)));
  }
  for (const arrow of root.querySelectorAll("g.start")) {
    arrow.classList.toggle("absent", (appears.get(Number(arrow.getAttribute("data-to"))) ?? 0) > now);
  }
  keepInSight(root);
}

/** Scrolls a picture that is wider than the screen, if nothing lit is in sight. @param {HTMLElement} root @returns {void} */
function keepInSight(root) {
  const frame = root.querySelector(".scroll");
  const boxes = [...root.querySelectorAll("g.state.lit")].map((node) => node.getBoundingClientRect());
  if (!frame || boxes.length === 0) return;
  const { left, right } = frame.getBoundingClientRect();
  if (!boxes.some((box) => box.left >= left && box.right <= right)) {
    frame.scrollLeft += boxes[0].left - (left + right) / 2;
  }
}

/** @param {View[]} views @param {number} now @returns {void} */
function showFigures(views, now) {
  for (const [number, root] of shown.figures.entries()) {
    root.hidden = !views.some((view) => view.figure === number);
  }
  for (const view of views) paint(view, now);
  showLegend(views, now);
}
