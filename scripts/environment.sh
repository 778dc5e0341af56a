# Sourced by the other scripts: installs whatever is missing, then exports the environment in
# which QGIS finds the plugin. Everything lives in the user's cache, so the checkout stays clean.
# Its own words go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
cache=${PIT_SCHEDULER_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pit-scheduler}
lock=$root/scripts/requirements.lock
debian=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release 2>/dev/null || true)
venv=$cache/venv-$debian-$(cksum <"$lock" | cut -d' ' -f1)
checkout=$cache/checkout-$(printf %s "$root" | cksum | cut -d' ' -f1)

debian_packages=(
    qgis python3-qgis qgis-providers python3-gdal python3-scipy python3-matplotlib python3-pyproj
    python3-jinja2 python3-yaml python3-venv fonts-dejavu-core git xvfb xauth poppler-utils
)
# The wheels of these bring their own GEOS, GDAL and PROJ, which crash QGIS as it exits.
pip_options=(--no-binary shapely,pyogrio,pyproj)
if [ "$debian" = bookworm ]; then  # its shapely is too old, and it has no pyogrio
    debian_packages+=(python3-dev g++ libgeos-dev libgdal-dev)
    pip_options+=(--use-feature no-binary-enable-wheel-cache)  # build each only once
else
    debian_packages+=(python3-shapely python3-pyogrio)
fi

say() { printf '%s\n' "$*" >&2; }

install_debian_packages() {
    local installed as_root=()
    installed=$(dpkg-query -W -f '${db:Status-Status}\n' "${debian_packages[@]}" 2>/dev/null |
        grep -c '^installed$' || true)
    [ "$installed" -lt "${#debian_packages[@]}" ] || return 0
    if ! command -v apt-get >/dev/null; then
        say "These scripts need Debian 12 or 13. On other systems, see docs/install.md."
        exit 1
    fi
    say "Installing QGIS from Debian's packages..."
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${debian_packages[@]}" >/dev/null
}

make_virtual_environment() {
    [ ! -e "$venv/complete" ] || return 0
    say "Making the Python environment in $venv (a few minutes)..."
    # QGIS runs Debian's Python, which may not be the first on PATH.
    /usr/bin/python3 -m venv --clear --system-site-packages "$venv"
    "$venv/bin/python" -m pip install -q wheel
    # QGIS and GDAL are built on the system's numpy, so pip must never replace it.
    /usr/bin/python3 -I -c 'import numpy, scipy
print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >"$venv/system.txt"
    "$venv/bin/python" -m pip install -q "${pip_options[@]}" -r "$venv/system.txt" -r "$lock"
    touch "$venv/complete"
}

enable_plugin() {
    local settings=$QGIS_CUSTOM_CONFIG_PATH/profiles/default/QGIS/QGIS3.ini
    mkdir -p "$QGIS_PLUGINPATH" "${settings%/*}"
    [ -L "$QGIS_PLUGINPATH/pit_scheduler" ] || ln -s "$root" "$QGIS_PLUGINPATH/pit_scheduler"
    grep -qs '^pit_scheduler=' "$settings" ||
        printf '\n[PythonPlugins]\npit_scheduler=true\n' >>"$settings"
}

# Once for each checkout. After that, a kernel that is edited compiles when it is next used.
compile_kernels() {
    [ ! -e "$checkout/compiled" ] || return 0
    say "Compiling the solver (once)..."
    # A broken solver must not lock a developer out of the tools that mend it.
    PYTHONPATH=$QGIS_PLUGINPATH python -m pit_scheduler.provider.installer.warm_up ||
        say "That failed, so the solver will compile when it is first used."
    touch "$checkout/compiled"
}

export PATH="$venv/bin:$PATH"
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
export QGIS_CUSTOM_CONFIG_PATH=$checkout/profile QGIS_PLUGINPATH=$checkout/plugins
export PYTHONWARNINGS=${PYTHONWARNINGS:-ignore:setapi}  # QGIS says this at every start
export PROJ_DATA=${PROJ_DATA:-/usr/share/proj}
export PYTHONPYCACHEPREFIX=$cache/bytecode NUMBA_CACHE_DIR=$checkout/numba
unset PYTHONDONTWRITEBYTECODE  # with a cache of its own, every start would compile every library
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$checkout/runtime}

mkdir -p "$checkout"
mkdir -p -m 700 "$checkout/runtime"
{
    flock 9  # two scripts started together must not both install
    install_debian_packages
    make_virtual_environment
    # Debian 12's wrapper around the real program is broken.
    qgis_process=$(command -v qgis_process.bin || command -v qgis_process)
    flock -u 9
    flock 8  # other checkouts need not wait for this one
    enable_plugin
    compile_kernels
    flock -u 8
} 9>"$cache/lock" 8>"$checkout/lock" >&2 </dev/null
