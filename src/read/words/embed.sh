#!/bin/sh
# Writes the C source that puts data files into the program. Usage: embed.sh LIST_NAME FILE...
set -eu
list=$1
shift
echo '#include "read/words/entries.h"'
number=0
for file; do
    number=$((number + 1))
    echo "static const unsigned char file_$number[] = {"
    # Comments become blank lines, so that the others keep their numbers.
    LC_ALL=C sed 's/^#.*//' "$file" | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
    echo '};'
done
echo "const wf_built_in $list[] = {"
number=0
for file; do
    number=$((number + 1))
    echo "{\"${file##*/}\", file_$number, sizeof file_$number},"
done
echo '{0}};'
