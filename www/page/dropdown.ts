/** A panel that a button of the header opens. The style sheet shows it while the button is expanded. */

/** Gives the function that closes it. Escape closes it too, and so does a press or the focus anywhere else. */
export function dropdown(opener: HTMLElement, panel: HTMLElement): () => void {
  const isOpen = (): boolean => opener.ariaExpanded === "true";
  const close = (): void => {
    if (isOpen() && panel.matches(":focus-within")) opener.focus();
    opener.ariaExpanded = "false";
  };
  opener.ariaExpanded = "false";
  opener.addEventListener("click", () => (opener.ariaExpanded = String(!isOpen())));
  for (const type of ["pointerdown", "focusin"])
    addEventListener(type, (event) => {
      const path = event.composedPath();
      if (!path.includes(opener) && !path.includes(panel)) opener.ariaExpanded = "false";
    });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") close();
  });
  return close;
}
