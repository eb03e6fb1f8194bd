#!/usr/bin/env bash
# Fetches the libraries that show scans and the map from npm, unchanged, and gathers their licences.
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
: >"$here/LICENSES.txt"

# take PACKAGE@VERSION FILE...
take() {
  local folder=$scratch/$1 file
  mkdir "$folder"
  tar -xzf "$scratch/$(cd "$scratch" && npm pack --silent "$1")" -C "$folder" --strip-components=1
  for file in "${@:2}"; do
    if [[ $file == *LICENSE* ]]; then
      printf '===== %s: %s =====\n\n%s\n\n' "$1" "$file" "$(cat "$folder/$file")" >>"$here/LICENSES.txt"
    else
      install -m 644 "$folder/$file" "$here"
    fi
  done
}

take pdfjs-dist@6.5.438 LICENSE legacy/build/pdf{,.worker}.min.mjs wasm/{jbig2,openjpeg,qcms_bg}.wasm \
  wasm/LICENSE_{,PDFJS_}{JBIG2,OPENJPEG,QCMS}
take utif2@4.1.0 LICENSE UTIF.js
take pako@1.0.11 LICENSE dist/pako_inflate.min.js
take leaflet@1.9.4 LICENSE dist/leaflet-src.esm.js dist/leaflet.css
take topojson-client@3.1.0 LICENSE dist/topojson-client.min.js
take world-atlas@2.0.2 LICENSE countries-50m.json
