// The oldest browsers that the element supports, and lint rules that hold the source to them by MDN's data.

import { createRequire } from "node:module";

export const OLDEST = { safari: "16.4", chrome: "111", firefox: "121" };

/** Nothing is lost where these are ignored. */
const COSMETIC = ["scrollbar-width", "print-color-adjust", "forced-color-adjust"];

const data = () => createRequire(import.meta.url)("@mdn/browser-compat-data");

/** The browsers that lack a feature. Only on iOS does Safari have touches. */
function lacking(feature) {
  const has = (version) => (entry) =>
    !entry.flags &&
    !entry.prefix &&
    !entry.alternative_name &&
    parseFloat(String(entry.version_added).replace("≤", "")) <= Number(version);
  const support = feature?.__compat?.support;
  return Object.entries(OLDEST)
    .filter(([name, version]) => support && ![support[name], support[`${name}_ios`] ?? []].flat().some(has(version)))
    .map((entry) => entry.join(" "));
}

function check(context, node, name, feature) {
  const browsers = lacking(feature);
  if (browsers.length > 0) context.report({ node, message: `${name} is missing from ${browsers.join(", ")}.` });
}

/** A member is looked up by the type that declares it, so `query.size` is known for what it is. */
const scripts = {
  create(context) {
    const { api, javascript } = data();
    const services = context.sourceCode.parserServices;
    const declarations = (node) =>
      services.getSymbolAtLocation(node)?.declarations?.filter((found) => found.getSourceFile().isDeclarationFile) ??
      [];
    return {
      MemberExpression({ property }) {
        const owner = declarations(property)[0]?.parent?.name?.text?.replace(/^Readonly|Constructor$/, "");
        const members = api[owner] ?? javascript.builtins[owner];
        check(
          context,
          property,
          `${owner}.${property.name}`,
          members?.[property.name] ?? members?.[`${property.name}_static`],
        );
      },
      ":matches(NewExpression, CallExpression) > Identifier.callee"(node) {
        if (declarations(node).length > 0) check(context, node, node.name, api[node.name] ?? api.Window[node.name]);
      },
    };
  },
};

const styles = {
  create(context) {
    const { properties, selectors, types, "at-rules": rules } = data().css;
    return {
      Declaration(node) {
        if (!COSMETIC.includes(node.property)) check(context, node, node.property, properties[node.property]);
        // A custom property's value is not parsed, so its functions are found in the text.
        for (const [, name] of context.sourceCode.getText(node).matchAll(/([\w-]+)\(/g))
          check(context, node, `${name}()`, types[name] ?? types.color[name]);
      },
      PseudoClassSelector: (node) => check(context, node, `:${node.name}`, selectors[node.name]),
      Atrule: (node) => check(context, node, `@${node.name}`, rules[node.name]),
    };
  },
};

export const oldestBrowsers = { rules: { scripts, styles } };
