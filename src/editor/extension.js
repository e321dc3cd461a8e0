const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("confl").get("command");
  const documentSelector = ["confl", "nginx", "ucl", "nats"].map((language) => ({ language }));
  client = new LanguageClient("confl", { command, args: ["lsp"] }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
