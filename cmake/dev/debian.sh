# The part of ./dev that works with Debian's packages.

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# install_debian_packages "GROUP...": the missing ones of these groups of debian-packages.txt.
install_debian_packages() {
    if ! has_apt; then
        [[ -f $tree/configured ]] ||
            echo "dev: found none of apt, micromamba, mamba and conda: using the libraries at hand"
        return 0
    fi
    local group package missing=() as_root=()
    for group in $1; do
        for package in $(sed -n "s/^$group://p" "$root/cmake/debian-packages.txt"); do
            [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] ||
                missing+=("$package")
        done
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "dev: installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq || echo "dev: going on with the package lists at hand"
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends "${missing[@]}"
    rm -f "$root"/build/{release,sanitize}/configured
}

make_debian_package() {
    (cd "$tree" && rm -f ./*.deb && cpack >&2)
    ls "$tree"/*.deb
}
