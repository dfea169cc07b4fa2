#!/bin/sh
# Includes point only up the list of layers, curses stays in the terminal interface, and no folder is crowded.
set -eu
status=0
forbid() {
    if grep -rnE "#include [<\"]($2)" "src/$1"; then
        echo "src/$1 may not include the above." >&2
        status=1
    fi
}

set -- core/base core/series core/fit core/time core/mast core/site core/estimate core/lab read analysis api chart view report tui cli
while [ $# -gt 1 ]; do
    layer=$1
    shift
    forbid "$layer" "($(echo "$@" | tr ' ' '|'))/"
    [ "$layer" = tui ] || forbid "$layer" 'n?curses'
done
# The reader's stages run one way too.
set -- bytes text words cells names layout preamble table roles times sources sensors plan rows stations
while [ $# -gt 1 ]; do
    stage=$1
    shift
    forbid "read/$stage" "read/($(echo "$@" | tr ' ' '|'))/"
done
# The words that files use are data: past the parsers of its own formats, the reader compares a cell with none.
if grep -rnE '(wf_cell_is|wf_cell_in|strcasestr|strstr|strcasecmp)\(.*"[^"]*[A-Za-z]{2}' \
    src/read/cells src/read/layout src/read/preamble src/read/table src/read/roles src/read/times \
    src/read/sources src/read/sensors src/read/plan src/read/rows src/read/names/meaning.c \
    src/read/names/phrase.c src/read/names/units.c; then
    echo "The above words belong in data/reader/words." >&2
    status=1
fi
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
