# shellcheck shell=bash
# What the scripts share: installing missing packages, and configuring build/.
# All messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)

# One job per core, but no more than one per gigabyte of memory, which a compiler can fill.
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(awk -v cores="$(nproc)" '/^MemTotal/ {
    gigabytes = int($2 / 1e6); print (gigabytes < 1 ? 1 : gigabytes < cores ? gigabytes : cores)
}' /proc/meminfo)}
export CMAKE_BUILD_PARALLEL_LEVEL=$jobs CTEST_PARALLEL_LEVEL=$jobs

say() {
    echo "percseries: $*" >&2
}

# missing_packages GROUP...: prints the packages of those groups that are not installed.
missing_packages() {
    local group names choices
    while read -r group names; do
        [[ -n $group && " $* " == *" $group "* ]] || continue
        IFS='|' read -r -a choices <<<"$names"
        if [[ $(dpkg-query -W -f '${Status}\n' "${choices[@]}" 2>/dev/null) != *"ok installed"* ]]; then
            echo "${choices[0]}"
        fi
    done <"$root/tools/scripts/packages.txt"
}

# install_missing GROUP...
install_missing() {
    local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]} > 0)) || return 0
    say "installing ${missing[*]}"
    if (($(id -u) != 0)); then
        apt=(sudo "${apt[@]}")
    fi
    # One broken package source fails the update, though the others may have all that we need.
    "${apt[@]}" update </dev/null >&2 || true
    if ! "${apt[@]}" install -y --no-install-recommends --no-remove "${missing[@]}" </dev/null >/dev/null; then
        say "cannot install the packages. Run this as root, then try again:"
        echo "  apt-get install ${missing[*]}" >&2
        return 1
    fi
}

# install_packages GROUP...: without apt, or with PERCSERIES_NO_INSTALL set, this does nothing,
# and CMake names what is missing.
install_packages() {
    if [[ -n ${PERCSERIES_NO_INSTALL:-} ]] || ! command -v apt-get >/dev/null; then
        return 0
    fi
    install_missing "$@"
    if [[ $(dpkg-query -W -f '${Version}' libflint-dev 2>/dev/null) == 2.* ]]; then
        install_missing arb
    fi
}

# Succeeds if build/ was configured, and for a checkout in this place.
is_configured() {
    [[ -f $root/build/build.ninja ]] &&
        grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$root/build/CMakeCache.txt"
}

# configure CMAKE_ARGUMENT...: a warning from a newer compiler must not stop a user, so warnings
# are errors only on request.
configure() {
    is_configured || rm -f "$root/build/CMakeCache.txt"
    cmake -S "$root" --preset release --log-level=WARNING \
        -DPERCSERIES_WARNINGS_AS_ERRORS="${PERCSERIES_WARNINGS_AS_ERRORS:-OFF}" "$@" >/dev/null
}
