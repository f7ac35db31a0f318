# The part of ./dev that works in the conda-forge environments of cmake/environments.

# For a system without apt: the smallest.
default_environment=occt-8.0

environment_names() {
    local files=("$root"/cmake/environments/*.yml) names
    printf -v names '%s, ' "${files[@]##*/}"
    names=${names//.yml/}
    echo "${names%, }"
}

# A shell that was set up for one of these has it as a function, and the program in a variable.
conda_tool() {
    local tool
    for tool in micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}"; do
        type -P "$tool" && return
    done
}

# create_environment SPEC...: at $prefix, unless it is there whole. Checkouts may share it.
create_environment() (
    mkdir -p "${prefix%/*}"
    exec 9>"$prefix.lock" >&2 </dev/null
    flock 9
    [[ ! -f $prefix/conda-meta/bezkit-complete ]] || return 0
    tool=$(conda_tool) || fail "the environment $environment needs micromamba, mamba or conda, \
and none of them is on the PATH"
    echo "dev: creating the environment $environment in $prefix"
    rm -rf "$prefix"
    "$tool" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" ||
        fail "${tool##*/} could not create the environment $environment"
    touch "$prefix/conda-meta/bezkit-complete"
)

# enter_environment NAME: sets $prefix. The folder's name has a checksum of the pins, so that other
# pins get another environment.
enter_environment() {
    local file=$root/cmake/environments/$1.yml specs checksum script
    [[ -f $file ]] || fail "there is no environment '$1': choose from $(environment_names)"
    [[ $OSTYPE == linux* && $HOSTTYPE == x86_64 ]] ||
        fail "the environments are pinned for Linux on x86-64: see docs/installing.md"
    mapfile -t specs < <(sed -n 's/^  - //p' "$file")
    checksum=$(cksum <<<"${specs[*]}")
    prefix=${BEZKIT_ENVIRONMENTS:-${XDG_CACHE_HOME:-$HOME/.cache}/bezkit}/$1-${checksum%% *}
    [[ $prefix == /* ]] || prefix=$PWD/$prefix
    create_environment "${specs[@]}"

    # These would let in the system's libraries, or another environment's.
    unset CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH LD_LIBRARY_PATH PKG_CONFIG_PATH \
        CC CXX CFLAGS CPPFLAGS CXXFLAGS LDFLAGS CMAKE_ARGS CMAKE_PREFIX_PATH PYTHONHOME PYTHONPATH
    export CONDA_PREFIX=$prefix PATH=$prefix/bin:$PATH PYTHONNOUSERSITE=1
    set +eu
    for script in "$prefix"/etc/conda/activate.d/*.sh; do source "$script" >&2; done
    set -eu
}

# They go to $tree/packages, which is also a conda channel.
make_conda_packages() {
    local stage=$tree/stage packages=$tree/packages
    rm -rf "$stage" "$packages"
    cmake --install "$tree" --prefix "$stage" --strip >/dev/null
    python -B "$root/cmake/packages/conda_package.py" "$stage" "$packages"
    if [[ -x $prefix/bin/freecadcmd ]]; then
        python -B "$root/cmake/packages/workbench_zip.py" "$stage" "$packages"
    fi
    rm -rf "$stage"
}
