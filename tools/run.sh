#!/usr/bin/env bash
# Installs the packages that are missing, builds percseries, and runs it in the current folder.
# Example: tools/run.sh enumerate --order 31 --out order31
set -euo pipefail
# shellcheck source=tools/scripts/prepare.sh
source "$(dirname "$(readlink -f "$0")")/scripts/prepare.sh"

if [[ ${1:-} == figures || " $*" == *" --plot"* ]]; then
    install_packages program plots
else
    install_packages program
fi

mkdir -p "$root/build"
(
    flock 9 # both ends of a pipe may be this script
    if ! is_configured; then
        say "building in $root/build; this takes a few minutes, once"
        configure -DPERCSERIES_BUILD_TESTS=OFF
    fi
    cmake --build "$root/build" --target percseries_program percseries_manual |
        sed -u -e '/^ninja: no work to do/d' -e '/Re-checking globbed directories/d'
) 9>"$root/build/run.lock" </dev/null >&2

exec "$root/build/percseries" "$@"
