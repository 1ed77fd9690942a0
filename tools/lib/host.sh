# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Helpers for scripts that run on the host. The caller sets $top to the checkout.
#
# Functions with variables of their own have a subshell for a body.

cache=${PCF853X_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pcf853x}

# modprobe and depmod are outside an ordinary user's path.
PATH=$PATH:/usr/sbin:/sbin

say()
{
	printf '%s\n' "$*" >&2
}

die()
{
	say "${0##*/}: $*"
	exit 1
}

# usage [STATUS]: print the calling script's leading comment and exit.
usage()
{
	sed -n '3,/^[^#]/s/^# \{0,1\}//p' "$0" >&$((${1:-2} ? 2 : 1))
	exit "${1:-2}"
}

# quietly COMMAND...: show the command's output only if it fails.
quietly()
(
	output=$("$@" 2>&1) && exit
	say "$output"
	exit 1
)

# lock NAME: wait for a lock on descriptor 9, held until the calling (sub)shell ends.
lock()
{
	mkdir -p "$cache/locks"
	exec 9>"$cache/locks/$(printf %s "$1" | tr / _)"
	flock -n 9 && return
	say "Waiting for another process that is working on $1"
	flock 9
}

# cached ENTRY COMMAND...: unless $cache/ENTRY exists, have "COMMAND... DIR" fill a
# directory, which then becomes ENTRY in one step. Needs "set -e" to be in force.
cached()
(
	entry=$cache/$1
	[ ! -e "$entry" ] || exit 0
	lock "$1"
	[ ! -e "$entry" ] || exit 0
	shift
	rm -rf "$entry.partial"
	mkdir -p "$entry.partial"
	"$@" "$entry.partial" >&2
	mv "$entry.partial" "$entry"
)

missing_packages()
(
	have=$(dpkg-query -W -f '${db:Status-Status} ${Package} \n' "$@" 2>/dev/null) || :
	for package; do
		case $have in
		"installed $package "* | *"
installed $package "*) ;;
		*) printf '%s ' "$package" ;;
		esac
	done
)

# need_packages PACKAGE...: install those that the host lacks.
need_packages()
(
	command -v apt-get >/dev/null ||
		die "this needs Debian's apt, to install or download: $*"
	[ -n "$(missing_packages "$@")" ] || exit 0
	lock host-packages
	missing=$(missing_packages "$@")
	[ -n "$missing" ] || exit 0

	sudo=
	if [ "$(id -u)" != 0 ]; then
		sudo=$(command -v sudo) || die "as root, run: apt-get install $missing"
	fi
	say "Installing $missing"
	# One unreachable source need not stop us: the next step names what is missing.
	quietly $sudo apt-get update || :
	# shellcheck disable=SC2086 # a list of names
	quietly $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		--no-install-recommends -o DPkg::Lock::Timeout=600 $missing ||
		die "could not install $missing"
)

# The host's own Debian sources, as "URI SUITE" lines, without third parties'.
debian_sources()
(
	codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	# shellcheck disable=SC2016 # apt's own substitutions
	apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' |
		grep -E " ($codename|(old)*stable|testing|unstable|sid)(-updates|-security)? main$" |
		cut -d ' ' -f 1,2 | sort -u
)

# foreign_apt ARCH PROGRAM ARGUMENT...: run apt-get or apt-cache with package lists of
# our own, so that the host's state is left alone. $suites, if set, names other suites
# to use from the host's mirror.
foreign_apt()
(
	state=$cache/apt/$1${suites:+-${suites%% *}}
	arch=$1 program=$2
	shift 2
	"$program" -o Dir::State::lists="$state/lists" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$state" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Etc::sourcelist="$state/sources.list" -o Dir::Etc::sourceparts=/dev/null \
		-o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o Acquire::Languages=none -o Acquire::Retries=3 \
		-o APT::Sandbox::User="$(id -un)" "$@"
)

# update_lists ARCH: fetch the lists for foreign_apt, unless they are hours old at most.
update_lists()
(
	name=apt/$1${suites:+-${suites%% *}}
	state=$cache/$name
	lock "$name"
	[ -z "$(find "$state/updated" -mmin -360 2>/dev/null)" ] || exit 0

	sources=$(debian_sources)
	[ -n "$sources" ] || die "found no Debian mirror in this machine's apt sources"
	if [ -n "${suites:-}" ]; then
		mirror=$(say "$sources" 2>&1 | sed -n '/-updates$/ { s/ .*//p; q; }')
		sources=$(for suite in $suites; do echo "${mirror:-${sources%% *}} $suite"; done)
	fi
	mkdir -p "$state/lists/partial"
	say "$sources" 2>&1 | sed 's/.*/deb & main/' >"$state/sources.list"
	say "Downloading Debian's package lists for $1${suites:+ ($suites)}"
	quietly foreign_apt "$1" apt-get update || die "could not download the package lists"
	touch "$state/updated"
)

# package_field ARCH PACKAGE FIELD: one field of the version that apt would choose.
package_field()
{
	update_lists "$1" &&
		foreign_apt "$1" apt-cache --no-all-versions show "$2" 2>/dev/null |
		sed -n "s/^$3: //p"
}

download_package()
(
	update_lists "$1"
	size=$(package_field "$1" "$2" Size)
	[ -n "$size" ] || die "apt offers no package $2 for $1"
	say "Downloading $2 for $1 ($((size / 1000000)).$((size / 100000 % 10)) MB)"
	cd "$3" || exit
	quietly foreign_apt "$1" apt-get download "$2" || die "could not download $2"
	mv ./*.deb package.deb
)

# package_file ARCH PACKAGE: download it once, and print the .deb's path.
package_file()
(
	set -e
	entry=packages/$1${suites:+-${suites%% *}}/$2
	cached "$entry" download_package "$1" "$2"
	echo "$cache/$entry/package.deb"
)

# fetch_packages ARCH DIR PACKAGE...: unpack packages of any architecture into DIR.
# Dependencies are not followed.
fetch_packages()
(
	arch=$1 dir=$2
	shift 2
	mkdir -p "$dir"
	for package; do
		deb=$(package_file "$arch" "$package") || exit
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir" || exit
	done
)
