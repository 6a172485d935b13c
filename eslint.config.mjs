import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/dist/", "**/build/"] },
  js.configs.recommended,
  { files: ["krkal-*/**/*.js", "bench/**/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["tests/playing/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
  { files: ["editors/**"], languageOptions: { globals: globals.node } },
];
