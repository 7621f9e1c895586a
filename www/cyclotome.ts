/** The classic script: defines the element, unless an earlier copy has. */

import { PolygonConstruction } from "./element/element";

if (!customElements.get("polygon-construction")) customElements.define("polygon-construction", PolygonConstruction);
