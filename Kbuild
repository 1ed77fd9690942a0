# SPDX-License-Identifier: GPL-2.0
# A build outside the kernel tree, where this file stands in for Kconfig.

export CONFIG_PCF853X := m
include $(src)/drivers/gpu/drm/pcf8832/external.mk

obj-m += drivers/auxdisplay/pcf853x/
obj-$(CONFIG_DRM_PCF8832) += drivers/gpu/drm/pcf8832/
