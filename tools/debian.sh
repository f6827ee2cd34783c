#!/bin/bash
# Run a command on this checkout inside another Debian release, for its QGIS: debian.sh SUITE ROOT COMMAND...
# ROOT is made on first use. It has a .build folder of its own, and its mounts end with the command.
set -euo pipefail

suite=$1
root=$(realpath --canonicalize-missing "$2")
shift 2
checkout=$(cd "$(dirname "$0")/.." && pwd -P)

if ((EUID != 0)); then
    kept=MIRROR,PIP_INDEX_URL,PIP_CERT,SSL_CERT_FILE,http_proxy,https_proxy,no_proxy
    exec sudo --preserve-env="$kept" bash "$0" "$suite" "$root" "$@"
fi

debian_mirror() {
    apt-get indextargets --format '$(LABEL) $(REPO_URI)' | awk '$1 == "Debian" && !seen++ { print $2 }'
}

make_root() {
    local mirror=${MIRROR:-$(debian_mirror)}
    if [[ -z $mirror ]]; then
        apt-get -q update || true
        mirror=$(debian_mirror)
    fi
    if [[ -e $root && ! -e $root/roundsman-root && -n $(ls -A "$root") ]]; then
        echo "$root holds other files. Name an empty or new folder with ${suite^^}=..." >&2
        exit 1
    fi
    mkdir -p "$root"
    touch "$root/roundsman-root"
    # On Ubuntu apt knows no Debian mirror, and debootstrap uses its own default.
    unshare --mount debootstrap --variant=minbase --include=make,ca-certificates "$suite" "$root" ${mirror:+"$mirror"}
    touch "$root/roundsman-ready"
}

# The root reaches the network as this machine does: the same names, apt proxy, package index and certificates.
share_network_settings() {
    cp --dereference --remove-destination /etc/resolv.conf /etc/hosts "$root/etc/"
    apt-config dump | { grep -i '^Acquire::https\?::Proxy' || true; } >"$root/etc/apt/apt.conf.d/90proxy"
    cp --dereference "${PIP_CERT:-${SSL_CERT_FILE:-/etc/ssl/certs/ca-certificates.crt}}" "$root/etc/host-certificates.crt"
    variables+=(PIP_CERT=/etc/host-certificates.crt)
    PIP_INDEX_URL=${PIP_INDEX_URL:-$(python3 -m pip config get global.index-url 2>/dev/null || true)}
    for name in PIP_INDEX_URL http_proxy https_proxy no_proxy; do
        [[ -z ${!name:-} ]] || variables+=("$name=${!name}")
    done
}

[[ -e $root/roundsman-ready ]] || make_root
variables=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin PYTHONDONTWRITEBYTECODE=1)
share_network_settings
mkdir -p "$root/checkout" "$root/build"
[[ -d $checkout/.build ]] || install -d -o "$(stat -c %u "$checkout")" "$checkout/.build"

exec unshare --mount bash -ec '
    root=$1 checkout=$2
    shift 2
    mount --bind "$checkout" "$root/checkout"
    mount --bind "$root/build" "$root/checkout/.build"
    mount --rbind /dev "$root/dev"
    mount -t proc proc "$root/proc"
    exec chroot "$root" env --ignore-environment --chdir=/checkout "$@"
' "$suite" "$root" "$checkout" "${variables[@]}" "$@"
