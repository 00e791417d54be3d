// The view Compare.

/** For each meaning, what is said when the answer is yes. @type {Record<string, string>} */
const SAMENESS = {
  whole: "They match exactly the same whole strings.",
  search: "A search with them succeeds in exactly the same strings.",
  matches: "In every string, a search finds the same first match.",
  captures: "In every string, a search finds the same match and the same groups.",
};
const RELATIONS = {
  equal: "",
  wider: "The left matches all that the right does, and more.",
  narrower: "The right matches all that the left does, and more.",
  overlapping: "They overlap, and each has strings of its own.",
  disjoint: "No string is matched by both.",
  different: "This is a shortest string on which they differ.",
};
const ROLES = { left: "Only the left", right: "Only the right", both: "Both", witness: "In the string" };

/** @param {Settings} own @returns {Settings} */
function compareRequest(own) {
  const [leftSyntax, rightSyntax = leftSyntax] = own.syntax.split(",").map(knownSyntax);
  return { ...own, leftSyntax, rightSyntax, meaning: Object.hasOwn(SAMENESS, own.meaning) ? own.meaning : "whole" };
}

/** @param {Comparison["examples"][number]} example @returns {HTMLElement} */
function exampleRow({ role, literal, text }) {
  const unusual = [...new Set(text)].filter((character) => /[^\0-\x7f]/.test(character)).slice(0, 8);
  const numbers = unusual.map((it) => `U+${it.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`);
  const remark = element("span", "aside", text === "" ? "the empty string" : numbers.join(" "));
  return element(
    "div",
    "",
    element("dt", "", ROLES[role]),
    element("dd", "", element("code", "witness", literal), remark),
  );
}

/** @param {FoundRow[]} rows @returns {HTMLElement} */
function foundTable(rows) {
  /** @type {(side: FoundRow["sides"][number]) => HTMLElement} */
  const cell = ({ parts, description }) => {
    const text = parts ? [element("code", "witness", parts[0], element("mark", "", parts[1]), parts[2])] : [];
    return element("td", "", ...text, element("span", "aside", description));
  };
  const header = element("tr", "", element("td", ""), element("th", "", "Left"), element("th", "", "Right"));
  const body = rows.map(({ group, differs, sides }) =>
    element(
      "tr",
      "",
      element("th", "", `${group === 0 ? "Match" : `Group ${group}`}${differs ? " ≠" : ""}`),
      ...sides.map(cell),
    ),
  );
  return element("table", "found", header, ...body);
}

/** @param {Reply<Comparison>} reply @param {Settings} request @returns {void} */
function showVerdict({ result, remarks }, request) {
  const verdict = byId("verdict");
  showRemarks("compare", { left: request.left, right: request.right }, remarks);
  setBusy("verdict", false);
  verdict.className = result ? (result.holds ? "yes" : "no") : "";
  if (!result) {
    const [{ message, field }] = remarks;
    const where = field ? `In the ${field} regex: ${message}.` : `${capitalised(message)}.`;
    verdict.replaceChildren(element("p", "headline", "No answer"), element("p", "", ...withCode(where)));
    return;
  }
  verdict.dataset.holds = String(result.holds);
  verdict.replaceChildren(
    element("p", "headline", result.holds ? "Equal" : "Not equal"),
    element("p", "", result.holds ? SAMENESS[request.meaning] : RELATIONS[result.relation]),
    ...(result.holds ? [] : [element("dl", "", ...result.examples.map(exampleRow))]),
    ...(result.found ? [foundTable(result.found)] : []),
  );
}

/** @param {Reply<string>} reply @param {Settings} request @returns {void} */
function showTranslation({ result, remarks }, request) {
  const list = element("ul", "remarks", ...remarks.map((remark) => remarkItem({ ...remark, span: null })));
  setBusy("translation", false);
  if (result === null) return byId("translation").replaceChildren(list);
  const use = () => {
    load({ right: result, syntax: `${request.leftSyntax},${request.to}` });
    byId("right").focus();
  };
  const proved =
    request.meaning === "whole"
      ? "Proved to match the same whole strings."
      : "Proved to succeed in the same strings, in a search.";
  const actions = element(
    "p",
    "bar",
    copyButton(result, "the translation"),
    button("small", "Put it on the right", use),
    element("span", "aside", proved),
  );
  const text = Object.assign(element("code", "translated", result), { tabIndex: 0 });
  byId("translation").replaceChildren(element("div", "card", text, actions), list);
}

views.set("compare", {
  blank: { left: "", right: "", syntax: "regex", meaning: "whole", to: "" },
  examples: COMPARE_EXAMPLES,
  fill(own) {
    const request = compareRequest(own);
    for (const side of ["left", "right"]) {
      setText(side, own[side]);
      control(`${side}Syntax`).value = request[`${side}Syntax`];
    }
    for (const radio of byId("meaning").querySelectorAll("input")) radio.checked = radio.value === request.meaning;
  },
  update(own) {
    const request = compareRequest(own);
    byId("verdict").removeAttribute("data-holds");
    setBusy("verdict", true);
    liveEngine.ask("compare", request, (reply) => showVerdict(reply, request));
    for (const choice of byId("translate").querySelectorAll("button")) {
      choice.setAttribute("aria-pressed", String(choice.value === own.to));
    }
    setBusy("translation", own.to !== "");
    if (own.to !== "") translatingEngine.ask("translate", request, (reply) => showTranslation(reply, request));
    else translatingEngine.cancel();
    if (own.to === "") byId("translation").replaceChildren();
  },
});

for (const side of ["left", "right"]) {
  byId(side).addEventListener("input", () => change({ [side]: editorOf(side).value }));
  byId(`${side}Syntax`).addEventListener("change", () =>
    change({ syntax: [...new Set([control("leftSyntax").value, control("rightSyntax").value])].join() }),
  );
}
for (const radio of byId("meaning").querySelectorAll("input")) {
  radio.addEventListener("change", () => change({ meaning: radio.value }));
}
for (const [value, title] of SYNTAXES) {
  const choice = button("small", title, () => change({ to: settings().to === value ? "" : value }));
  byId("translate").append(Object.assign(choice, { value }));
}
