// The current step, and the controls that change it.

const STEP_MILLISECONDS = 3000;
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const wordInput = /** @type {HTMLInputElement} */ (byId("word"));
let lastStep = 0;
let now = 0;
let playTimer = 0;
let isPractising = false;

/** @param {Step} step @returns {(string | HTMLElement)[]} */
function excerptOf({ excerpt }) {
  return excerpt ? [excerpt[0], element("mark", "", excerpt[1]), excerpt[2]] : [];
}

/** @param {boolean} mayAsk whether practice may hold back this step's marks @returns {void} */
function render(mayAsk) {
  const step = shown.story.steps[now];
  byId("title").textContent = step.title;
  byId("text").textContent = step.text;
  byId("excerpt").replaceChildren(...excerptOf(step));
  byId("details").replaceChildren(...step.details.map((detail) => element("li", "", detail)));
  byId("feedback").replaceChildren();
  byId("count").textContent = `${now + 1} / ${lastStep + 1}`;
  byId("back").setAttribute("aria-disabled", String(now === 0));
  byId("next").setAttribute("aria-disabled", String(now === lastStep));
  byId("try").hidden = !step.views.every((view) => shown.story.figures[view.figure].canRun);
  slider.value = String(now);
  slider.setAttribute("aria-valuetext", step.title);
  clearRun();
  showFigures(step.views, now);
  renderPanel(step, mayAsk);
}

/** @param {Step} step @param {boolean} mayAsk @returns {void} */
function renderPanel(step, mayAsk) {
  const panel = step.panel === null ? null : shown.story.panels[step.panel];
  byId("tools").hidden = panel?.kind !== "triangle";
  byId("check").hidden = true;
  if (panel?.kind !== "triangle") {
    byId("panel").replaceChildren(...(panel ? [gridTable(panel, now)] : []));
    return;
  }
  byId("practice").hidden = panel.showsSuffixes;
  byId("hint").textContent =
    `${panel.showsSuffixes ? "" : "✕2 is a mark from round 2. "}Select a cell to see its suffix run from both states.`;
  if (isPractising && step.isMarking && mayAsk) {
    setPlaying(false);
    ask(panel, step, () => render(false));
  } else {
    byId("panel").replaceChildren(triangleTable(panel, (cell) => markButton(panel, cell, step, step.round)));
  }
}

/** @param {number} step @returns {void} */
function go(step) {
  now = Math.max(0, Math.min(lastStep, step));
  wordInput.value = "";
  if (now === lastStep) setPlaying(false);
  render(true);
  byId("story-view").dispatchEvent(new CustomEvent("step", { detail: now }));
}

/** @param {boolean} plays @returns {void} */
function setPlaying(plays) {
  window.clearInterval(playTimer);
  playTimer = plays ? window.setInterval(() => go(now + 1), STEP_MILLISECONDS) : 0;
  byId("play").textContent = plays ? "Pause" : "Play";
}

/** @param {boolean} practises @returns {void} */
function setPractising(practises) {
  isPractising = practises;
  byId("practice").setAttribute("aria-pressed", String(practises));
}

/** @returns {void} */
function togglePlay() {
  setPlaying(playTimer === 0);
  if (playTimer !== 0) go(now === lastStep ? 0 : now + 1);
}

/** @param {number} step @returns {void} */
function jump(step) {
  setPlaying(false);
  go(step);
}

/** @returns {void} */
function runTypedWord() {
  setPlaying(false);
  const { views } = shown.story.steps[now];
  const figures = views.map((view) => shown.story.figures[view.figure]);
  const symbols = symbolsOf(figures, wordInput.value);
  const lanes = figures.map((figure, at) => run(views[at].figure, figure.title, figure.starts, symbols));
  showRun(lanes, symbols, views, false);
}

/** @param {KeyboardEvent} event @returns {void} */
function onKey(event) {
  const isTyping = event.target instanceof Element && event.target !== slider && event.target.matches("input");
  // The arrows scroll a picture or a table that has the focus and is too wide.
  if (
    event.target instanceof Element &&
    event.target.matches(".scroll") &&
    event.target.scrollWidth > event.target.clientWidth
  )
    return;
  if (isTyping || lastStep === 0 || event.altKey || event.ctrlKey || event.metaKey) return;
  /** @type {Record<string, number | undefined>} */
  const targets = {
    ArrowLeft: now - 1,
    PageUp: now - 1,
    ArrowRight: now + 1,
    PageDown: now + 1,
    Home: 0,
    End: lastStep,
  };
  const target = targets[event.key];
  if (target !== undefined) jump(target);
  else if (event.key === " " && !(event.target instanceof HTMLButtonElement)) togglePlay();
  else return;
  event.preventDefault();
}

/** Shows a story whose pictures are already in `#figures`. @param {Story} story @param {number} step @returns {void} */
function showStory(story, step) {
  Object.assign(shown, { story, figures: [...byId("figures").querySelectorAll("figure")] });
  lastStep = story.steps.length - 1;
  slider.max = String(lastStep);
  byId("steps").hidden = lastStep === 0;
  setPlaying(false);
  fitFigures();
  now = Math.max(0, Math.min(lastStep, Math.floor(step) || 0));
  render(true);
}

window.addEventListener("resize", fitFigures);
slider.addEventListener("input", () => jump(Number(slider.value)));
byId("back").addEventListener("click", () => jump(now - 1));
byId("next").addEventListener("click", () => jump(now + 1));
byId("play").addEventListener("click", togglePlay);
wordInput.addEventListener("input", runTypedWord);
byId("practice").addEventListener("click", () => {
  setPractising(!isPractising);
  jump(isPractising && !shown.story.steps[now].isMarking ? shown.story.steps.findIndex((step) => step.isMarking) : now);
});
