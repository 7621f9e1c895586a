// The element in Vue's templates.

import type { DefineComponent } from "vue";
import type { PolygonConstructionAttributes, PolygonRefAttributes } from "../public";

declare module "vue" {
  interface GlobalComponents {
    "polygon-construction": DefineComponent<PolygonConstructionAttributes>;
    "polygon-ref": DefineComponent<PolygonRefAttributes>;
  }
}
