/** The classic script: defines the elements, unless an earlier copy has or there is no DOM. */

import { PolygonConstruction } from "./element/element";
import { PolygonRef } from "./element/ref";

if (typeof customElements !== "undefined" && !customElements.get("polygon-construction")) {
  customElements.define("polygon-construction", PolygonConstruction);
  customElements.define("polygon-ref", PolygonRef);
}
