// The story, and small helpers for the document. Users' text only ever becomes text nodes.

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {string} className @param {string} text @param {() => void} press @returns {HTMLButtonElement} */
function button(className, text, press) {
  const made = element("button", className, text);
  made.type = "button";
  made.addEventListener("click", press);
  return made;
}

/** @param {string} text @returns {string} */
function sentence(text) {
  return `${text.replace(/^(on|no) /, (word) => word[0].toUpperCase() + word.slice(1))}.`;
}

/** @returns {boolean} */
function isDark() {
  const { colorScheme } = document.documentElement.style;
  return colorScheme ? colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

/** @returns {void} */
function toggleTheme() {
  document.documentElement.style.colorScheme = isDark() ? "light" : "dark";
}

/** The story that is shown, which `showStory` sets. @type {{story: Story, figures: HTMLElement[]}} */
const shown = { story: { figures: [], panels: [], legends: [], steps: [] }, figures: [] };
