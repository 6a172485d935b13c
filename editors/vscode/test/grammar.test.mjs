import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(read("../syntaxes/krkal.tmLanguage.json")),
}).loadGrammar("source.krkal");

function scopeOf(line, part) {
  const offset = line.indexOf(part);
  return grammar
    .tokenizeLine(line, textmate.INITIAL)
    .tokens.find((token) => token.endIndex > offset)
    .scopes.at(-1);
}

test("every keyword of the compiler's grammar is coloured", () => {
  const lexer = read(
    "../../../krkal-lexer/src/main/antlr4/org/krkal/lexer/internal/grammar/KrkalLexer.g4",
  );
  const keywords = [...lexer.matchAll(/: '(#?[a-z][a-z0-9]+)';/g)].map((match) => match[1]);
  assert.ok(keywords.length > 50);
  for (const keyword of keywords) {
    assert.notEqual(scopeOf(keyword, keyword), "source.krkal", keyword);
  }
});

for (const [line, part, scope] of [
  ['include "A.kc" FF4C_9AC4_7717_92B5;', "FF4C", "constant.other.version"],
  ["$Door$ABCD_0000_0000_0001", "ABCD", "constant.other.version"],
  ["@Error.PrintDebugMessage(text = 1)", "Print", "support.type.system-name"],
  ["$Door.end = 1", "end", "variable.other.global-name"],
  ['s = @"a\\" + b;', "+", "keyword.operator"],
  ['s = "// no comment";', "no", "string.quoted.double"],
  ["/// Opens.", "Opens", "comment.line.documentation"],
]) {
  test(`${part} in ${line}`, () => assert.equal(scopeOf(line, part), `${scope}.krkal`));
}
