// Starts `armature lsp`, which does all the work.
const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = workspace.getConfiguration("armature");
  const command = settings.get("command");
  // Windows runs a batch file only through its shell.
  const shell = process.platform === "win32";
  const quote = (word) => (shell ? `"${word}"` : word);
  client = new LanguageClient(
    "armature",
    "Armature",
    { command: quote(command), args: ["lsp", ...settings.get("arguments")].map(quote), options: { shell } },
    {
      documentSelector: ["arm", "step", "express"].flatMap((language) =>
        ["file", "untitled"].map((scheme) => ({ language, scheme })),
      ),
      initializationOptions: { armature: settings },
      // The server registers the files to watch, and the client library then watches them.
      synchronize: { configurationSection: "armature" },
    },
  );
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Armature could not run "${command} lsp". Set armature.command to its path.`);
  }
}

async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function activate(context) {
  context.subscriptions.push(
    workspace.onDidChangeConfiguration(async (change) => {
      // The running server hears of the other settings.
      if (change.affectsConfiguration("armature.command") || change.affectsConfiguration("armature.arguments")) {
        await deactivate();
        await start();
      }
    }),
  );
  await start();
}

module.exports = { activate, deactivate };
