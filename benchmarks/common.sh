# shellcheck shell=sh
# Shared by the benchmarks: a built command line, a scratch directory, and timing beside a peer.

root=$(cd "$(dirname "$0")/.." && pwd)
"$root/waymark" --version >/dev/null || exit 1
# shellcheck disable=SC2034 # used by the scripts that source this one
waymark=$root/cli/build/install/waymark/bin/waymark
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
cd "$work" || exit 1

needs() {
    for program in hyperfine "$@"; do
        command -v "$program" >/dev/null || { echo "$program is not installed" >&2 && exit 1; }
    done
}

# median RUNS COMMAND: prints the median seconds of a command.
median() {
    hyperfine --runs "$1" --export-csv times.csv "$2" >/dev/null 2>errors || { cat errors >&2 && exit 1; }
    awk -F, 'NR == 2 { print $(NF - 4) }' times.csv
}

# compare WORK COUNT OURS PEER-NAME PEER: prints a row with both rates and their ratio.
compare() {
    ours=$(median 3 "$3") && theirs=$(median 3 "$5") || exit 1
    awk -v work="$1" -v count="$2" -v ours="$ours" -v peer="$4" -v theirs="$theirs" 'BEGIN {
        printf "| %s | %d,000/s | %s, %d,000/s | %.1f |\n", work, count / ours / 1000, peer, count / theirs / 1000, theirs / ours
    }' | sed -E 's/([0-9])([0-9]{3},000)/\1,\2/g'
}
