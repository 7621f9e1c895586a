// Which files of a crate each file names. A name that is re-exported counts for the file that defines it.

/** Without comments, strings and the module of tests at its end. */
function codeOf(text) {
  const code = text.split(/#\[cfg\(test\)\]\s*(?:pub )?mod \w+ \{/)[0];
  return code.replace(/\/\/.*|r#".*?"#|\br"[^"]*"|'(?:\\.|[^'\\])'|"(?:[^"\\]|\\[^])*"/g, " ");
}

/** The paths of a `use` tree, such as `a::{b, c::d as e}`, each with the name that it binds. */
function pathsOf(tree) {
  const paths = [];
  const prefixes = [[]];
  let words = [];
  const finish = () => {
    const [path, alias] = words.includes("as") ? [words.slice(0, -2), words.at(-1)] : [words];
    const whole = [...prefixes.at(-1), ...path].filter((word) => word !== "self");
    if (words.length > 0) paths.push({ name: alias ?? whole.at(-1), path: whole });
    words = [];
  };
  for (const token of tree.match(/\w+|[{},*]/g)) {
    if (token === "{") {
      prefixes.push([...prefixes.at(-1), ...words]);
      words = [];
    } else if (token === "," || token === "}") {
      finish();
      if (token === "}") prefixes.pop();
    } else words.push(token);
  }
  finish();
  return paths;
}

const USE = /\b(pub(?:\([^)]*\))? )?use ([^;<]*);/g;

function read(file, text) {
  const code = codeOf(text);
  const uses = [...code.matchAll(USE)].flatMap(([, visibility, tree]) =>
    pathsOf(tree).map((use) => ({ ...use, isPublic: visibility !== undefined })),
  );
  const body = code.replace(USE, "").replace(/\bmod \w+;|\bpub\([^)]*\)/g, "");
  const words = new Set(body.match(/\w+/g));
  // A file that only passes a name on does not depend on it.
  const needed = uses.filter(({ name, isPublic }) => !isPublic || words.has(name)).map(({ path }) => path);
  const written = [...body.matchAll(/(?<![\w:])\w+(?:::\w+)+/g)].map(([path]) => path.split("::"));
  return { file, uses, paths: [...needed, ...written] };
}

/** `texts` maps each file's path within `src` to its text. The result maps it to the files that it names. */
export function rustImports(texts) {
  const keyOf = (file) => file.replace(/(^lib|\/mod)?\.rs$/, "");
  const modules = new Map([...texts].map(([file, text]) => [keyOf(file), read(file, text)]));

  /** The module that holds what a path names, or `undefined` for another crate's. */
  function resolve(from, [word, ...rest], isStart = true) {
    if (word === undefined) return from;
    if (word === "crate") return resolve("", rest, false);
    if (word === "super") return resolve(from.replace(/\/?\w+$/, ""), rest, false);
    const child = from === "" ? word : `${from}/${word}`;
    const use = modules.get(from).uses.find(({ name, path }) => name === word && path.length > 1);
    // A module and a function may share a name.
    if (modules.has(child) && (rest.length > 0 || !use)) return resolve(child, rest, false);
    if (use && use.path[0] !== word) return resolve(from, [...use.path, ...rest]);
    if (use) return modules.has(child) ? child : undefined;
    return isStart ? undefined : from;
  }

  const named = (key, { paths }) => {
    const keys = new Set(paths.map((path) => resolve(key, path)));
    return [...keys].filter((used) => used !== undefined && used !== key).map((used) => modules.get(used).file);
  };
  return new Map([...modules].map(([key, module]) => [module.file, named(key, module)]));
}
