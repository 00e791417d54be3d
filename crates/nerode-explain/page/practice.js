// Practice: the student marks a round's pairs first, and is then corrected.

/** Why a pair is not marked in a round. @param {Triangle} triangle @param {Cell} cell @param {number} round @returns {string} */
function whyNot(triangle, cell, round) {
  const { states, labels } = shown.story.figures[triangle.figure];
  const [q, p] = cell.pair.map((state) => states[state]);
  if (round === 1)
    return `${p.name} and ${q.name} both ${p.accepting ? "accept" : "reject"}, so ε does not tell them apart.`;
  const moves = p.arcs.map(([on, to], at) => {
    const other = q.arcs[at][1];
    const targets = to === other ? `both to ${states[to].name}` : `to ${states[to].name} and ${states[other].name}`;
    return `on ${labels[on ?? 0]} ${targets}`;
  });
  return `${p.name} and ${q.name} go ${moves.join("; ")}. No such pair was marked before round ${round}.`;
}

/** @param {Triangle} triangle @param {Set<Cell>} chosen @param {number} round @returns {HTMLElement[]} */
function corrections(triangle, chosen, round) {
  const due = triangle.cells.filter((cell) => cell.round === round);
  const missed = due.filter((cell) => !chosen.has(cell)).map((cell) => `Missed: ${cell.reason}.`);
  const extra = [...chosen]
    .filter((cell) => cell.round !== round)
    .map((cell) => `Wrongly marked: ${whyNot(triangle, cell, round)}`);
  if (missed.length + extra.length === 0) return [element("p", "right", "✓ All correct.")];
  const score = `You found ${due.length - missed.length} of this round's ${due.length} marks.`;
  return [element("p", "", score), ...[...extra, ...missed].map((text) => element("p", "wrong", `✗ ${text}`))];
}

/** Shows the table before a round, to be marked. @param {Triangle} triangle @param {Step} step @param {() => void} reveal @returns {void} */
function ask(triangle, step, reveal) {
  /** @type {Set<Cell>} */
  const chosen = new Set();
  /** @param {Cell} cell @returns {HTMLButtonElement} */
  const buttonOf = (cell) => {
    if (cell.round > 0 && cell.round < step.round) return markButton(triangle, cell, step, step.round - 1);
    const made = button("guess", "", () => {
      if (!chosen.delete(cell)) chosen.add(cell);
      made.textContent = chosen.has(cell) ? "✕" : "";
      made.setAttribute("aria-pressed", String(chosen.has(cell)));
    });
    made.setAttribute("aria-pressed", "false");
    return made;
  };
  byId("panel").replaceChildren(triangleTable(triangle, buttonOf));
  byId("details").replaceChildren();
  byId("hint").textContent = `Mark the pairs of round ${step.round}, if there are any.`;
  byId("check").hidden = false;
  byId("check").onclick = () => {
    reveal();
    byId("feedback").replaceChildren(...corrections(triangle, chosen, step.round));
    byId("next").focus();
  };
}
