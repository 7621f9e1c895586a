/** One passage of working: paragraphs around a table. */

import type { Sealed, Working } from "#core";
import type { Language } from "../core/language";
import { button, html, type Child } from "../dom";
import { scroller } from "./parts";

const ROUND_MILLISECONDS = 1100;
/** The columns of the unit and of the input, which come before the first round. */
const OPENING_COLUMNS = 2;

export const paragraphs = (language: Language, prose: Sealed[]): HTMLElement[] =>
  prose.map((words) => html("p", {}, ...language.typeset(words)));

/** Buttons that bring in a table's columns one after another. */
function roundControls(language: Language, table: HTMLTableElement): HTMLElement {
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
  const play = button({ class: "offer" }, () => show(OPENING_COLUMNS, true), language.say("Play the rounds"));
  const step = button(
    { class: "offer" },
    () => show(shown < columns ? shown + 1 : OPENING_COLUMNS, false),
    language.say("Next round"),
  );
  return html("p", { class: "actions" }, play, step);
}

export function working(language: Language, { before, rows, inRounds, after }: Working): Child[] {
  const row = (cells: Sealed[], number: number): HTMLElement =>
    html("tr", {}, ...cells.map((cell) => html(number === 0 ? "th" : "td", {}, ...language.typeset(cell))));
  const table = html("table", { class: inRounds && "rounds" }, ...rows.map(row));
  for (const cell of table.querySelectorAll("td"))
    cell.classList.toggle("difference", inRounds && cell.textContent.startsWith("D"));
  const middle =
    rows.length === 0
      ? []
      : [...(inRounds ? [roundControls(language, table)] : []), scroller(language.say("Table"), table)];
  return [...paragraphs(language, before), ...middle, ...paragraphs(language, after)];
}
