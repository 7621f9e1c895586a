/** Dragging, pinching and Ctrl with the wheel. A plain wheel or one finger is left to scroll the page. */

export interface Navigable {
  pan(x: number, y: number): void;
  zoom(factor: number, x: number, y: number): void;
  /** Once the reader has taken the camera, one finger drags the picture too. */
  held(): boolean;
}

interface Place {
  clientX: number;
  clientY: number;
}

/** A place in the element's own pixels, whatever transform or zoom the host applies. */
export function local(element: HTMLElement, { clientX, clientY }: Place): [number, number] {
  const box = element.getBoundingClientRect();
  return [
    ((clientX - box.left) * element.clientWidth) / box.width,
    ((clientY - box.top) * element.clientHeight) / box.height,
  ];
}

export function listenForGestures(surface: HTMLElement, target: Navigable): void {
  /** A press that moves less than this many pixels is a click. */
  const SLOP = 4;
  let grip: { x: number; y: number; spread: number; moved: boolean } | undefined;

  const measure = (places: Place[]): { x: number; y: number; spread: number } => {
    const points = places.map((place) => local(surface, place));
    const [ax, ay] = points[0] ?? [0, 0];
    const [bx, by] = points[1] ?? [ax, ay];
    return { x: (ax + bx) / 2, y: (ay + by) / 2, spread: Math.hypot(ax - bx, ay - by) };
  };
  const drag = (places: Place[]): void => {
    const now = measure(places);
    if (!grip || (!grip.moved && Math.hypot(now.x - grip.x, now.y - grip.y, now.spread - grip.spread) < SLOP)) return;
    target.pan(now.x - grip.x, now.y - grip.y);
    if (now.spread > 0 && grip.spread > 0) target.zoom(now.spread / grip.spread, now.x, now.y);
    grip = { ...now, moved: true };
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "touch" || event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    grip = { ...measure([event]), moved: false };
  });
  surface.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "touch" && surface.hasPointerCapture(event.pointerId)) drag([event]);
  });
  surface.addEventListener("click", (event) => {
    if (grip?.moved) event.stopImmediatePropagation();
    grip = undefined;
  });

  const regrip = (event: TouchEvent): void => {
    grip = { ...measure([...event.targetTouches]), moved: false };
  };
  surface.addEventListener("touchstart", regrip, { passive: true });
  surface.addEventListener("touchend", regrip, { passive: true });
  const onTouchMove = (event: TouchEvent): void => {
    if (!event.cancelable || (event.targetTouches.length < 2 && !target.held())) return;
    event.preventDefault();
    drag([...event.targetTouches]);
  };
  surface.addEventListener("touchmove", onTouchMove, { passive: false });

  // A pinch on a trackpad also arrives as Ctrl with the wheel.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    target.zoom(Math.exp(-Math.max(-60, Math.min(60, pixels)) / 100), ...local(surface, event));
  };
  surface.addEventListener("wheel", onWheel, { passive: false });
}
