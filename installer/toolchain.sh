# shellcheck shell=bash
# Finds or installs a toolchain with Qt 6.5 or later. Sourced by ./run, which sets $root.
#
# After prepare_toolchain, `in_toolchain COMMAND...` runs a build tool, and $tree is the
# private Debian 13 tree, or empty where the system's own packages serve.

readonly oldest_qt=6.5
readonly cache=${XDG_CACHE_HOME:-$HOME/.cache}/tourwright
tree=

say() { printf 'tourwright: %s\n' "$*" >&2; }

fail() {
    say "$*"
    exit 1
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "this step needs root, and there is no sudo. Run it as root, then try again: $*"
    fi
}

wanted_packages() { grep -Ev '^(#|$)' "$root/installer/packages.txt"; }

is_installed() { [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

install_missing() {
    local package missing=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "installing ${missing[*]}"
    # One unreachable third-party source must not stop the installation.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

system_offers_qt() {
    local version
    version=$(dpkg-query -W -f '${Version}' qt6-location-dev 2>/dev/null) || true
    if [[ -z $version ]]; then
        # A machine that has never fetched its package lists knows of no Qt at all.
        apt-cache show qt6-base-dev &>/dev/null || as_root apt-get update -qq || true
        version=$(LC_ALL=C apt-cache policy qt6-location-dev | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p')
    fi
    [[ -n $version ]] && dpkg --compare-versions "$version" ge "$oldest_qt"
}

make_tree() {
    install_missing mmdebstrap debian-archive-keyring uidmap
    say "this system has no Qt $oldest_qt with Location, so a private Debian 13 tree goes into $tree"
    say "that takes about 2 GB and a few minutes, once; the system's own libraries stay as they are"
    rm -rf "$tree" "$tree.partial"
    mkdir -p "$tree.partial"
    # Through tar, so that the files belong to the user and can be deleted without root.
    mmdebstrap --variant=apt --format=tar --include="$(wanted_packages | paste -sd,)" \
        --dpkgopt='path-exclude=/usr/share/man/*' trixie - 2>"$cache/set-up.log" |
        tar -x -C "$tree.partial" --exclude='./dev/*' --no-same-owner ||
        fail "the tree could not be made; $cache/set-up.log says why"
    wanted_packages >"$tree.partial/.packages"
    mv "$tree.partial" "$tree"
}

tree_is_complete() {
    [[ -f $cache/trixie/.packages ]] && ! wanted_packages | grep -qvxFf "$cache/trixie/.packages"
}

prepare_toolchain() {
    command -v apt-get >/dev/null ||
        fail "./run sets up Debian and its relatives. Elsewhere use the CMake presets: see docs/building.md"
    mkdir -p "$cache/ccache"
    if ! tree_is_complete && system_offers_qt; then
        # shellcheck disable=SC2046
        install_missing $(wanted_packages)
        return
    fi
    tree=$cache/trixie
    install_missing bubblewrap
    tree_is_complete || make_tree
    in_toolchain true || fail "bubblewrap cannot start here. Allow user namespaces, or use Debian 13"
}

in_toolchain() {
    # The sloppiness lets ccache work with precompiled headers.
    local settings=(CCACHE_DIR="$cache/ccache" CCACHE_BASEDIR="$root"
        "CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime")
    if [[ -z $tree ]]; then
        env "${settings[@]}" "$@"
        return
    fi
    bwrap --bind "$tree" / --dev /dev --proc /proc --bind /tmp /tmp \
        --bind "$cache/ccache" "$cache/ccache" --bind "$root" "$root" --chdir "$root" --die-with-parent \
        --unsetenv LD_LIBRARY_PATH --unsetenv TMPDIR --unsetenv CC --unsetenv CXX \
        env PATH=/usr/bin:/bin LC_ALL=C.UTF-8 "${settings[@]}" "$@"
}
