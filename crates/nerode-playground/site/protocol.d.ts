// The replies that `src` makes, and the state of the page.

interface Remark {
  severity: "error" | "warning" | "note";
  message: string;
  advice: string[];
  field: string | null;
  /** In UTF-16 units of the field's text. */
  span: [number, number] | null;
}

interface Reply<Result> {
  /** Null if the remarks have an error that prevents it. */
  result: Result | null;
  remarks: Remark[];
}

interface Comparison {
  holds: boolean;
  relation: "equal" | "wider" | "narrower" | "overlapping" | "disjoint" | "different";
  examples: { role: "left" | "right" | "both" | "witness"; literal: string; text: string }[];
  found: FoundRow[] | null;
}

/** What each side finds for the whole match, which is group 0, or for a group. */
interface FoundRow {
  group: number;
  differs: boolean;
  sides: { parts: [string, string, string] | null; description: string }[];
}

interface Lexing {
  kinds: string[];
  counts: number[];
  /** Kind, start and end. */
  tokens: [number, number, number][];
}

/** The result of each kind of request. */
interface Results {
  compare: Comparison;
  translate: string;
  decode: { text: string; format: string };
  explain: { story: Story; figures: string };
  save: string;
  lex: Lexing;
  generate: string;
}

/** What `src/lib.rs` exports. */
interface Exports {
  memory: WebAssembly.Memory;
  nerode_reserve(length: number): number;
  nerode_answer(): number;
}

type ViewName = "compare" | "automaton" | "lexer";

/** A view's state, by its keys in the address. */
type Settings = Record<string, string>;

interface PlayView {
  /** Every key, with the value that it has when the address leaves it out. */
  blank: Settings;
  examples: [string, Settings][];
  /** Puts the settings into the controls. */
  fill(settings: Settings): void;
  /** Asks the library, and shows its reply. */
  update(settings: Settings): void;
}

/** A part of an editor's text, and how to show it. */
interface Tint {
  start: number;
  end: number;
  look: string;
}
