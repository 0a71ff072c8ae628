// Runs the grammar through the tokenizer that VS Code uses.
const assert = require("node:assert");
const fs = require("node:fs");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const { Registry } = require("vscode-textmate");

const onigLib = oniguruma
  .loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")).buffer)
  .then(() => oniguruma);
const loadGrammar = async () => require("./syntaxes/arm.tmLanguage.json");

const cases = {
  'IMPORT "a.arm" // b': "IMPORT=keyword a.arm=string // b=comment",
  "schema mim": "schema=keyword mim=variable",
  "Part import { data: [schema] }": "Part=entity import=variable data=variable schema=variable",
  "A & B Träger { x: C { y: m(-1.5e3) z: true } }":
    "A=entity &=keyword B=entity Träger=variable x=variable C=entity y=variable m=entity -1.5e3=constant z=variable true=constant",
  "#1 = a(#2, .T., $)": "#1=variable ==keyword a=entity #2=variable .T.=constant $=constant",
};

for (const [line, expected] of Object.entries(cases)) {
  test(line, async () => {
    const grammar = await new Registry({ onigLib, loadGrammar }).loadGrammar("source.armature");
    const styled = grammar
      .tokenizeLine(line, null)
      .tokens.filter((token) => token.scopes.length > 1)
      .map((token) => `${line.slice(token.startIndex, token.endIndex)}=${token.scopes.at(-1).split(".")[0]}`)
      .filter((token) => token !== '"=string');
    assert.strictEqual(styled.join(" "), expected);
  });
}
