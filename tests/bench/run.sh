#!/usr/bin/env bash
# Measures windfit beside its rivals. Usage: run.sh BUILD. The inputs, 1.2 GB, are kept in BUILD/bench.
set -euo pipefail
export LC_ALL=C.UTF-8 WINDFIT_BUILD=$1
tools=$1/tests/bench data=$1/bench report="$1/windfit report --sections summary,fits"
mkdir -p "$data/many"

input() {
    local name=$1
    shift
    [ -f "$data/$name.csv" ] || { "$@" >"$data/$name.part" && mv "$data/$name.part" "$data/$name.csv"; }
}
shuffled() {
    head -n 1 "$1"
    tail -n +2 "$1" | shuf --random-source="$1"
}
input 1x "$tools/generate" 1051920 600 2
input 10x "$tools/generate" 10519200 60 2
input 1x-shuffled shuffled "$data/1x.csv"
input 10x-shuffled shuffled "$data/10x.csv"
input unrounded "$tools/generate" 1051920 600 9
input hourly "$tools/generate" 87660 3600 2
for seed in $(seq 1000); do
    input "many/$seed" "$1/windfit" simulate --terrain plain --seed "$seed" 2>/dev/null
done

# Sets `seconds` to the median of so many runs, and prints it with the peak resident size.
measure() {
    local label=$1 runs=$2 command=$3
    hyperfine --shell=none --style none --warmup 1 --runs "$runs" --export-csv "$data/times" "$command" 2>/dev/null
    seconds=$(awk -F, 'END { print $(NF - 4) }' "$data/times")
    # shellcheck disable=SC2086
    /usr/bin/time -o "$data/peak" -f %M $command >/dev/null 2>&1
    awk -v label="$label" -v s="$seconds" '{ printf "%-28s %8.3f s %8.1f MB\n", label, s, $1 * 1024 / 1e6 }' "$data/peak"
}
ratio() {
    awk -v a="$1" -v b="$2" -v target="$3" 'BEGIN { printf "  windfit is %.1f times as fast (target %d)\n", a / b, target }'
}

echo "$(sed -n 's/^model name\s*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores"
echo "Whole processes. The memory target is 62.1 MB at 1x and 440.8 MB at 10x."
measure "windfit 1x" 30 "$report $data/1x.csv"
own=$seconds
measure "data.table 1x" 10 "Rscript tests/bench/rival.R $data/1x.csv"
ratio "$seconds" "$own" 5
measure "pandas and SciPy 1x" 3 "/usr/bin/python3 tests/bench/rival.py $data/1x.csv"
ratio "$seconds" "$own" 20
measure "windfit 10x" 10 "$report $data/10x.csv"
own=$seconds
measure "data.table 10x" 5 "Rscript tests/bench/rival.R $data/10x.csv"
ratio "$seconds" "$own" 3
measure "windfit 1x shuffled" 10 "$report $data/1x-shuffled.csv"
measure "windfit 10x shuffled" 5 "$report $data/10x-shuffled.csv"
measure "windfit 1x unrounded" 3 "$report $data/unrounded.csv"
measure "windfit 100 files" 5 "$report --format csv $(echo "$data"/many/{1..100}.csv)"
measure "windfit 1,000 files" 3 "$report --format csv $(echo "$data"/many/*.csv)"

echo "A ten-year hourly file (target 50 ms):"
"$tools/frames" start "$data/hourly.csv"
for size in 1x 10x; do
    echo "Key to finished frame at $size, median / worst in ms (target $([ $size = 1x ] && echo 16 || echo 100)):"
    "$tools/frames" keys "$data/$size.csv"
done
for name in 1x unrounded; do
    echo "Heavier work on $name.csv:"
    "$tools/frames" heavy "$data/$name.csv"
done
