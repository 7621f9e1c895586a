/** Makes many controls one tab stop: the up and down arrows move among them. */
export function rove(container: HTMLElement, selector: string): void {
  const items = (): HTMLElement[] => [...container.querySelectorAll<HTMLElement>(selector)];
  container.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement || target instanceof MathMLElement) || !target.matches(selector)) return;
    for (const item of items()) if (item.tabIndex === 0) item.tabIndex = -1;
    target.tabIndex = 0;
  });
  container.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const all = step ? items() : [];
    const place = all.findIndex((item) => item === event.target);
    if (!step || place < 0) return;
    event.preventDefault();
    event.stopPropagation();
    all[place + step]?.focus();
  });
}
