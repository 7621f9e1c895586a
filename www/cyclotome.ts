/** The classic script: defines the element, unless an earlier copy has or there is no DOM. */

import { PolygonConstruction } from "./element/element";

if (typeof customElements !== "undefined" && !customElements.get("polygon-construction"))
  customElements.define("polygon-construction", PolygonConstruction);
