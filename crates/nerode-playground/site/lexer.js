// The view Lexer.

/** The last of the blocks' colours is red, which here means an error. */
const TOKEN_COLOURS = BLOCK_COLOURS - 1;
const MOST_LISTED_TOKENS = 300;

/** The last kind is always that of errors. @param {Lexing} lexing @param {number} kind @returns {string} */
function tokenLook({ kinds }, kind) {
  return kind === kinds.length - 1 ? "token bad" : `token colour-${kind % TOKEN_COLOURS}`;
}

/** @param {Lexing} lexing @param {string} text @returns {HTMLElement} */
function tokenTable({ kinds, tokens }, text) {
  /** @type {(token: Lexing["tokens"][number]) => HTMLElement} */
  const row = ([kind, start, end]) =>
    element(
      "tr",
      "",
      element("td", "", kinds[kind]),
      element("td", "", element("code", "", JSON.stringify(text.slice(start, end)))),
    );
  const header = element("tr", "", element("th", "", "Kind"), element("th", "", "Text"));
  const caption = tokens.length > MOST_LISTED_TOKENS ? [element("caption", "", `The first ${MOST_LISTED_TOKENS}`)] : [];
  return element("table", "grid", ...caption, header, ...tokens.slice(0, MOST_LISTED_TOKENS).map(row));
}

/** @param {Reply<Lexing>} reply @param {Settings} own @returns {void} */
function showTokens({ result, remarks }, { spec, text }) {
  showRemarks("lexer", { spec }, remarks);
  setBusy("kinds", false);
  const lexing = result ?? { kinds: [], counts: [], tokens: [] };
  const { kinds, counts, tokens } = lexing;
  const place = (/** @type {number} */ offset) => offsetInEditor(text, offset);
  highlight(
    "sample",
    tokens.map(([kind, start, end]) => ({ start: place(start), end: place(end), look: tokenLook(lexing, kind) })),
  );
  const total = counts.reduce((sum, count) => sum + count, 0);
  const errors = counts.at(-1) ? `, ${counts.at(-1)} of them matched by no rule` : "";
  const shortened = total > tokens.length ? `; the first ${tokens.length} are coloured` : "";
  byId("token-count").textContent = result ? `${total} ${total === 1 ? "token" : "tokens"}${errors}${shortened}` : "";
  byId("kinds").replaceChildren(
    ...kinds.flatMap((name, kind) =>
      counts[kind] > 0 ? [element("li", tokenLook(lexing, kind), `${name} × ${counts[kind]}`)] : [],
    ),
  );
  byId("token-table").replaceChildren(tokenTable(lexing, text));
}

views.set("lexer", {
  blank: { spec: "", text: "" },
  examples: LEXER_EXAMPLES,
  fill({ spec, text }) {
    setText("spec", spec);
    setText("sample", text);
  },
  update(own) {
    setBusy("kinds", true);
    liveEngine.ask("lex", own, (reply) => showTokens(reply, own));
  },
});

byId("spec").addEventListener("input", () => change({ spec: editorOf("spec").value }));
byId("sample").addEventListener("input", () => change({ text: editorOf("sample").value }));
for (const [format, name] of [
  ["rust", "lexer.rs"],
  ["c", "lexer.c"],
]) {
  byId(`get-${format}`).addEventListener("click", () =>
    fileEngine.ask("generate", { spec: settings().spec, format }, ({ result, remarks }) =>
      result === null ? listRemarks("spec-remarks", remarks) : download(name, result),
    ),
  );
}
