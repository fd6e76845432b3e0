#!/usr/bin/env bash
# Installs capwire outside the checkout and uses it as a stranger would: from a tarball, and globally from a git URL.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

needed='^(package\.json|README\.md|LICENSE|bin/capwire\.js|assets/report\.(css|js)|docs/[^/]*\.(md|png)|asn1/.*\.asn|captures/.*\.pcap|scenarios/.*\.(yaml|csv|mjs|json)|dist/.*\.(js|d\.ts))$'

install() { npm install --no-audit --no-fund --prefer-offline --loglevel error "$@"; }

# A clone, so that packing neither takes stray files from the checkout nor rebuilds it.
git clone --quiet "$checkout" "$scratch/clone"
ln -s "$checkout/node_modules" "$scratch/clone/node_modules"
(cd "$scratch/clone" && npm pack --loglevel error --pack-destination "$scratch" >/dev/null)

mkdir "$scratch/project" && cd "$scratch/project"
echo '{"type": "module", "private": true}' >package.json
install "$scratch"/capwire-*.tgz
if (cd node_modules/capwire && find . -type f -not -path './node_modules/*' | cut -c3- | grep -Ev "$needed"); then
  echo "The package holds these files, which it does not need." >&2
  exit 1
fi

capwire=node_modules/.bin/capwire
$capwire load --calls 200 --rate 400 --speed max --workers 2 --quiet --pcap run.pcap --json run.json --html run.html
grep -q '"completed": 200' run.json
grep -q 'new uPlot' run.html
$capwire decode run.pcap --format json >run.jsonl
[ "$(grep -c '"operation":"initialDP"' run.jsonl)" -eq 200 ]
$capwire replay node_modules/capwire/captures/prepaid.pcap --calls 1 --speed max --quiet >/dev/null

[ -f node_modules/capwire/docs/library.md ]

cp "$checkout"/test/interface/{consumer,entries}.ts .
"$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2023 consumer.ts entries.ts
node consumer.js
node entries.js
echo "Installed in a project: it works."

# A global install must hold the very files that were tried above, and find its own dependencies.
install_globally() {
  local name=$1 prefix=$scratch/$1
  install --global --prefix "$prefix" "${@:2}"
  diff --recursive --brief --exclude node_modules node_modules/capwire "$prefix/lib/node_modules/capwire"
  "$prefix/bin/capwire" load --calls 1 --speed max --quiet --html "$name.html" >/dev/null
  echo "Installed globally from $name: it works."
}

install_globally tarball "$scratch"/capwire-*.tgz
install_globally git --install-links "git+file://$scratch/clone"
