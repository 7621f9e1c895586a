/** The parameters that the page was opened with. */

import { ATTRIBUTES } from "../state/attributes";

/** A downloaded copy of the page carries its state within itself. Of its address, only the element's parameters count. */
export function currentQuery(): URLSearchParams {
  const [asked, saved] = [new URLSearchParams(location.search), document.documentElement.dataset.query];
  if (saved === undefined) return asked;
  const query = new URLSearchParams(saved);
  // These mean nothing for another polygon.
  if (asked.has("n") && asked.get("n") !== query.get("n"))
    for (const name of ["method", "chain", "frame", "card", "from", "to"]) query.delete(name);
  for (const [name, value] of asked) if (ATTRIBUTES.some((own) => own === name)) query.set(name, value);
  if (asked.has("report")) query.set("report", "");
  return query;
}
