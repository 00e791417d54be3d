// A text area with a copy of its text behind it, in which parts are underlined or coloured.

/** @param {string} id @returns {HTMLTextAreaElement} */
function editorOf(id) {
  return /** @type {HTMLTextAreaElement} */ (byId(id));
}

/** Where highlights overlap, the earlier wins. @param {string} id @param {Tint[]} highlights @returns {void} */
function highlight(id, highlights) {
  // The space gives an empty last line its height, and a place at the end something to underline.
  const text = `${editorOf(id).value} `;
  const copy = new DocumentFragment();
  let done = 0;
  for (const { start, end, look } of [...highlights].sort((a, b) => a.start - b.start)) {
    const from = Math.max(start, done);
    if (from >= end) continue;
    copy.append(text.slice(done, from), element("span", look, text.slice(from, end)));
    done = end;
  }
  copy.append(text.slice(done));
  editorOf(id).previousElementSibling?.replaceChildren(copy);
}

/** Selects a part of an editor's text, and scrolls to it. @param {string} id @param {[number, number]} span @returns {void} */
function reveal(id, span) {
  editorOf(id).setSelectionRange(...span);
  editorOf(id).focus({ preventScroll: true });
  let end = 0;
  for (const part of editorOf(id).previousElementSibling?.childNodes ?? []) {
    end += part.textContent?.length ?? 0;
    if (end <= span[0] || !(part instanceof Element)) continue;
    part.scrollIntoView({ block: "center" });
    break;
  }
}

/** @param {string} id @param {string} text @returns {void} */
function setText(id, text) {
  editorOf(id).value = text;
  highlight(id, []);
}

/** A text area shows each line end as one unit. @param {string} text @param {number} offset @returns {number} */
function offsetInEditor(text, offset) {
  return text.includes("\r") ? text.slice(0, offset).replaceAll("\r\n", "\n").length : offset;
}

for (const area of document.querySelectorAll("textarea")) {
  area.addEventListener("input", () => highlight(area.id, []));
  area.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && area.closest(".line")) event.preventDefault();
  });
}
