import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";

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
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("../src/extension.js", import.meta.url))],
    bundle: true,
    external: Object.keys(modules),
    format: "cjs",
    write: false,
  });
  runInNewContext(outputFiles[0].text, {
    module,
    process: { platform: "linux", env: {} },
    require: (name) => modules[name],
  });
  await module.exports.activate();
  await module.exports.deactivate();
  assert.deepEqual(events, ["file|untitled", "/opt/my tools/krkalc|lsp|-I|lib", "stop"]);
});
