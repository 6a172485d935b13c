import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const source = readFileSync(new URL("../src/command.js", import.meta.url), "utf8");
const { executable } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
const windows = { platform: "win32", env: { Path: "C:\\bin" } };

test("on Windows the interpreter finds krkalc.cmd, and not in the opened folder", () => {
  assert.deepEqual(executable("krkalc", ["lsp"], windows), {
    command: "krkalc lsp",
    args: [],
    options: { shell: true, env: { Path: "C:\\bin", NoDefaultCurrentDirectoryInExePath: "1" } },
  });
});

test("on Windows every word arrives as it is", () => {
  const words = ["a & b\\", "", 'say "x"', "5%x%"];
  assert.equal(
    executable("C:/my tools/krkalc.cmd", words, windows).command,
    String.raw`"C:\my tools\krkalc.cmd" "a & b\\" "" "say ""x""" "5"^%"x"^%""`,
  );
});

test("a real program needs no interpreter", () => {
  assert.deepEqual(executable("java.EXE", ["a b"], windows), {
    command: "java.EXE",
    args: ["a b"],
  });
});
