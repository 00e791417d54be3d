// The data that `src/views/json.rs` puts in the page.

interface Story {
  figures: Figure[];
  panels: (Grid | Triangle)[];
  legends: Legend[];
  steps: Step[];
}

/** What the ways to draw a state mean, from one step on. */
interface Legend {
  from: number;
  lit: string;
  ringed: string;
  blocks: string;
}

interface Figure {
  title: string;
  canRun: boolean;
  /** An arc is a class, or null for an empty move, and a target. */
  states: { name: string; accepting: boolean; arcs: [number | null, number][] }[];
  starts: number[];
  /** First symbol, last symbol and class. */
  ranges: [number, number, number][];
  labels: string[];
  symbolNames: string[];
  firstNamed: number;
  bytes: boolean;
  stateSteps: [number, number][];
  edgeSteps: [number, number, number][];
}

interface Grid {
  kind: "grid";
  header: string[];
  /** Each cell with the step at which it appears. */
  rows: [string, number][][];
}

interface Triangle {
  kind: "triangle";
  figure: number;
  states: number[];
  cells: Cell[];
  showsSuffixes: boolean;
}

interface Cell {
  pair: [number, number];
  /** 0 if the pair is never marked. */
  round: number;
  reason: string;
  suffix: string[];
  shown: string;
}

interface Step {
  title: string;
  text: string;
  details: string[];
  views: View[];
  panel: number | null;
  round: number;
  isMarking: boolean;
  excerpt: [string, string, string] | null;
}

interface View {
  figure: number;
  lit: number[];
  ringed: number[];
  litEdges: [number, number][];
  faded: number[];
  blocks: [number, number][];
}
