# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# KTAP output for the selftests. A test sources this, calls test_case for each of its
# cases, and ends with finish.

ktap_cases=0
ktap_status=0
# A file carries a case's verdict, so that fail counts in a pipeline or in $(...) too.
ktap_verdict=${TMPDIR:-/tmp}/ktap.$$

echo "KTAP version 1"

# test_case NAME FUNCTION [ARGUMENT]...: passes if FUNCTION returns 0 and never fails.
test_case()
{
	ktap_name=$1
	shift
	ktap_cases=$((ktap_cases + 1))
	: >"$ktap_verdict"
	("$@")
	ktap_returned=$?

	ktap_line=
	read -r ktap_line <"$ktap_verdict"
	case $ktap_returned:$ktap_line in
	0:) printf 'ok %s %s\n' "$ktap_cases" "$ktap_name" ;;
	*:SKIP*) printf 'ok %s %s # %s\n' "$ktap_cases" "$ktap_name" "$ktap_line" ;;
	*)
		[ -n "$ktap_line" ] || echo "# $1 returned $ktap_returned"
		sed 's/^/# /' "$ktap_verdict"
		printf 'not ok %s %s\n' "$ktap_cases" "$ktap_name"
		ktap_status=1
		;;
	esac
	ktap_name=
}

# fail WHY: end the case, or outside one the whole test.
fail()
{
	if [ -n "${ktap_name:-}" ]; then
		printf 'failed: %s\n' "$*" >>"$ktap_verdict"
	else
		printf 'Bail out! %s\n' "$*"
	fi
	exit 1
}

# skip WHY
skip()
{
	printf 'SKIP %s\n' "$*" >>"$ktap_verdict"
	exit 4
}

# expect_eq WHAT GOT WANTED
expect_eq()
{
	[ "$2" = "$3" ] || fail "$1: got '$2', wanted '$3'"
}

# Starting a process is dear under emulation, so wait in the shell. Only dash's read has no -t.
ktap_pause()
{
	[ -p "$ktap_verdict.idle" ] || mkfifo "$ktap_verdict.idle"
	# shellcheck disable=SC3045
	read -r -t 0.02 _ 2>/dev/null <>"$ktap_verdict.idle" || [ $? != 2 ] || sleep 0.02
}

# wait_for WHAT COMMAND...: poll until COMMAND succeeds.
wait_for()
{
	ktap_what=$1
	shift
	read -r ktap_start _ </proc/uptime
	until "$@"; do
		read -r ktap_now _ </proc/uptime
		[ $((${ktap_now%.*} - ${ktap_start%.*})) -lt 60 ] ||
			fail "gave up waiting for $ktap_what"
		ktap_pause
	done
}

# skip_all WHY: in place of the first case.
skip_all()
{
	echo "1..0 # SKIP $*"
	exit 4
}

finish()
{
	rm -f "$ktap_verdict" "$ktap_verdict.idle"
	echo "1..$ktap_cases"
	exit "$ktap_status"
}
