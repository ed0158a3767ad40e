# Shared by the scripts in this folder and by .ci/run. Source it; it is no command.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
build=$root/build
sanitized=$root/build-sanitize

build_packages=(
    g++ cmake ninja-build ccache mold pkg-config
    qt6-base-dev qt6-serialport-dev qt6-svg-dev qt6-qpa-plugins qt6-image-formats-plugins libgl-dev
    qt6-multimedia-dev qt6-tools-dev qt6-l10n-tools qt6-translations-l10n
    libturbojpeg0-dev libjpeg62-turbo-dev libzxing-dev libfreetype-dev libharfbuzz-dev libfribidi-dev
    libarchive-dev librsvg2-dev zlib1g-dev libcli11-dev libexpected-dev libsndfile1-dev libsamplerate0-dev
    fonts-terminus fonts-terminus-otb fonts-unifont fonts-dejavu-core fonts-inter
    fonts-materialdesignicons-webfont
)
test_packages=(
    libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev libquazip1-qt6-dev libbz2-dev
    zbar-tools dosfstools mtools unzip p7zip-full xz-utils libjpeg-turbo-progs xfonts-terminus
    gcc-avr avr-libc simavr libsimavr-dev libelf-dev arduino-builder arduino-core-avr
    gcc-arm-none-eabi libnewlib-dev python3 python3-serial mypy time locales sdcc sdcc-ucsim
)
sanitize_packages=(clang-16 libclang-rt-16-dev llvm-16)
deb_packages=(dpkg-dev file)
lint_packages=(clang-format clang-tidy-16 g++-mingw-w64-x86-64-posix python3 git)

# Installs those of the named Debian packages that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Make sure that the equivalents of these are installed: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and so is sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Debian 12 has no MicroPython, so the tests take its makers' build for Node.js. Without it, they
# report themselves skipped.
install_micropython() {
    local package=@micropython/micropython-webassembly-pyscript
    [[ ! -d $build/node_modules/$package ]] || return 0
    command -v npm >/dev/null || install_packages nodejs npm
    npm install --prefix "$build" --no-save --ignore-scripts --no-audit --no-fund "$package@1.27.0" >&2 ||
        echo "MicroPython could not be installed." >&2
}

# Configures build/, passing the arguments on to CMake.
configure() {
    # A build folder that was copied or moved with its checkout cannot be reused.
    if [[ -f $build/CMakeCache.txt ]] &&
        ! grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$build/CMakeCache.txt"; then
        rm -rf "$build"
    fi
    # Only CI stops at a warning. Another compiler or library may have new ones.
    local strict=T5_WARNINGS_AS_ERRORS:BOOL=${T5_WARNINGS_AS_ERRORS:-OFF}
    if [[ ! -f $build/build.ninja ]] || ! grep -qxF "$strict" "$build/CMakeCache.txt" || (($#)); then
        cmake -S "$root" --preset release --log-level=WARNING "-D$strict" "$@" >&2
    fi
}

# Builds build-sanitize/, passing the arguments on to the build.
build_sanitized() {
    export LSAN_OPTIONS="suppressions='$root/tests/foreign-leaks.supp':print_suppressions=0"
    install_packages "${build_packages[@]}" "${test_packages[@]}" "${sanitize_packages[@]}"
    cmake -S "$root" --preset sanitize --log-level=WARNING >&2
    cmake --build "$sanitized" --parallel "$(nproc)" "$@" >&2
}
