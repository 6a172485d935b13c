import { workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { executable } from "./command.js";

/** @type {LanguageClient | undefined} */
let client;

/** Starts `krkalc lsp`. VS Code calls this when the first Krkal C file opens. */
export async function activate() {
  const settings = workspace.getConfiguration("krkal");
  /** @type {string[]} */
  const options = settings.get("arguments", []);
  const server = executable(settings.get("command", "krkalc"), ["lsp", ...options], process);
  client = new LanguageClient("krkal", "Krkal C", server, {
    // Other schemes, such as git:, show text that is no part of any project.
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "krkal" })),
  });
  await client.start();
}

export async function deactivate() {
  await client?.stop();
}
