// What each view starts with, and what is one click away.

/** @type {[string, Settings][]} */
const COMPARE_EXAMPLES = [
  [
    "A tidied byte",
    {
      syntax: "javascript",
      left: String.raw`/25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d/`,
      right: String.raw`/25[0-5]|(2[0-4]|1?\d)?\d/`,
    },
  ],
  [
    "A port from Python",
    {
      syntax: "python,javascript",
      meaning: "search",
      left: String.raw`^\d{4}-\d\d$`,
      right: String.raw`/^\d{4}-\d\d$/`,
    },
  ],
  [
    "A password rule",
    {
      syntax: "pcre",
      left: String.raw`(?=.*\d)(?=.*[a-z]).{8,}`,
      right: String.raw`(?=.{8}).*(\d.*[a-z]|[a-z].*\d).*`,
    },
  ],
  ["Order matters", { syntax: "python", meaning: "matches", left: "java|javascript", right: "javascript|java" }],
  [
    "Greedy or lazy",
    { syntax: "javascript", meaning: "captures", left: String.raw`/^(.+)\.(.+)$/`, right: String.raw`/^(.+?)\.(.+)$/` },
  ],
  ["Homework", { syntax: "textbook", left: "(0 + 1)*", right: "(0*1)*0*" }],
];

/** @type {[string, Settings][]} */
const AUTOMATON_EXAMPLES = [
  ["Ends in abb", { source: "(a|b)*abb" }],
  ["A decimal number", { source: String.raw`-?[0-9]+(\.[0-9]+)?`, word: "-3.14" }],
  ["Subset construction", { source: "(0+1)*1(0+1)", syntax: "textbook", topic: "subset" }],
  [
    "Table filling",
    {
      source: "       0  1\n-> A   B  C\n   B   A  D\n * C   E  F\n * D   E  F\n * E   E  F\n   F   F  F",
      topic: "table",
      step: "3",
    },
  ],
  ["A product", { source: "b*(ab*ab*)*", other: "(a|b)*b", topic: "product" }],
  ["Not regular", { topic: "nonregular", language: "a^n b^n" }],
];

/** @type {[string, Settings][]} */
const LEXER_EXAMPLES = [
  [
    "A small language",
    {
      spec: String.raw`rules = [
  { name = "Space",    regex = '\s+', skip = true },
  { name = "Comment",  regex = '//.*|(?s:/\*.*?\*/)' },
  { name = "Keyword",  regex = 'let|fn|if|else|return' },
  { name = "Name",     regex = '[\p{L}_]\w*' },
  { name = "Number",   regex = '[0-9]+(\.[0-9]+)?' },
  { name = "String",   regex = '"([^"\\\n]|\\.)*"' },
  { name = "Operator", regex = '[-+*/]|[<>=!]=?' },
  { name = "Mark",     regex = '[(){},;]' },
]`,
      text: `// The area of a circle
fn area(radius) {
  let π = 3.14159;
  if radius <= 0 { return "none"; }
  return π * radius * radius; /* in m² */
}`,
    },
  ],
  [
    "JSON",
    {
      spec: String.raw`rules = [
  { name = "Space",   regex = '[ \t\r\n]+', skip = true },
  { name = "Mark",    regex = '[{}\[\]:,]' },
  { name = "Literal", regex = 'true|false|null' },
  { name = "Number",  regex = '-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?' },
  { name = "String",  regex = '"([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"' },
]`,
      text: '{\n  "name": "Nerode",\n  "exact": true,\n  "states": [1, 2.5e6, null]\n}',
    },
  ],
  [
    "Two mistakes",
    {
      spec: String.raw`rules = [
  { name = "Space",   regex = '\s+', skip = true },
  { name = "Name",    regex = '[a-z]+' },
  { name = "While",   text  = "while" },
  { name = "Comment", regex = '/\*.*\*/' },
]`,
      text: "while /* one */ lost /* two */ done?",
    },
  ],
];
