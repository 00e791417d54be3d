// Files and the clipboard.

/** One more than the library takes, so that it can say so. */
const MOST_FILE_BYTES = (2 << 20) + 1;
const FEEDBACK_MILLISECONDS = 1500;

/** @param {string} name @param {string} text @returns {void} */
function download(name, text) {
  const link = Object.assign(element("a", ""), { download: name, href: URL.createObjectURL(new Blob([text])) });
  link.click();
  window.setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Copies a text, and says so on the button. @param {HTMLElement} source @param {string} text @returns {Promise<void>} */
async function copy(source, text) {
  source.dataset.label ??= source.textContent ?? "";
  try {
    await navigator.clipboard.writeText(text);
    source.textContent = "Copied";
  } catch {
    // Only a page on HTTPS or on one's own machine has a clipboard.
    window.prompt("Copy this:", text);
  }
  window.setTimeout(() => source.replaceChildren(source.dataset.label ?? ""), FEEDBACK_MILLISECONDS);
}

/** @param {string} text @param {string} what @returns {HTMLButtonElement} */
function copyButton(text, what) {
  const made = button("small", "Copy", () => copy(made, text));
  made.setAttribute("aria-label", `Copy ${what}`);
  return made;
}

/** Puts a file's text into a field, in whatever encoding it is. @param {File | undefined} file @param {string} field @returns {Promise<void>} */
async function openFile(file, field) {
  if (!file) return;
  const { view } = state;
  const bytes = [...new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer())];
  fileEngine.ask("decode", { name: file.name, bytes }, ({ result, remarks }) => {
    if (view !== state.view) return;
    if (!result)
      return listRemarks(
        `${field}-remarks`,
        remarks.map((remark) => ({ ...remark, span: null })),
      );
    const key = field === "sample" ? "text" : field;
    load(
      field === "source"
        ? { source: result.text, from: result.format, alphabet: "", step: "1", word: "" }
        : { [key]: result.text },
    );
  });
}

document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  const aimed = event.target instanceof HTMLTextAreaElement ? event.target.id : "";
  if (state.view === "lexer") return openFile(file, aimed || (file.name.endsWith(".toml") ? "spec" : "sample"));
  showView("automaton");
  openFile(file, aimed === "other" ? "other" : "source");
});
