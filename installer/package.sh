#!/usr/bin/env bash
# Makes the .deb and the portable archive from a finished build. It runs on Debian 13, as `./run package` arranges.
# usage: installer/package.sh BUILD_FOLDER OUTPUT_FOLDER
set -euo pipefail
umask 022

installer=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd -P)
source "$installer/launcher.sh"
build=$1
output=$2
version=$("$build/bin/tourwright-cli" --version | cut -d' ' -f2)
libraries=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

compiled_in=(nlohmann-json3-dev libcli11-dev libsqlitecpp-dev libosmium2-dev libprotozero-dev libnanoflann-dev)

loaded_at_run_time() { sed -n '/^# Loaded at run time/,/^$/{/^[a-z]/p}' "$installer/packages.txt"; }

# add_licences PREFIX PACKAGE...
add_licences() {
    local folder=$1/share/doc/tourwright/third-party package
    mkdir -p "$folder"
    for package in "${@:2}"; do
        cp "/usr/share/doc/$package/copyright" "$folder/$package.txt"
    done
    dpkg-query -W -f '${source:Package}=${source:Version}\n' "${@:2}" | sort -u >"$folder/versions.txt"
}

make_deb() {
    local stage=$scratch/debian/tourwright architecture linked
    architecture=$(dpkg --print-architecture)
    cmake --install "$build" --prefix "$stage/usr" --strip >/dev/null
    gzip -9n "$stage"/usr/share/man/man1/*
    add_licences "$stage/usr" "${compiled_in[@]}"
    mkdir "$stage/DEBIAN"
    touch "$scratch/debian/control"
    linked=$(cd "$scratch" && dpkg-shlibdeps -O "$stage"/usr/bin/* | cut -d= -f2-)
    cat >"$stage/DEBIAN/control" <<EOF
Package: tourwright
Version: $version
Architecture: $architecture
Maintainer: Tourwright maintainers <maintainers@tourwright.invalid>
Installed-Size: $(du -sk "$stage/usr" | cut -f1)
Depends: $linked, $(loaded_at_run_time | paste -sd, | sed 's/,/, /g')
Recommends: qt6-wayland, xdg-utils
Section: misc
Priority: optional
Description: desktop dispatcher that plans a day of deliveries and pickups
 Plans the tours of a mixed fleet, with trailers, drivers, time windows and
 the driving hours of the EU. It imports spreadsheets, routes on an
 OpenStreetMap extract and prints tour sheets.
EOF
    dpkg-deb --root-owner-group -Zzstd --build "$stage" "$output/tourwright_${version}_$architecture.deb" >/dev/null
}

# What no program names, since it is looked for while running.
loaded_files() {
    local qt=$libraries/qt6
    find "$qt"/plugins/platforms/libq{xcb,offscreen}.so \
        "$qt"/plugins/{geoservices,iconengines,imageformats,platforminputcontexts,printsupport,tls} \
        "$qt"/qml/{QML,QtLocation,QtPositioning,QtQml,QtQuick/qmldir,QtQuick/libqtquick2plugin.so,QtQuick/Shapes} \
        "$libraries"/{gconv,ossl-modules,libssl.so.3,ld-linux*.so.?} /usr/share/qt6/translations/qtbase_{de,en}.qm \
        /usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold}.ttf \
        /usr/share/fonts/opentype/inter/Inter-{Regular,Medium,SemiBold,Bold}.otf /usr/share/X11/{xkb,locale}/ \
        -not -type d
}

# The libraries that the files named on standard input need.
needed_libraries() {
    xargs -d '\n' env LD_LIBRARY_PATH="$libraries/gconv" ldd | sed -n 's|.* => \(/usr\)\?\(/[^ ]*\) .*|/usr\2|p'
}

make_portable() {
    local name program packages
    name=tourwright-$version-linux-$(uname -m)
    local top=$scratch/$name
    local tree=$top/system
    cmake --install "$build" --prefix "$top" --strip >/dev/null
    loaded_files >"$scratch/loaded"
    { grep '\.so$' "$scratch/loaded" && printf '%s\n' "$top"/bin/*; } | needed_libraries | sort -u - "$scratch/loaded" >"$scratch/files"
    mkdir -p "$tree/usr/bin"
    xargs -d '\n' -a "$scratch/files" cp --dereference --parents -t "$tree"
    fit_tree_to_host "$tree"
    for program in tourwright tourwright-cli; do
        mv "$top/bin/$program" "$tree/usr/bin"
        write_launcher "$tree" "$top/bin/$program" \
            'tree=$(dirname "$(readlink -f "$0")")/../system; program=$tree/usr/bin/'$program
    done
    mapfile -t packages < <(grep -lFxf "$scratch/files" /var/lib/dpkg/info/*.list | sed 's|.*/||; s|\(:.*\)\?\.list$||')
    add_licences "$top" "${compiled_in[@]}" "${packages[@]}"
    cp -r --dereference /usr/share/common-licenses "$top/share/doc/tourwright/third-party"
    tar -C "$scratch" --owner=0 --group=0 -czf "$output/$name.tar.gz" "$name"
}

mkdir -p "$output"
make_deb
make_portable
ls -sh "$output"
