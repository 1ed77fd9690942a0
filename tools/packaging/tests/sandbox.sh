# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # the caller sets $scratch, $cache and $CCACHE_DIR
# A throw-away view of this machine at $root, with /boot and /lib/modules empty. Whatever
# is installed there goes to memory. Needs root and a mount namespace of its own.

root=$scratch/root
changes=$scratch/memory/changes

make_sandbox()
{
	mkdir "$root" "$scratch/memory"
	mount -t tmpfs sandbox "$scratch/memory" &&
		mkdir "$changes" "$scratch/memory/work" &&
		mount -t overlay -o "lowerdir=/,upperdir=$changes,workdir=$scratch/memory/work" \
			sandbox "$root" || return
	for directory in /boot /usr/lib/modules /var/lib/dkms /tmp /run; do
		mkdir -p "$root$directory" && mount -t tmpfs sandbox "$root$directory" || return
	done
	# Or dpkg would index all of the host's manual pages, at each step.
	rm -f "$root/var/lib/man-db/auto-update"
	mkdir -p "$root$cache" "$root/tmp/bin" "$root/tmp/ccache"
	mount --bind -o ro "$cache" "$root$cache" && mount --bind "$CCACHE_DIR" "$root/tmp/ccache" &&
		mount --bind /dev "$root/dev" && mount -t proc proc "$root/proc"
}

inside()
{
	chroot "$root" env -u PREFIX -u DESTDIR TMPDIR=/tmp PATH="/tmp/bin:$PATH" \
		CCACHE_DIR=/tmp/ccache "$@"
}

# The paths that only the sandbox has, but for dpkg's records and DKMS's signing key. Of
# /lib/modules, which the tests and depmod also change, only the modules count.
added_paths()
{
	{
		find "$changes" -mindepth 1 -printf '/%P\n' | while read -r path; do
			[ -e "$path" ] || [ -L "$path" ] || echo "$path"
		done
		cd "$root" && find boot var/lib/dkms && find usr/lib/modules -name '*.ko*'
	} | grep -Ev '^/var/(cache|log|lib/dpkg)/|/mok\.(key|pub)$' | sort
}
