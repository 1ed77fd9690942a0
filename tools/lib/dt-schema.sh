# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $top is the caller's
# Validation against the project's bindings. Source host.sh first.

# Debian's, and not what pip may have put earlier on the path.
dt_schema=/usr/bin

our_bindings()
{
	(cd "$top/Documentation/devicetree/bindings" && find . -name '*.yaml' | cut -c 3- | sort)
}

# copy_referenced DIR FILE: the kernel's bindings that DIR/FILE refers to, at any depth.
# Processing all of the kernel's would take minutes.
copy_referenced()
(
	# shellcheck disable=SC2016 # the schema's keyword
	sed -n 's/.*\$ref: *"\{0,1\}\([^#" ]*\.yaml\).*/\1/p' "$1/$2" | while read -r reference; do
		case $reference in
		/schemas/*) reference=${reference#/schemas/} ;;
		*) reference=$(dirname "$2")/$reference ;;
		esac
		# The rest come with dt-schema itself.
		[ -e "$kernel_bindings/$reference" ] || continue
		[ ! -e "$1/$reference" ] || continue
		install -D -m 644 "$kernel_bindings/$reference" "$1/$reference"
		copy_referenced "$1" "$reference"
	done
)

# make_schema DIR: gather the bindings in DIR/bindings, and process them into DIR/schema.json.
make_schema()
(
	need_packages dt-schema
	kernel_bindings=$("$top/tools/vm/source" 6.12)/Documentation/devicetree/bindings
	rm -rf "$1/bindings"
	mkdir -p "$1"
	cp -R "$top/Documentation/devicetree/bindings" "$1"
	for binding in $(our_bindings); do
		copy_referenced "$1/bindings" "$binding"
	done
	"$dt_schema/dt-mk-schema" -j -o "$1/schema.json" "$1/bindings"
)
