// Starts `armature lsp`, which does all the work.
const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start(watcher) {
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
      synchronize: { configurationSection: "armature", fileEvents: watcher },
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
  const endings = ["arm", "stp", "stpz", "step", "p21", "exp", "ocl"];
  const anyCase = (ending) => ending.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  const watcher = workspace.createFileSystemWatcher(`**/*.{${endings.map(anyCase).join(",")}}`);
  context.subscriptions.push(
    watcher,
    workspace.onDidChangeConfiguration(async (change) => {
      // The running server hears of the other settings.
      if (change.affectsConfiguration("armature.command") || change.affectsConfiguration("armature.arguments")) {
        await deactivate();
        await start(watcher);
      }
    }),
  );
  await start(watcher);
}

module.exports = { activate, deactivate };
