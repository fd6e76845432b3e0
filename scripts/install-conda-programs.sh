#!/usr/bin/env bash
# Installs from conda-forge, once, the programs that test/deploy needs, and prints the folder that holds them.
# It prints nothing where micromamba is missing.
set -euo pipefail
command -v micromamba >/dev/null || exit 0

packages=(actionlint=1.7 etcd=3.4 kubernetes-client=1.34 kubernetes-server=1.34 prometheus=2.34)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/capwire
mkdir -p "$cache"

# Several test files may ask at once.
exec 9>"$cache/lock"
flock 9
if [ "$(cat "$cache/conda/installed" 2>/dev/null)" != "${packages[*]}" ]; then
  echo "Installing ${packages[*]} in $cache/conda." >&2
  rm -rf "$cache/conda"
  micromamba create --yes --quiet --prefix "$cache/conda" --override-channels --channel conda-forge "${packages[@]}" >&2
  echo "${packages[*]}" >"$cache/conda/installed"
fi
echo "$cache/conda/bin"
