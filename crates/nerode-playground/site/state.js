// The state of the page, which the address holds.

/** Browsers refuse an address that changes hundreds of times in a few seconds. */
const ADDRESS_MILLISECONDS = 350;

/** Each view adds itself. @type {Map<ViewName, PlayView>} */
const views = new Map();
/** @type {{view: ViewName, settings: Partial<Record<ViewName, Settings>>, timer: number, written: number}} */
const state = { view: "compare", settings: {}, timer: 0, written: -ADDRESS_MILLISECONDS };

/** @returns {PlayView} */
function currentView() {
  return /** @type {PlayView} */ (views.get(state.view));
}

/** @returns {Settings} */
function settings() {
  return state.settings[state.view] ?? { ...currentView().blank, ...currentView().examples[0][1] };
}

/** @returns {void} */
function writeAddress() {
  window.clearTimeout(state.timer);
  const own = Object.entries(settings());
  const isGiven = ([key, value] = ["", ""]) => value !== currentView().blank[key] || key === own[0][0];
  history.replaceState(null, "", `#${new URLSearchParams([["view", state.view], ...own.filter(isGiven)])}`);
  state.written = performance.now();
}

/** Leaves the present state in the browser's history, for Back to return to. @returns {void} */
function keepInHistory() {
  writeAddress();
  history.pushState(null, "", location.href);
}

/** Keeps a change that needs no new answer. @param {Settings} changes @returns {void} */
function remember(changes) {
  state.settings[state.view] = { ...settings(), ...changes };
  window.clearTimeout(state.timer);
  const wait = state.written + ADDRESS_MILLISECONDS - performance.now();
  if (wait <= 0) writeAddress();
  else state.timer = window.setTimeout(writeAddress, wait);
}

/** @param {Settings} changes @returns {void} */
function change(changes) {
  remember(changes);
  currentView().update(settings());
}

/** Changes settings that the controls do not show yet. @param {Settings} changes @returns {void} */
function load(changes) {
  currentView().fill({ ...settings(), ...changes });
  change(changes);
}

/** An address that names only a view keeps what that view had. @param {string} address @returns {void} */
function readAddress(address) {
  window.clearTimeout(state.timer);
  const given = new URLSearchParams(new URL(address).hash.slice(1));
  state.view = [...views.keys()].find((name) => name === given.get("view")) ?? "compare";
  const known = Object.entries(currentView().blank);
  if (known.some(([key]) => given.has(key))) {
    state.settings[state.view] = Object.fromEntries(known.map(([key, blank]) => [key, given.get(key) ?? blank]));
  }
}

/** @param {string} id @returns {HTMLSelectElement | HTMLInputElement} */
function control(id) {
  return /** @type {HTMLSelectElement | HTMLInputElement} */ (byId(id));
}

/** Marks a part of the page as waiting for its answer. @param {string} id @param {boolean} isBusy @returns {void} */
function setBusy(id, isBusy) {
  byId(id).setAttribute("aria-busy", String(isBusy));
}

const SYNTAXES = [
  ["javascript", "JavaScript"],
  ["python", "Python"],
  ["pcre", "PCRE"],
  ["go", "Go"],
  ["regex", "Rust"],
  ["textbook", "Textbook"],
];

/** @param {string} name @returns {string} */
function knownSyntax(name) {
  return name === "js" ? "javascript" : SYNTAXES.some(([known]) => known === name) ? name : "regex";
}

for (const select of document.querySelectorAll(".syntaxes")) {
  select.append(...SYNTAXES.map(([name, title]) => new Option(title, name)));
}
