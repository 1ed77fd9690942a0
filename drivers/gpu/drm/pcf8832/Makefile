# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_PCF8832)	+= pcf8832.o
obj-$(CONFIG_DRM_PCF8832_I2C)	+= pcf8832-i2c.o
obj-$(CONFIG_DRM_PCF8832_SPI)	+= pcf8832-spi.o

pcf8832-y := pcf8832-chip.o pcf8832-config.o pcf8832-kms.o pcf8832-plan.o

# Feature tests for compat.h
pcf8832-drm-headers := $(srctree)/include/drm
ccflags-y += $(if $(wildcard $(pcf8832-drm-headers)/clients),-DHAVE_DRM_CLIENTS_DIRECTORY)
