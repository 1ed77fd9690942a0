# SPDX-License-Identifier: GPL-2.0
# Builds the seglcd command into $(O). Needs libfdt-dev and libcsv-dev.

O ?= $(CURDIR)/../../build/seglcd
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

# Apart from CFLAGS and LDLIBS, which the command line may replace.
own_cflags := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wshadow -Wmissing-prototypes
own_libs := -lfdt -lcsv

objects := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c)))

$(O)/seglcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(own_libs) $(LDLIBS)

$(O)/%.o: %.c | $(O)
	$(CC) $(own_cflags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(O):
	mkdir -p $@

install: $(O)/seglcd
	install -D -m 755 $< $(DESTDIR)$(PREFIX)/bin/seglcd

clean:
	rm -f $(O)/seglcd $(objects) $(objects:.o=.d)

.PHONY: install clean

-include $(objects:.o=.d)
