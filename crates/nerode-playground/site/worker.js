// The library, off the page's thread. The first message is its module, and each later one a request.

/** @type {Promise<Exports> | undefined} */
let library;

/** @param {Exports} exports @param {object} request @returns {unknown} */
function answer({ memory, nerode_reserve, nerode_answer }, request) {
  const bytes = new TextEncoder().encode(JSON.stringify(request, wellFormed));
  // Each call may grow the memory, which ends every view of it.
  const start = nerode_reserve(bytes.length) >>> 0;
  new Uint8Array(memory.buffer, start, bytes.length).set(bytes);
  const length = nerode_answer();
  const reply = nerode_reserve(length) >>> 0;
  return JSON.parse(new TextDecoder().decode(new Uint8Array(memory.buffer, reply, length)));
}

/** Rust has no strings with half a surrogate pair. @param {string} _key @param {unknown} value @returns {unknown} */
function wellFormed(_key, value) {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}

addEventListener("message", async (/** @type {MessageEvent} */ { data }) => {
  if (library === undefined) {
    library = WebAssembly.instantiate(/** @type {WebAssembly.Module} */ (data)).then(
      (instance) => /** @type {Exports} */ (/** @type {unknown} */ (instance.exports)),
    );
    return;
  }
  try {
    postMessage(answer(await library, data));
  } catch (error) {
    postMessage(String(error));
  }
});
