#!/usr/bin/env bash
# Tries the README's commands in a fresh Debian root, and the package that they give in a second one.
# Usage, as root: try-debian.sh bookworm|trixie [MIRROR]
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

if ((EUID != 0 || $# == 0)); then
    echo "Run it as root, with a release: sudo $0 bookworm|trixie [MIRROR]" >&2
    exit 2
fi
release=$1
roots=$root/build-debian/$release

# Runs a script in one of the roots. Its mounts and processes end with it. The root is a mount too,
# or else Qt 6.4 finds no volume for any file in it.
inside() {
    unshare --mount --pid --fork bash -ec '
        mount --bind "$1" "$1"
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        exec chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \
            DEBIAN_FRONTEND=noninteractive QT_QPA_PLATFORM=offscreen bash -euxc "$2"' - "$roots/$1" "$2"
}

install_packages debootstrap debian-archive-keyring git
rm -rf --one-file-system "$roots"
mkdir -p "$roots"
debootstrap --variant=minbase "$release" "$roots/builder" "${@:2}"
cp -a "$roots/builder" "$roots/user"

mkdir "$roots/builder/t5studio"
git -C "$root" ls-files -z | tar -C "$root" --null -T - -c | tar -C "$roots/builder/t5studio" -x
# The studio has started if it is still running when its time is up.
inside builder '
    cd /t5studio
    packaging/build.sh
    timeout 20 packaging/run.sh || test $? = 124
    packaging/test.sh
    packaging/package.sh'

cp "$roots"/builder/t5studio/build/t5studio_*.deb "$roots/user/tmp"
inside user '
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends /tmp/t5studio_*.deb >/dev/null
    t5studio-cli export /usr/share/t5studio/examples/printer/printer.t5proj -o /tmp/card.zip
    t5studio-cli picture /usr/share/icons/hicolor/scalable/apps/t5studio.svg --size 480x272 -o /tmp/0.jpg
    timeout 10 t5studio --example printer || test $? = 124'

rm -rf --one-file-system "$roots"
echo "Debian $release: it builds, starts and passes its tests, and its package installs and runs."
