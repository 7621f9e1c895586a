// The element in JSX, for React 19.

import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type {
  FrameChangeEvent,
  PolygonConstructionAttributes,
  PolygonConstructionElement,
  PolygonRefAttributes,
  PolygonRefElement,
  SolvedEvent,
} from "../public";

type Listeners = Partial<{ onframechange: (event: FrameChangeEvent) => void; onsolved: (event: SolvedEvent) => void }>;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "polygon-construction": DetailedHTMLProps<
        HTMLAttributes<PolygonConstructionElement>,
        PolygonConstructionElement
      > &
        PolygonConstructionAttributes &
        Listeners;
      "polygon-ref": DetailedHTMLProps<HTMLAttributes<PolygonRefElement>, PolygonRefElement> & PolygonRefAttributes;
    }
  }
}
