// The element in Vue's templates.

import type { DefineComponent } from "vue";
import type { PolygonConstructionAttributes } from "../public";

declare module "vue" {
  interface GlobalComponents {
    "polygon-construction": DefineComponent<PolygonConstructionAttributes>;
  }
}
