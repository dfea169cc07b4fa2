#!/bin/sh
# Installs into a scratch folder, uses what is there, and uninstalls. Usage: install.sh BUILD
set -eu
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
fail() {
    echo "install: $1" >&2
    exit 1
}
prefix=$stage/root/opt/wind
"${MAKE:-make}" -s install BUILD="$1" DESTDIR="$stage/root" PREFIX=/opt/wind

(cd / && "$prefix/bin/windfit" report --sections summary sample:dublin 2>/dev/null) | grep -q 'records  *6,574' ||
    fail "the installed program does not find its samples"

# The manual's example, as it stands there.
sed -n '/^\.SH EXAMPLE/,/^\.EE/p' "$prefix/share/man/man3/libwindfit.3" | sed -n '/^#include/,/^}/p' |
    sed 's/\\e/\\/g; s/\\-/-/g' >"$stage/example.c"
flags=$(PKG_CONFIG_SYSROOT_DIR="$stage/root" PKG_CONFIG_PATH="$prefix/lib/pkgconfig" pkg-config --cflags --libs windfit)
# shellcheck disable=SC2086
${CC:-cc} -std=c99 -Wall -Wextra -Werror -o "$stage/example" "$stage/example.c" $flags
LD_LIBRARY_PATH="$prefix/lib" "$stage/example" "$prefix/share/windfit/highland.csv" | grep -q '^Highland mast: .* k = 1\.9' ||
    fail "the example of libwindfit(3) does not fit the sample"

declared=$(grep -ho '^WF_API [^(]*(' "$prefix"/include/windfit/*.h | grep -o 'wf_[a-z_]*($' | tr -d '(' | sort)
exported=$(nm -D --defined-only "$prefix/lib/libwindfit.so" | awk '$2 == "T" { print $3 }' | sort)
[ -n "$declared" ] && [ "$declared" = "$exported" ] || fail "the library exports other functions than its headers declare"

offered=$(PATH="$prefix/bin:$PATH" bash -c '. "$0"; COMP_WORDS=(windfit --methods weibull-ml,gamma-); COMP_CWORD=2
    _windfit; echo "${COMPREPLY[*]}"' "$prefix/share/bash-completion/completions/windfit")
[ "$offered" = "weibull-ml,gamma-mm weibull-ml,gamma-ml" ] || fail "bash completion offers '$offered'"

"${MAKE:-make}" -s uninstall DESTDIR="$stage/root" PREFIX=/opt/wind
left=$(find "$stage/root" ! -type d)
[ -z "$left" ] || fail "uninstall leaves $left"
echo "install: the program, samples, library, example, completion and uninstall work"
