/** One passage of working: paragraphs around a table. */

import type { Prose, Working } from "#core";
import { button, html, typeset, type Child } from "../dom";
import { scroller } from "./parts";

const ROUND_MILLISECONDS = 1100;
/** The columns of the unit and of the input, which come before the first round. */
const OPENING_COLUMNS = 2;

export const paragraphs = (prose: Prose[]): HTMLElement[] => prose.map((words) => html("p", {}, ...typeset(words)));

/** Buttons that bring in a table's columns one after another. */
function roundControls(table: HTMLTableElement): HTMLElement {
  const columns = table.rows[0]?.cells.length ?? 0;
  let [shown, timer]: [number, ReturnType<typeof setTimeout> | undefined] = [columns, undefined];
  const show = (count: number, goOn: boolean): void => {
    clearTimeout(timer);
    shown = count;
    for (const cell of table.querySelectorAll<HTMLTableCellElement>("td, th")) {
      cell.classList.toggle("unrevealed", cell.cellIndex >= count);
      cell.classList.toggle("newest", cell.cellIndex === count - 1 && count < columns);
    }
    const newest = table.rows[0]?.cells[count - 1];
    table.parentElement?.scrollTo({
      left: (newest?.offsetLeft ?? 0) + (newest?.offsetWidth ?? 0) - table.parentElement.clientWidth,
    });
    if (goOn && count < columns && table.isConnected)
      timer = setTimeout(() => show(count + 1, true), ROUND_MILLISECONDS);
  };
  const play = button({ class: "offer" }, () => show(OPENING_COLUMNS, true), "Play the rounds");
  const step = button(
    { class: "offer" },
    () => show(shown < columns ? shown + 1 : OPENING_COLUMNS, false),
    "Next round",
  );
  return html("p", { class: "actions" }, play, step);
}

export function working({ before, rows, inRounds, after }: Working): Child[] {
  const row = (cells: Prose[], number: number): HTMLElement =>
    html("tr", {}, ...cells.map((cell) => html(number === 0 ? "th" : "td", {}, ...typeset(cell))));
  const table = html("table", { class: inRounds && "rounds" }, ...rows.map(row));
  for (const cell of table.querySelectorAll("td"))
    cell.classList.toggle("difference", inRounds && cell.textContent.startsWith("D"));
  const middle = rows.length === 0 ? [] : [...(inRounds ? [roundControls(table)] : []), scroller("Table", table)];
  return [...paragraphs(before), ...middle, ...paragraphs(after)];
}
