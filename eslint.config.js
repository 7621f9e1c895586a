import css from "@eslint/css";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { oldestBrowsers } from "./scripts/browsers.js";

export default defineConfig(
  { ignores: ["dist", "target"] },
  { files: ["**/*.js", "**/*.ts"], extends: [js.configs.recommended] },
  {
    files: ["www/**/*.css"],
    language: "css/css",
    languageOptions: { tolerant: true },
    plugins: { css, oldest: oldestBrowsers },
    rules: { "oldest/styles": "error" },
  },
  // Tests and benchmarks run in Node, and hand functions to the browser.
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { oldest: oldestBrowsers },
    rules: {
      "oldest/scripts": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
);
