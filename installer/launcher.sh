# shellcheck shell=bash
# Starts programs on a host whose libraries are older than those they were built with, through the loader of a
# Debian 13 tree. The tree is the private toolchain, or the part of it that the portable package carries.

# Adds what launchers need to the tree.
fit_tree_to_host() {
    local tree=$1
    mkdir -p "$tree/etc/fonts" "$tree/on-host"
    # The host's fonts and its choices among them, if it has any, and then the tree's.
    cat >"$tree/etc/fonts/on-host.conf" <<'EOF'
<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">../../usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
EOF
    # The host's programs, such as a viewer for an export, must not load the tree's modules.
    cat >"$tree/on-host/xdg-open" <<'EOF'
#!/bin/sh
unset QT_PLUGIN_PATH QML_IMPORT_PATH FONTCONFIG_FILE OPENSSL_MODULES GIO_MODULE_DIR GCONV_PATH
unset QT_QUICK_BACKEND QT_XCB_GL_INTEGRATION QT_QPA_PLATFORM
PATH=${PATH#*:} exec xdg-open "$@"
EOF
    chmod +x "$tree/on-host/xdg-open"
}

# write_launcher TREE LAUNCHER LINE, where LINE is shell code that sets $tree and $program when it is started.
write_launcher() {
    local tree=$1 launcher=$2 line=$3 loader
    loader=$(cd "$tree" && echo usr/lib/*-linux-gnu*/ld-linux*.so.?)
    {
        printf '#!/bin/sh\n%s\nloader="$tree/%s"\n' "$line" "$loader"
        cat <<'EOF'
libraries=${loader%/*}
export QT_PLUGIN_PATH="$libraries/qt6/plugins" QML_IMPORT_PATH="$libraries/qt6/qml"
export TOURWRIGHT_QT_TRANSLATIONS="$tree/usr/share/qt6/translations"
export FONTCONFIG_FILE="$tree/etc/fonts/on-host.conf" PATH="$tree/on-host:$PATH"
[ -d /usr/share/X11/xkb ] || export XKB_CONFIG_ROOT="$tree/usr/share/X11/xkb"
[ -d /usr/share/X11/locale ] || export XLOCALEDIR="$tree/usr/share/X11/locale"
# The host's graphics drivers do not fit the tree's libraries, and the tree's Qt has no Wayland.
export QT_QUICK_BACKEND=software QT_XCB_GL_INTEGRATION=none
case ${QT_QPA_PLATFORM:-wayland} in wayland*) export QT_QPA_PLATFORM=xcb ;; esac
# Modules must match the libraries that load them.
export OPENSSL_MODULES="$libraries/ossl-modules" GIO_MODULE_DIR="$libraries/gio/modules" GCONV_PATH="$libraries/gconv"
exec "$loader" --argv0 "$0" --library-path "$libraries:$libraries/libproxy" "$program" "$@"
EOF
    } >"$launcher.new"
    chmod +x "$launcher.new"
    mv "$launcher.new" "$launcher"
}
