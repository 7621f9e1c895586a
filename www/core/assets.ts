/** The long strings. The worker comes first, right behind the bindings that it repeats, where gzip finds them. */

export const workerSource = WORKER;
export const packedFont = FONT;
