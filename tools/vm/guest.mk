# SPDX-License-Identifier: GPL-2.0
# The selftests' programs and run-time overlays, built into $(O) with $(CC).

programs := $(patsubst selftests/%.c,$(O)/%,$(wildcard selftests/*/*.c))
overlays := $(patsubst selftests/%.dtso,$(O)/%.dtbo,$(wildcard selftests/*/overlays/*.dtso))
data := $(patsubst selftests/%.gen,$(O)/%,$(wildcard selftests/*/*.txt.gen))

all: $(programs) $(overlays) $(data)

$(O)/%.txt: selftests/%.txt.gen
	mkdir -p $(@D)
	$< >$@.new
	mv $@.new $@

# In two steps, since ccache keeps only objects.
$(O)/%: selftests/%.c $(wildcard selftests/*/*.h selftests/*/*/*.h)
	mkdir -p $(@D)
	$(CC) -O2 -Wall -Werror -pthread -c -o $@.o $<
	$(CC) -static -pthread -s -o $@ $@.o
	rm $@.o

$(O)/%.dtbo: selftests/%.dtso $(wildcard selftests/*/*.dtsi dts/*/*.dtsi)
	mkdir -p $(@D)
	tools/vm/compile-overlay $< $@
