/** Every view that can stand beside the construction. This gives the values of `view`, and the page's tabs in order. */

import { message, type Message } from "../core/message";
import { FormulaView } from "./formula";
import { LatticeView } from "./lattice";
import { PeriodsView } from "./periods";
import { PolynomialView } from "./polynomial";
import { RootsView } from "./roots";
import { TowerView } from "./tower";
import type { Dependency, View, ViewContext } from "./view";

export interface ViewEntry {
  tab: Message;
  View: new (context: ViewContext) => View;
  dependsOn: Dependency[];
}

const TABLE = {
  periods: { tab: message("Why"), View: PeriodsView, dependsOn: ["polygon", "isExplaining"] },
  tower: { tab: message("Equations"), View: TowerView, dependsOn: ["polygon"] },
  roots: { tab: message("Squaring"), View: RootsView, dependsOn: ["chain", "polygon"] },
  lattice: {
    tab: message("Symmetries"),
    View: LatticeView,
    dependsOn: ["chain", "method", "modulus", "polygon"],
  },
  formula: {
    tab: message("Formula"),
    View: FormulaView,
    dependsOn: ["chain", "number", "k", "radicals"],
  },
  polynomial: { tab: message("Polynomial"), View: PolynomialView, dependsOn: [] },
} satisfies Record<string, ViewEntry>;

export type ViewName = keyof typeof TABLE;
export const VIEWS: Record<ViewName, ViewEntry> = TABLE;
export const VIEW_NAMES = Object.keys(TABLE) as ViewName[];
