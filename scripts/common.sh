# shellcheck shell=bash
# Sourced by the scripts of this folder. Everything here speaks on standard error, and leaves standard input unread.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
program=$root/artifacts/bin/AstroLedger/release/AstroLedger.dll
built=$root/artifacts/built

export DOTNET_NOLOGO=1

say() { printf '%s\n' "$*" >&2; }

# Prints the path of a shared library, or nothing.
library() {
  PATH=$PATH:/usr/sbin:/sbin ldconfig -p | awk -v name="$1" '$1 == name && !found++ { print $NF }'
}

erfa_library() { library liberfa.so.1; }

# The library's package bears its version, which differs from one release to the next. proj-bin brings it and its data.
has_proj() { PATH=$PATH:/usr/sbin:/sbin ldconfig -p | grep 'libproj\.so' >/dev/null; }

has_postgresql() {
  compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || { command -v initdb && command -v postgres; } >/dev/null
}

has_chromium() {
  { command -v chromium || command -v chromium-browser || command -v google-chrome; } >/dev/null
}

# The SDK and the program both need ICU. Its package bears its version, so it is named by a pattern.
icu='^libicu[0-9]+$'

has_icu() { PATH=$PATH:/usr/sbin:/sbin ldconfig -p | grep libicuuc >/dev/null; }

require_dotnet() {
  if command -v dotnet >/dev/null; then
    require_packages "$icu"
    return
  fi
  say "The .NET 10 SDK is not installed, or dotnet is not on PATH. Its package is dotnet-sdk-10.0."
  return 1
}

# Runs as root. The program makes its own cluster, so the package is asked not to create and start the system's.
apt_install() {
  local setting=/etc/postgresql-common/createcluster.d/astroledger.conf status=0
  export DEBIAN_FRONTEND=noninteractive
  # Two scripts may arrive here at once, and "apt-get update" does not wait for its own lock.
  exec 8</etc/apt && flock 8
  if [[ " $* " == *" postgresql "* ]]; then
    install -D -m 644 /dev/null "$setting" && echo 'create_main_cluster = false' >"$setting"
  fi
  # One broken source fails the update, though the others will do.
  apt-get update -qq 8<&- || true
  apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "$@" 8<&- || status=$?
  rm -f "$setting"
  return "$status"
}

# Installs whichever of the packages named is missing, or says how to.
require_packages() {
  local package missing=() as_root=()
  for package; do
    case $package in
      liberfa1) [[ -n $(erfa_library) ]] ;;
      "$icu") has_icu ;;
      proj-bin) has_proj ;;
      postgresql) has_postgresql ;;
      chromium) has_chromium ;;
      chromium-headless-shell) command -v chromium-headless-shell >/dev/null ;;
      python3-aiosmtpd) /usr/bin/python3 -c 'import aiosmtpd' 2>/dev/null ;;
      gdal-bin) command -v ogrinfo >/dev/null ;;
      qpdf) command -v qpdf >/dev/null ;;
      # For the Node.js that Playwright brings.
      libatomic1) [[ -n $(library libatomic.so.1) ]] ;;
    esac || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  if ! command -v apt-get >/dev/null; then
    say "Install this system's equivalent of Debian's packages: ${missing[*]}"
    say "ERFA must provide liberfa.so.1, and PROJ must be release 8 or later."
    say "PostgreSQL's initdb and postgres must be on PATH, and Chromium for the tests."
    return 1
  fi
  ((EUID == 0)) || as_root=(sudo)
  if ((EUID == 0)) || command -v sudo >/dev/null; then
    say "Installing ${missing[*]}"
    "${as_root[@]}" bash -c "$(declare -f apt_install); apt_install \"\$@\"" bash "${missing[@]}" </dev/null >&2 && return
  fi
  say "Missing: ${missing[*]}. As root, run: apt-get update && apt-get install ${missing[*]@Q}"
  return 1
}

# Runs a command while no other script is building in this checkout.
locked() {
  mkdir -p "$root/artifacts" && { flock 9 && "$@" 9>&-; } 9>"$root/artifacts/build.lock"
}

# Runs the SDK in the checkout, where global.json applies, and lets none of its servers stay behind.
sdk() (
  cd "$root" || exit
  export MSBUILDDISABLENODEREUSE=1 DOTNET_CLI_USE_MSBUILD_SERVER=0 UseSharedCompilation=false DOTNET_CLI_UI_LANGUAGE=en
  exec dotnet "$@" </dev/null
)

# One compiler serves all the projects of a build, and so starts only once. It is this build's own, and ends with it.
compile() {
  local server=astroledger-$$ status=0 roslyn
  sdk msbuild "$1" -restore -maxCpuCount -property:Configuration=Release -verbosity:quiet -terminalLogger:off \
    -property:UseSharedCompilation=true -property:SharedCompilationId="$server" >&2 || status=$?
  roslyn=$(sdk msbuild src/AstroLedger.Sky -getProperty:RoslynTargetsPath)
  sdk "$roslyn/bincore/VBCSCompiler.dll" -pipename:"$server" -shutdown >&2 || true
  return "$status"
}

# The mark bears the time at which the build began, so that a file saved during it counts as newer.
build() { rm -f "$built" && touch "$built.next" && compile "$1" && mv "$built.next" "$built"; }

# Folders are compared too: deleting or renaming a file changes only them.
is_built() {
  [[ -f $built && -f $program ]] &&
    [[ -z $(cd "$root" && find src data samples ./*.props global.json .editorconfig -newer "$built" -print -quit) ]]
}
