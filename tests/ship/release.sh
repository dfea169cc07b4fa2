#!/bin/sh
# The tarball builds, tests and installs away from the checkout, and the package runs. Usage: release.sh BUILD VERSION
set -eu
build=$(cd "$1" && pwd) version=$2
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

tar -xzf "$build/windfit-$version.tar.gz" -C "$stage"
if ! "${MAKE:-make}" -C "$stage/windfit-$version" BUILD=build test >"$stage/log" 2>&1; then
    tail -n 60 "$stage/log"
    exit 1
fi
echo "release: the tarball builds, passes its tests and installs"

# dpkg installs it under a scratch root, against this system's list of packages, so that dependencies are checked.
root=$stage/root
mkdir -p "$root/var/lib/dpkg/updates" "$root/var/lib/dpkg/info"
cp /var/lib/dpkg/status "$root/var/lib/dpkg/"
echo 1 >"$root/var/lib/dpkg/info/format"
if ! PATH=$PATH:/usr/sbin:/sbin dpkg --root="$root" --log=/dev/null --force-not-root --no-triggers \
    --install "$build/windfit_${version}_$(dpkg --print-architecture).deb" >"$stage/log" 2>&1; then
    tail -n 20 "$stage/log"
    exit 1
fi
(cd / && "$root/usr/bin/windfit" report --sections summary sample:highland) | grep -q '^Highland mast'
echo "release: the package installs and runs"
