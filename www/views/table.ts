/** Every view that can stand beside the construction. This gives the values of `view`, and the page's tabs in order. */

import { FormulaView } from "./formula";
import { LatticeView } from "./lattice";
import { PeriodsView } from "./periods";
import { PolynomialView } from "./polynomial";
import { RootsView } from "./roots";
import { TowerView } from "./tower";
import type { Dependency, View, ViewContext } from "./view";

export interface ViewEntry {
  tab: string;
  View: new (context: ViewContext) => View;
  dependsOn: Dependency[];
  /** A narrow view leaves the construction more room. Long ones come last when all are shown. */
  shape?: "narrow" | "long";
}

const TABLE = {
  periods: { tab: "Why", View: PeriodsView, dependsOn: ["polygon"] },
  tower: { tab: "Tower", View: TowerView, dependsOn: ["polygon"], shape: "narrow" },
  roots: { tab: "Roots", View: RootsView, dependsOn: ["chain", "polygon"] },
  lattice: { tab: "Cosets", View: LatticeView, dependsOn: ["chain", "method", "modulus", "polygon"], shape: "long" },
  formula: { tab: "Formula", View: FormulaView, dependsOn: ["chain", "number", "k", "radicals"], shape: "long" },
  polynomial: { tab: "Polynomial", View: PolynomialView, dependsOn: [] },
} satisfies Record<string, ViewEntry>;

export type ViewName = keyof typeof TABLE;
export const VIEWS: Record<ViewName, ViewEntry> = TABLE;
export const VIEW_NAMES = Object.keys(TABLE) as ViewName[];
