#!/usr/bin/env bash
# Measures windfit beside its rivals. Usage: run.sh BUILD. The inputs, 3 GB, are kept in BUILD/bench.
set -euo pipefail
export LC_ALL=C.UTF-8 WINDFIT_BUILD=$1
tools=$1/tests/bench data=$1/bench report="$1/windfit report --sections summary,fits"
mkdir -p "$data/many"

input() {
    local name=$1
    shift
    [ -f "$data/$name" ] || { "$@" >"$data/$name.part" && mv "$data/$name.part" "$data/$name"; }
}
shuffled() {
    head -n 1 "$1"
    tail -n +2 "$1" | shuf --random-source="$1"
}
input 1x.csv "$tools/generate" plain 1051920 600 2
input 10x.csv "$tools/generate" plain 10519200 60 2
input 1x-shuffled.csv shuffled "$data/1x.csv"
input 10x-shuffled.csv shuffled "$data/10x.csv"
input 1x-quoted.csv "$tools/generate" quoted 1051920 600 2
input 10x-quoted.csv "$tools/generate" quoted 10519200 60 2
input 1x-gaps.csv "$tools/generate" gaps 1051920 600 2
input 10x-gaps.csv "$tools/generate" gaps 10519200 60 2
input 1x-unrounded.csv "$tools/generate" plain 1051920 600 9
input 1x-mast.csv "$tools/generate" mast 105192 600 2
input 10x-mast.csv "$tools/generate" mast 1051920 600 2
input 1x-components.csv "$tools/generate" components 745128 3600 6
input 1x.nc "$tools/generate" netcdf 745128 3600 0
input 10x.nc "$tools/generate" netcdf 7451280 360 0
input hourly.csv "$tools/generate" plain 87660 3600 2
for seed in $(seq 1000); do
    input "many/$seed.csv" "$1/windfit" simulate --terrain plain --seed "$seed" 2>/dev/null
done
export NODE_PATH=$data/node/node_modules
# Under Node 20, npm leaves Polars' own binary out unless it is named.
[ -d "$NODE_PATH" ] || npm install --silent --no-package-lock --prefix "$data/node" nodejs-polars@0.26.1 \
    "nodejs-polars-linux-$(node -p process.arch)-gnu@0.26.1" @duckdb/node-api@1.5.6-r.1

# Sets `seconds` to the median of so many runs, and prints it with the peak resident size.
measure() {
    local label=$1 runs=$2 command=$3
    hyperfine --shell=none --style none --warmup 1 --runs "$runs" --export-csv "$data/times" "$command" 2>/dev/null
    seconds=$(awk -F, 'END { print $(NF - 4) }' "$data/times")
    # shellcheck disable=SC2086
    /usr/bin/time -o "$data/peak" -f %M $command >/dev/null 2>&1
    awk -v label="$label" -v s="$seconds" '{ printf "%-36s %8.3f s %8.1f MB\n", label, s, $1 * 1024 / 1e6 }' "$data/peak"
}

# Measures a rival, and how many times as long as windfit it takes.
rival() {
    measure "  $1" "$2" "$3"
    awk -v a="$seconds" -v b="$own" 'BEGIN { printf "    windfit is %.1f times as fast\n", a / b }'
}

# Measures the summary and the fits of a file, and with a column's name the two fastest rivals on it.
fits() {
    measure "$1" "$2" "$report $data/$1"
    own=$seconds
    for engine in ${3:+polars duckdb}; do
        rival "$engine" 5 "node tests/bench/rival.js $engine $data/$1 $3"
    done
}

echo "$(sed -n 's/^model name\s*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores"
echo "The summary and all fits:"
fits 1x.csv 30 wind_speed
rival data.table 5 "Rscript tests/bench/rival.R $data/1x.csv"
rival "pandas and SciPy" 3 "/usr/bin/python3 tests/bench/rival.py $data/1x.csv"
fits 10x.csv 10 wind_speed
rival data.table 3 "Rscript tests/bench/rival.R $data/10x.csv"
fits 1x-unrounded.csv 10 wind_speed
fits 1x-gaps.csv 10 wind_speed
fits 10x-gaps.csv 5 wind_speed
fits 1x-quoted.csv 10 wind_speed
fits 10x-quoted.csv 5 wind_speed
fits 1x-mast.csv 10 Spd80mN
fits 10x-mast.csv 5 Spd80mN
fits 1x.nc 10
fits 10x.nc 3
fits 1x-shuffled.csv 10
fits 10x-shuffled.csv 3
measure "100 files" 5 "$report --format csv $(echo "$data"/many/{1..100}.csv)"
measure "1,000 files" 3 "$report --format csv $(echo "$data"/many/*.csv)"

echo "The default report:"
for name in 1x.csv 1x-unrounded.csv 1x-components.csv 1x-mast.csv; do
    measure "$name" 5 "$1/windfit report $data/$name"
done

echo "A ten-year hourly file (target 50 ms):"
"$tools/frames" start "$data/hourly.csv"
for size in 1x 10x 10x-gaps 1x-unrounded; do
    echo "Key to finished frame at $size, median / worst in ms:"
    "$tools/frames" keys "$data/$size.csv"
done
for name in 1x 10x 1x-unrounded; do
    echo "Heavier work on $name.csv:"
    "$tools/frames" heavy "$data/$name.csv"
done
