#!/bin/sh
# Simulates the values that the suite `outbreak-errors` holds the predictions to. It takes about
# three minutes on one core.
#
# Usage: tools/bench/outbreak/make_reference.sh build/percseries > tools/bench/outbreak/reference.csv
set -eu
program=${1:?give the path of percseries}
seed=0

# simulate DIMENSION RANGE SIZE PHI RUNS PROBABILITIES
simulate() {
    seed=$((seed + 1))
    table=$("$program" simulate --dimension "$1" --range "$2" --size "$3" --phi "$4" --runs "$5" \
        --p "$6" --seed "$seed" --csv)
    echo "$table" | LC_ALL=C awk -F, -v model="$1,$2,$3,$4" 'NR > 1 {
        printf "%s,%s,%.9g,%.3g,%.7g,%.3g,%.7g,%.3g\n", model, $1, $2, $3, $4, $5, $6, $7
    }'
}

printf 'dimension,range,size,phi,p,giant,giant_error,mean_size,mean_size_error,'
echo 'mean_finite_size,mean_finite_size_error'
grid=0.1,0.2,0.25,0.3,0.35,0.4,0.44,0.46,0.48,0.5,0.52,0.55,0.6,0.7,0.8,0.9
for phi in 1 0.1 0.05; do
    simulate 2 1 1024 "$phi" 100 "$grid"
done
for phi in 0.01 0.003 0.001 0.0003 0; do
    simulate 2 1 2048 "$phi" 64 "$grid"
done
simulate 3 1 128 0.02 32 0.15,0.2,0.24,0.3
simulate 2 2 1024 0.02 48 0.1,0.15,0.22,0.3
simulate 1 2 1000000 0.1 64 0.2,0.3,0.5,0.7
