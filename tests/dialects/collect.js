// Prints the regex literals of the JavaScript files in a folder.

const fs = require("fs");
const found = new Set();
for (const name of fs.readdirSync(process.argv[2], { recursive: true })) {
  const path = `${process.argv[2]}/${name}`;
  if (/\.[cm]?js$/.test(name) && !name.endsWith(".min.js") && fs.statSync(path).isFile()) {
    for (const { type, value } of require("acorn").tokenizer(fs.readFileSync(path, "utf8"), { ecmaVersion: 2024 })) {
      if (type.label === "regexp") found.add(`/${value.pattern}/${value.flags}`);
    }
  }
}
console.log(JSON.stringify({ syntax: "javascript", regexes: [...found].sort() }));
