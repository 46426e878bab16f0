import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-len": ["error", 120],
      "no-restricted-properties": ["error", { property: "innerHTML", message: "A script's text must stay text." }],
    },
  },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];
