// Choices that are the same on every run.

/** Gives the function that picks one of a list. */
export function picker(seed) {
  let last = seed;
  return (list) => {
    last = (last * 48271) % 2147483647;
    return list[last % list.length];
  };
}
