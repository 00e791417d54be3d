// Runs jobs on node. mod.rs describes the format.

const literal = /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\/[])+)\/([A-Za-z]*)$/s;

function job([regex, texts]) {
  const [, source = regex, flags = ""] = literal.exec(regex) ?? [];
  let sticky, whole;
  try {
    new RegExp(source, flags);
    const own = flags.replace(/[dgy]/g, "");
    [sticky, whole] = [new RegExp(source, own + "dy"), new RegExp(`(?:${source})(?![\\s\\S])`, own + "y")];
  } catch {
    return null;
  }
  return texts.map((text) => {
    const isInPair = (at) => text.codePointAt(at - 1) > 0xffff;
    const halves = (at) => 2 * [...text.slice(0, at)].length - isInPair(at);
    // The search is written out as the standard has it, because V8's also tries inside a pair under the flag `u`.
    let found = null;
    for (let at = 0; !found && at <= (flags.includes("y") ? 0 : text.length); at++) {
      sticky.lastIndex = at;
      found = /[uv]/.test(flags) && isInPair(at) ? null : sticky.exec(text);
    }
    whole.lastIndex = 0;
    return [whole.test(text), found && found.indices.map((span) => span?.map(halves) ?? null)];
  });
}

console.log(JSON.stringify(JSON.parse(require("fs").readFileSync(0, "utf8")).map(job)));
