import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";

const read = (path, encoding = "utf8") => readFileSync(new URL(path, import.meta.url), encoding);

test("the package holds every file that its manifest names", () => {
  const { main, contributes } = JSON.parse(read("../package.json"));
  const archive = read("../dist/krkal.vsix", "latin1");
  for (const path of [main, contributes.languages[0].configuration, contributes.grammars[0].path]) {
    assert.ok(archive.includes(`extension/${path.slice("./".length)}`), path);
  }
});

test("it starts the server that the settings name for real documents, and stops it", async () => {
  const events = [];
  const settings = { command: "/opt/my tools/krkalc", arguments: ["-I", "lib"] };
  const modules = {
    vscode: { workspace: { getConfiguration: () => ({ get: (key) => settings[key] }) } },
    "vscode-languageclient/node": {
      LanguageClient: class {
        constructor(id, name, server, { documentSelector }) {
          events.push(documentSelector.map(({ scheme }) => scheme).join("|"));
          this.start = () => events.push([server.command, ...server.args].join("|"));
          this.stop = () => events.push("stop");
        }
      },
    },
  };
  const module = {};
  runInNewContext(transformSync(read("../src/extension.js"), { format: "cjs" }).code, {
    module,
    require: (name) => modules[name],
  });
  await module.exports.activate();
  await module.exports.deactivate();
  assert.deepEqual(events, ["file|untitled", "/opt/my tools/krkalc|lsp|-I|lib", "stop"]);
});
