#!/bin/sh
# Includes point only up the list of layers, curses stays in the terminal interface, the reader's words are data,
# and no folder is crowded.
set -eu
status=0
forbid() {
    if grep -rnE "#include [<\"]($2)" "src/$1"; then
        echo "src/$1 may not include the above." >&2
        status=1
    fi
}

set -- core/base core/series core/fit core/time core/mast core/site core/versus core/estimate core/lab read analysis api chart figure view report tui cli
while [ $# -gt 1 ]; do
    layer=$1
    shift
    forbid "$layer" "($(echo "$@" | tr ' ' '|'))/"
    [ "$layer" = tui ] || forbid "$layer" 'n?curses'
done

# The reader's stages run one way too. Each may include itself and those before it. A name with an ending is a file
# directly in src/read.
stages='reading.h bounds.h read.h common.h position.h
    bytes text words cells workbook convert json netcdf input
    names layout preamble table roles times sources sensors plan records rows stations climate files turbine
    preview.h remember.h preview.c remember.c groups.c read.c'
earlier=
for stage in $stages; do
    earlier="$earlier${earlier:+|}$stage"
    if [ ! -e "src/read/$stage" ]; then
        echo "src/read/$stage is in the list of stages, but does not exist." >&2
        status=1
    elif grep -rHnE --include='*.[ch]' '^#include ("|<read/)' "src/read/$stage" |
        grep -vE "#include \"(core/|read/($earlier)[/\"])"; then
        echo "src/read/$stage may not include the above." >&2
        status=1
    fi
done
for path in src/read/*; do
    case "|$earlier|" in
    *"|${path##*/}|"*) ;;
    *)
        echo "$path needs a place in the list of stages in $0." >&2
        status=1
        ;;
    esac
done

find src/read -name '*.[ch]' -exec awk -f tests/lint/words.awk tests/lint/keywords.txt {} + >&2 || status=1

forbid cli 'n?curses'
forbid core 'csv\.h|jansson'
forbid chart '(read|analysis|api)/'
forbid view '(read|api)/'

crowded=$(find src -name '*.[ch]' | sed 's|/[^/]*$||' | sort | uniq -c | awk '$1 > 20')
if [ -n "$crowded" ]; then
    printf 'A folder holds at most 20 sources and headers:\n%s\n' "$crowded" >&2
    status=1
fi
exit $status
