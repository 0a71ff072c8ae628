#!/bin/sh
# Tests the grammar and packages the extension as target/armature.vsix. Needs Node.js 18 and npm.
set -eu
cd "$(dirname "$0")"
npm ci --no-audit --no-fund --ignore-scripts
node --test grammar.test.js
npx esbuild extension.js --bundle --platform=node --external:vscode --outfile=target/extension.js
cp ../../LICENSE.md LICENSE.md
# The bundle holds the language client and what that needs, so their licences go with it.
npm ls --omit=dev --all --parseable | tail -n +2 | while read -r module; do
  printf '\n== %s\n\n' "${module##*/}"
  cat "$module"/[Ll][Ii][Cc][Ee][Nn]*
done >THIRD-PARTY.txt
npx vsce package --no-dependencies --allow-missing-repository --out target/armature.vsix
