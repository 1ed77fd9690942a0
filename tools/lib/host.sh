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

# The calling script's leading comment is its help.
show_help()
{
	sed -n '3,/^[^#]/s/^# \{0,1\}//p' "$0"
	exit 0
}

usage()
{
	(show_help) >&2
	exit 2
}

# quietly COMMAND...: show the command's output only if it fails.
quietly()
(
	quiet_output=$("$@" 2>&1) && exit
	say "$quiet_output"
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
# directory, which then becomes ENTRY in one step.
cached()
(
	cache_entry=$cache/$1
	[ ! -e "$cache_entry" ] || exit 0
	lock "$1"
	[ ! -e "$cache_entry" ] || exit 0
	shift
	rm -rf "$cache_entry.partial"
	mkdir -p "$cache_entry.partial"
	"$@" "$cache_entry.partial" >&2
	# Not "|| exit", which would switch "set -e" off inside the command.
	fill_status=$?
	[ "$fill_status" = 0 ] || exit "$fill_status"
	mv "$cache_entry.partial" "$cache_entry"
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
	quietly ${sudo:+"$sudo"} apt-get update || :
	# shellcheck disable=SC2086 # a list of names
	quietly ${sudo:+"$sudo"} env DEBIAN_FRONTEND=noninteractive apt-get install -y \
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
# our own, so that the host's state is left alone. $apt_suite, if set, names another suite
# to use from the host's mirror.
foreign_apt()
(
	apt_state=$cache/apt/$1${apt_suite:+-$apt_suite}
	apt_arch=$1 apt_program=$2
	shift 2
	"$apt_program" -o Dir::State::lists="$apt_state/lists" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$apt_state" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Etc::sourcelist="$apt_state/sources.list" \
		-o Dir::Etc::sourceparts=/dev/null \
		-o APT::Architecture="$apt_arch" -o APT::Architectures="$apt_arch" \
		-o Acquire::Languages=none -o Acquire::Retries=3 \
		-o APT::Sandbox::User="$(id -un)" "$@"
)

is_recent()
{
	[ -n "$(find "$1" -mmin -360 2>/dev/null)" ]
}

# update_lists ARCH: fetch the lists for foreign_apt. Mirrors drop old versions' files.
update_lists()
(
	apt_state=$cache/apt/$1${apt_suite:+-$apt_suite}
	! is_recent "$apt_state/updated" || exit 0
	lock "${apt_state#"$cache"/}"
	! is_recent "$apt_state/updated" || exit 0

	apt_sources=$(debian_sources)
	[ -n "$apt_sources" ] || die "found no Debian mirror in this machine's apt sources"
	if [ -n "${apt_suite:-}" ]; then
		apt_sources="$(echo "$apt_sources" | sed '/-security$/d; s/ .*//; q') $apt_suite"
	fi
	mkdir -p "$apt_state/lists/partial"
	echo "$apt_sources" | sed 's/.*/deb & main/' >"$apt_state/sources.list"
	say "Downloading Debian's package lists for $1${apt_suite:+ ($apt_suite)}"
	quietly foreign_apt "$1" apt-get update || die "could not download the package lists"
	touch "$apt_state/updated"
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
	deb_size=$(package_field "$1" "$2" Size)
	[ -n "$deb_size" ] || die "apt offers no package $2 for $1"
	say "Downloading $2 for $1 ($((deb_size / 1024)) KiB)"
	cd "$3" || exit
	quietly foreign_apt "$1" apt-get download "$2" || die "could not download $2"
	mv ./*.deb package.deb
)

# package_file ARCH PACKAGE: download it once, and print the .deb's path.
package_file()
(
	set -e
	cache_entry=packages/$1${apt_suite:+-$apt_suite}/$2
	cached "$cache_entry" download_package "$1" "$2"
	echo "$cache/$cache_entry/package.deb"
)

# fetch_packages ARCH DIR PACKAGE...: unpack packages of any architecture into DIR.
# Dependencies are not followed.
fetch_packages()
(
	apt_arch=$1 unpack_dir=$2
	shift 2
	mkdir -p "$unpack_dir"
	for package; do
		deb_file=$(package_file "$apt_arch" "$package") || exit
		dpkg-deb --fsys-tarfile "$deb_file" |
			tar -x --keep-directory-symlink -C "$unpack_dir" || exit
	done
)
