/** Which key was pressed, whatever the keyboard's alphabet. */

/** A letter is made small. One of another alphabet counts as the Latin letter on the same key. */
export function keyOf({ key, code }: KeyboardEvent): string {
  if (key.length > 1) return key;
  const isForeign = /[^\p{Script=Latin}\P{L}]/u.test(key) && /^Key[A-Z]$/.test(code);
  return (isForeign ? code.slice(-1) : key).toLowerCase();
}
