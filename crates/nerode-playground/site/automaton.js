// The view Automaton. The pictures and their steps are those of the explanation pages.

const TOPICS_OF_TWO = ["equiv", "joint", "product", "union", "difference", "xor"];
const AUTOMATON_EDITORS = ["source", "other", "language"];
const AUTOMATON_CHOICES = ["topic", "syntax", "alphabet", "from"];
/** The formats whose extension is not their name. @type {Record<string, string | undefined>} */
const EXTENSIONS = { tikz: "tex", mermaid: "mmd", rust: "rs", regex: "re", table: "txt" };

/** @param {Settings} own @returns {Settings} */
function automatonRequest(own) {
  return { ...own, syntax: knownSyntax(own.syntax) };
}

/** @param {Reply<Results["explain"]>} reply @param {Settings} own @returns {void} */
function showExplanation({ result, remarks }, own) {
  showRemarks("automaton", { source: own.source, other: own.other, language: own.language }, remarks);
  setBusy("stage", false);
  // The last pictures stay while a regex is half typed.
  byId("stage").inert = !result;
  byId("stage").hidden = !result && shown.story.steps.length === 0;
  if (!result) return;
  byId("stage").classList.toggle("overview", result.story.steps.length === 1);
  // The library has escaped all of the user's text in this markup.
  byId("figures").innerHTML = result.figures;
  const { step, word, practise } = state.settings.automaton ?? own;
  setPractising(practise !== "");
  showStory(result.story, Number(step) - 1);
  wordInput.value = word;
  if (word !== "" && !byId("try").hidden) runTypedWord();
}

views.set("automaton", {
  blank: {
    source: "",
    other: "",
    language: "",
    topic: "",
    syntax: "regex",
    alphabet: "",
    from: "",
    step: "1",
    word: "",
    practise: "",
  },
  examples: AUTOMATON_EXAMPLES,
  fill(own) {
    for (const id of AUTOMATON_EDITORS) setText(id, own[id]);
    for (const id of AUTOMATON_CHOICES) control(id).value = automatonRequest(own)[id];
  },
  update(own) {
    byId("source-field").hidden = own.topic === "nonregular";
    byId("language-field").hidden = own.topic !== "nonregular";
    byId("other-field").hidden = !TOPICS_OF_TWO.includes(own.topic);
    byId("save-remarks").replaceChildren();
    if (own.topic === "nonregular") control("save-format").value = "html";
    setBusy("stage", true);
    liveEngine.ask("explain", automatonRequest(own), (reply) => showExplanation(reply, own));
  },
});

for (const id of [...AUTOMATON_EDITORS, ...AUTOMATON_CHOICES]) {
  byId(id).addEventListener(byId(id) instanceof HTMLSelectElement ? "change" : "input", () => {
    const changes = { [id]: control(id).value, step: "1" };
    if (changes.topic === "nonregular" && settings().language === "") load({ ...changes, language: "a^n b^n" });
    else change(changes);
  });
}
byId("story-view").addEventListener("keydown", onKey);
byId("story-view").addEventListener(
  "step",
  () =>
    state.view === "automaton" && remember({ step: String(now + 1), word: "", practise: isPractising ? "yes" : "" }),
);
wordInput.addEventListener("input", () => remember({ word: wordInput.value }));
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", async () => {
  const input = /** @type {HTMLInputElement} */ (byId("file"));
  await openFile(input.files?.[0], "source");
  input.value = "";
});
byId("save").addEventListener("click", () => {
  const [stage, format] = [control("save-stage").value, control("save-format").value];
  fileEngine.ask("save", { ...automatonRequest(settings()), stage, format }, ({ result, remarks }) => {
    listRemarks("save-remarks", remarks);
    if (result !== null) download(`${format === "html" ? "steps" : stage}.${EXTENSIONS[format] ?? format}`, result);
  });
});
