const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const ts = require("typescript-eslint");

/** Data flows one way: each layer may import only the layers listed for it. */
const layers = {
  core: [],
  functions: ["core"],
  logs: ["core"],
  reports: ["core", "logs"],
  output: ["core", "reports"],
  taskpane: ["core", "logs", "reports", "output"],
  cli: ["core", "logs", "reports", "output"],
};
const hostGlobals = ["Excel", "Office", "CustomFunctions", "window", "document", "process"];
const networkGlobals = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource"];

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const barred = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const pure = ["core", "logs", "reports"].includes(layer);
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: "Data flows one way." }];
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "This layer also runs in a browser." });
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...networkGlobals, ...(pure ? hostGlobals : [])],
    },
  };
});

module.exports = ts.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node } } },
  { files: ["**/*.{ts,tsx}"], extends: [ts.configs.recommended] },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/output/**", "src/taskpane/**"],
    plugins: { "office-addins": officeAddins, "react-hooks": reactHooks },
    rules: {
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  {
    files: ["test/**"],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  ...layerRules,
);
