# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for the caller
# What differs between the architectures that we build for. Source host.sh first.

# select_arch DEBIAN_ARCH: set $arch, $kernel_arch, $cross and $toolchain (packages).
select_arch()
{
	arch=$1
	case $arch in
	arm64) kernel_arch=arm64 cross=aarch64-linux-gnu- ;;
	armhf) kernel_arch=arm cross=arm-linux-gnueabihf- ;;
	amd64) kernel_arch=x86 cross=x86_64-linux-gnu- ;;
	esac
	if [ "$arch" = "$(dpkg --print-architecture 2>/dev/null)" ]; then
		toolchain="make gcc libc6-dev"
	else
		toolchain="make gcc-$(echo "${cross%-}" | tr _ -) libc6-dev-$arch-cross"
	fi
}

# select_kernel NAME: select_arch for one of the test kernels.
select_kernel()
{
	case $1 in
	arm64 | armhf | amd64) select_arch "$1" ;;
	debug | newest) select_arch arm64 ;;
	*) die "no kernel is named '$1': choose arm64, armhf, amd64, debug or newest" ;;
	esac
}

# pin_arch KDIR: let "make -C KDIR" work without ARCH and CROSS_COMPILE.
pin_arch()
{
	printf '%s\n' "export ARCH := $kernel_arch" "export CROSS_COMPILE := $cross" \
		"include Makefile" >"$1/GNUmakefile"
}

# kernel_release KDIR: as "uname -r" would print it.
kernel_release()
{
	cut -d '"' -f 2 "$1/include/generated/utsrelease.h"
}

# header_values KEY FILE...: the values of the "# KEY: value" comments, one a line.
header_values()
(
	key=$1
	shift
	[ $# = 0 ] || sed -n "s/^# $key: *//p" "$@"
)

kernel_build_packages="gcc libc6-dev bc bison flex libelf-dev libssl-dev perl python3"

# A short name for the set of options on standard input.
config_digest()
{
	grep -E '^(CONFIG_|# unsanitized:)' | sort | digest
}

# insist_on_options CONFIG OBJECTS: Kconfig silently drops one whose dependencies are unmet.
insist_on_options()
(
	if dropped=$(grep '^CONFIG_.*=[^n]' "$1" | grep -vxFf "$2/.config"); then
		die "the kernel's configuration did not take: $dropped"
	fi
)

# configure_kernel SOURCE OBJECTS CONFIG: set these options, and no other that can be off.
configure_kernel()
{
	quietly make -C "$1" O="$2" ARCH="$kernel_arch" CROSS_COMPILE="$cross" \
		KCONFIG_ALLCONFIG="$3" allnoconfig || return
	pin_arch "$2"
	insist_on_options "$3" "$2"
}

# finish_kdir OBJECTS: the last step in a cache entry. Newer kernels write their absolute
# path into the Makefile, and "cached" is about to change it.
finish_kdir()
{
	sed -i 's/\.partial//g' "$1/Makefile"
}
