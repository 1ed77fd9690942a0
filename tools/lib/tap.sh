# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Results on the host: one "ok NAME" or "not ok NAME" line each.

# summarize FILE...: repeat the failures and print the totals. True if none failed.
summarize()
{
	awk '
		/^ok .*# SKIP/ { skipped++; next }
		/^ok / { passed++ }
		/^not ok / { failed++; print "FAILED:" substr($0, 7) }
		END {
			printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
			exit failed || !(passed + skipped)
		}' "$@"
}
