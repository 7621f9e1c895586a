// The types of the npm package. docs/element.md and docs/command-line.md explain the values.

/** `<polygon-construction>`. Importing the package defines it, wherever there is a DOM. */
export interface PolygonConstructionElement extends HTMLElement {
  n: number | string;
  method: string;
  chain: string;
  /** The address of a script, JSON or a GeoGebra file. A child `<script type="text/construction">` comes before it. */
  src: string;
  mode: string;
  /** A number, or `end`. Reading it gives the number once the element is ready. */
  frame: number | string;
  /** Among the cards of the present frame, from 1. */
  card: number | string;
  from: number | string;
  to: number | string;
  view: string;
  modulus: string;
  /** What the formula view shows. */
  number: string;
  k: number | string;
  radicals: string;
  controls: string;
  autoplay: boolean;
  loop: boolean;
  speed: number | string;
  theme: string;
  /** In practice, the reader's moves as a script. Setting it restores them. */
  work: string;
  readonly frameCount: number;
  /** Resolves when the present attributes have been computed and drawn, and rejects if they are faulty. */
  readonly ready: Promise<void>;
  play(): void;
  pause(): void;
  next(): void;
  previous(): void;
  toSVG(): string;
}

/** The attributes as a template or JSX gives them. */
export type PolygonConstructionAttributes = Partial<
  Pick<
    PolygonConstructionElement,
    | "n"
    | "method"
    | "chain"
    | "src"
    | "mode"
    | "frame"
    | "card"
    | "from"
    | "to"
    | "view"
    | "modulus"
    | "number"
    | "k"
    | "radicals"
    | "controls"
    | "speed"
    | "theme"
  > &
    Record<"autoplay" | "loop", boolean | string>
>;

/** `<polygon-ref>`, which has only attributes. */
export type PolygonRefElement = HTMLElement;

export interface PolygonRefAttributes {
  /** The id of a `<polygon-construction>`. */
  for: string;
  frame?: number | string;
  card?: number | string;
  /** With spaces between them. */
  names?: string;
}

export type FrameChangeEvent = CustomEvent<{ frame: number; frameCount: number; caption: string }>;

/** The reader's work as a script, and how many lines and circles she drew. */
export type SolvedEvent = CustomEvent<{ script: string; moves: number }>;

/** The same, with a score from 0 to 1. */
export type WorkChangeEvent = CustomEvent<{ script: string; moves: number; score: number }>;

declare global {
  interface HTMLElementTagNameMap {
    "polygon-construction": PolygonConstructionElement;
    "polygon-ref": PolygonRefElement;
  }
  interface HTMLElementEventMap {
    framechange: FrameChangeEvent;
    solved: SolvedEvent;
    workchange: WorkChangeEvent;
  }
}

type Integers = string | readonly number[];
type FormulaFormat = "text" | "json" | "latex" | "mathml" | "gp" | "sympy" | "mathematica";

export interface ConstructOptions {
  method?: "tower" | "classical" | "chain" | "neusis";
  chain?: Integers;
  frame?: number | "end";
  chapter?: number;
  /** The language of our own words. Load it first, with `import "cyclotome/LANG"`. */
  lang?: string;
  format?: "text" | "json" | "script" | "svg" | "tikz" | "html" | "worksheet";
}

export interface FileOptions {
  /** The polygon to take, where a GeoGebra file has several. */
  claim?: string;
  lang?: string;
}

export interface CosetsOptions {
  chain?: Integers;
  view?: "lattice" | "cosets" | "roots";
  modulus?: "n" | "2n";
  format?: "text" | "json" | "svg" | "tikz";
}

export interface RadicalsOptions {
  method?: "auto" | "tower" | "taylor" | "algebraic" | "binnendyk" | "gauss";
  chain?: Integers;
  sides?: number | string;
  tidy?: boolean;
  order?: Integers;
  /** As text, with all the working. */
  working?: boolean;
  format?: FormulaFormat;
}

// Each function gives what the command of its name prints, needs no DOM, and rejects with the reason for a refusal.

export function construct(n: number | string, options?: ConstructOptions): Promise<string>;
/** The construction as a GeoGebra file. */
export function geogebra(
  n: number | string,
  options?: Pick<ConstructOptions, "method" | "chain" | "lang">,
): Promise<Uint8Array>;
/** The command `construct --from`. `file` is a script, JSON or GeoGebra's commands, or the bytes of one or of a .ggb. */
export function constructFrom(
  file: string | Uint8Array,
  options?: Omit<ConstructOptions, "method" | "chain"> & FileOptions,
): Promise<string>;
export function geogebraFrom(file: string | Uint8Array, options?: FileOptions): Promise<Uint8Array>;
/** It rejects only if the file is faulty. */
export function check(file: string | Uint8Array, options?: { format?: "text" | "json" } & FileOptions): Promise<string>;
export function tower(
  n: number | string,
  options?: { safin?: boolean; expanded?: boolean; format?: FormulaFormat },
): Promise<string>;
export function cosets(n: number | string, options?: CosetsOptions): Promise<string>;
export function radicals(value: string, options?: RadicalsOptions): Promise<string>;
export function minpoly(
  value: string,
  options?: { working?: boolean; format?: "text" | "latex" | "json" | "gp" },
): Promise<string>;
/** The command `eval`. */
export function evaluate(expression: string, options?: { digits?: number }): Promise<string>;
