// The tables beside the pictures.

/** @param {Grid} grid @param {number} now @returns {HTMLElement} */
function gridTable(grid, now) {
  /** @type {(cell: [string, number]) => HTMLElement} */
  const cellOf = ([text, step]) =>
    element(
      "td",
      `${step === now && now > 0 ? "fresh" : ""} ${text.length < 16 ? "short" : ""}`,
      step <= now ? text : "",
    );
  const rows = grid.rows.filter((row) => row[0][1] <= now).map((row) => element("tr", "", ...row.map(cellOf)));
  return element("table", "grid", element("tr", "", ...grid.header.map((text) => element("th", "", text))), ...rows);
}

/** @param {Triangle} triangle @param {(cell: Cell) => HTMLButtonElement} buttonOf @returns {HTMLElement} */
function triangleTable(triangle, buttonOf) {
  const names = triangle.states.map((state) => shown.story.figures[triangle.figure].states[state].name);
  const table = element("table", names.some((name) => name.length > 4) ? "triangle long" : "triangle");
  /** @type {(name: string, scope: string) => HTMLElement} */
  const heading = (name, scope) =>
    Object.assign(
      element("th", "", element("span", "", ...name.split(/(?<=[_,])/).flatMap((part) => [part, element("wbr", "")]))),
      { scope },
    );
  const headings = () =>
    element("tr", "", element("td", "corner"), ...names.slice(0, -1).map((name) => heading(name, "col")));
  const body = element("tbody", "");
  table.append(element("thead", "", headings()), body);
  for (let row = 1; row < names.length; row++) {
    const cells = triangle.cells.slice((row * (row - 1)) / 2, (row * (row + 1)) / 2).map((cell, column) => {
      const made = buttonOf(cell);
      made.setAttribute("aria-label", `${names[row]} and ${names[column]}: ${made.textContent || "not marked"}`);
      return element("td", "", made);
    });
    body.append(element("tr", "", heading(names[row], "row"), ...cells));
  }
  table.append(element("tfoot", "", headings()));
  return table;
}

/** A cell as it stands after a round. @param {Triangle} triangle @param {Cell} cell @param {Step} step @param {number} round @returns {HTMLButtonElement} */
function markButton(triangle, cell, step, round) {
  const isMarked = cell.round > 0 && cell.round <= round;
  const text = !isMarked ? "" : triangle.showsSuffixes ? cell.shown : `✕${cell.round}`;
  const made = button(isMarked && step.isMarking && cell.round === step.round ? "fresh" : "", text, () => {
    byId("panel").querySelector("[aria-current]")?.removeAttribute("aria-current");
    made.setAttribute("aria-current", "true");
    showCell(triangle, cell, step, isMarked);
  });
  return made;
}

/** Runs a cell's suffix from both its states. @param {Triangle} triangle @param {Cell} cell @param {Step} step @param {boolean} isMarked @returns {void} */
function showCell(triangle, cell, step, isMarked) {
  const { states } = shown.story.figures[triangle.figure];
  const pair = [cell.pair[1], cell.pair[0]];
  const isOver = step.round > Math.max(...triangle.cells.map((other) => other.round));
  const open = isOver ? cell.reason : `${states[pair[0]].name} and ${states[pair[1]].name} are not marked so far`;
  const text = isMarked ? `${sentence(cell.reason)} Suffix: ${cell.shown}` : sentence(open);
  byId("feedback").replaceChildren(element("p", "", text));
  const symbols = isMarked ? cell.suffix : [];
  const lanes = pair.map((state) => run(triangle.figure, `From ${states[state].name}`, [state], symbols));
  showRun(lanes, symbols, step.views, true);
  if (!isMarked) clearRun();
}
