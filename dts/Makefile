# SPDX-License-Identifier: GPL-2.0
# The board overlays: make [O=DIR] [install [DESTDIR=DIR] [PREFIX=DIR]]

O ?= ../build/dts
PREFIX ?= /usr/local
CPP := cpp
DTC ?= dtc

datadir := $(DESTDIR)$(PREFIX)/share/pcf853x

chips := pcf8532 pca85132 pcf85132 pcf8533 pcf85133 pca85133 pcf85134 pcf8534a \
	 pcf8576 pcf85176 pcf8562 pcf8566
panel_files := $(wildcard panels/*.dtsi)
panels := $(panel_files:panels/%.dtsi=%)

pi_sources := $(wildcard raspberrypi/*-overlay.dts)
pi_overlays := $(pi_sources:%-overlay.dts=$(O)/%.dtbo)

# $(call compile,CPP OPTIONS,DTC OPTIONS). The source goes through a file, since
# a pipe would hide an error from the preprocessor.
define compile
	@mkdir -p $(@D)
	@$(CPP) -nostdinc -undef -x assembler-with-cpp -I. $1 -o $@.tmp $<
	@$(DTC) $2 -I dts -O dtb -o $@ $@.tmp
	@rm $@.tmp
endef

# $(call bone_overlay,NAME,BUS,CHIP OR PANEL,ADDRESS)
define bone_overlay
bone_overlays += $(O)/beaglebone/$1.dtbo
$(O)/beaglebone/$1.dtbo: options := -DNAME=$1.kernel -DBUS=$2 -DADDRESS=$4 \
	$(if $(filter $3,$(panels)),-DPANEL='"panels/$3.dtsi"',-DCHIP='"nxp,$3"')
endef

# $(call bone_pair,NAME,BUS,CHIP OR PANEL): with pin SA0 low, and with it high
bone_pair = $(eval $(call bone_overlay,$1,$2,$3,$(if $(filter pcf8566,$3),3e,38))) \
	    $(eval $(call bone_overlay,$1-SA0,$2,$3,$(if $(filter pcf8566,$3),3f,39)))

$(foreach bus,1 2,$(foreach display,$(chips) $(panels), \
	$(call bone_pair,BB-I2C$(bus)-$(shell echo $(display) | tr a-z A-Z),$(bus),$(display))))

.DEFAULT_GOAL := all
.PHONY: all install
.DELETE_ON_ERROR:

all: $(pi_overlays) $(bone_overlays)

# dtc takes __dormant__ and __overrides__ for ordinary nodes, and warns.
$(O)/raspberrypi/%.dtbo: raspberrypi/%-overlay.dts $(panel_files) Makefile
	$(call compile,,-Wno-unit_address_vs_reg -Wno-label_is_string)

$(O)/beaglebone/%.dtbo: beaglebone/seglcd.dtso $(panel_files) Makefile
	$(call compile,$(options))

install: all
	@install -D -m 644 -t $(datadir)/overlays/raspberrypi $(pi_overlays)
	@install -D -m 644 -t $(datadir)/overlays/beaglebone $(bone_overlays)
	@install -D -m 644 -t $(datadir)/panels $(panel_files)
	@for entry in $(wildcard raspberrypi/*README*); do cat $$entry; echo; echo; done \
		>$(datadir)/overlays/raspberrypi/README
