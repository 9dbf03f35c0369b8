# Sourced by the other scripts in this folder.

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

fail() {
    echo "error: $*" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "this step needs root, and sudo is not installed. Run the command as root."
    fi
}

debian_packages() {
    grep -v '^#' "$checkout/requirements/debian.txt"
}

# Installs those of the named packages that are missing. With none missing it needs neither root nor a network.
apt_install() {
    local package missing=()
    command -v apt-get >/dev/null || fail "apt-get was not found. See docs/developing.md for other systems."
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        as_root apt-get update
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
    fi
}
