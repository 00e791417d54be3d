// Errors, warnings and notes: each under its field, with its place underlined.

const MOST_REMARKS = 12;

/** The library's messages have code between backticks. @param {string} text @returns {(string | HTMLElement)[]} */
function withCode(text) {
  const parts = text.split("`");
  if (parts.length % 2 === 0) return [text];
  return parts.map((part, at) => (at % 2 === 1 ? element("code", "", part) : part));
}

/** @param {string} text @returns {string} */
function capitalised(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** @param {string} text @returns {(string | HTMLElement)[]} */
function sentenceOf(text) {
  return withCode(capitalised(text) + (/[?.]$|,`$/.test(text) ? "" : "."));
}

/** @param {Remark} remark @returns {HTMLElement} */
function remarkItem({ severity, message, advice, field, span }) {
  const item = element("li", severity, element("strong", "", capitalised(severity)), " ");
  if (field && span && editorOf(field).value.includes("\n")) {
    const line = editorOf(field).value.slice(0, span[0]).split("\n").length;
    item.append(
      button("place", `line ${line}`, () => reveal(field, span)),
      " ",
    );
  }
  item.append(...sentenceOf(message));
  item.append(...advice.map((text) => element("span", "advice", ...sentenceOf(text))));
  return item;
}

/** @param {string} id of the list @param {Remark[]} remarks @returns {void} */
function listRemarks(id, remarks) {
  const more = remarks.length - MOST_REMARKS;
  const rest = more > 0 ? [element("li", "note", `And ${more} more.`)] : [];
  byId(id).replaceChildren(...remarks.slice(0, MOST_REMARKS).map(remarkItem), ...rest);
}

/** @param {ViewName} view @param {Settings} fields each with its text @param {Remark[]} remarks @returns {void} */
function showRemarks(view, fields, remarks) {
  for (const [field, text] of Object.entries(fields)) {
    /** @type {(remark: Remark) => Remark} */
    const placed = (it) => ({
      ...it,
      span: it.span && [offsetInEditor(text, it.span[0]), offsetInEditor(text, it.span[1])],
    });
    const own = remarks.filter((remark) => remark.field === field).map(placed);
    listRemarks(`${field}-remarks`, own);
    editorOf(field).setAttribute("aria-invalid", String(own.some((remark) => remark.severity === "error")));
    highlight(
      field,
      own.flatMap(({ span, severity }) =>
        span ? [{ start: span[0], end: Math.max(span[1], span[0] + 1), look: `underlined ${severity}` }] : [],
      ),
    );
  }
  listRemarks(
    `${view}-remarks`,
    remarks.filter(({ field }) => field === null || !(field in fields)).map((it) => ({ ...it, span: null })),
  );
}
