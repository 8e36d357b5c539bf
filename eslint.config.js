import js from "@eslint/js";
import globals from "globals";

const SKIPS = "/^(skip|todo|only)$/";

export default [
  { ignores: ["build*/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["**/*.test.js"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `:matches(Property[key.name=${SKIPS}], CallExpression[callee.property.name=${SKIPS}])`,
          message: "Leave a test out only through tests/needs.js, which fails under CI.",
        },
      ],
    },
  },
  { files: ["tools/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["tools/**"], languageOptions: { globals: globals.node } },
];
