/* SPDX-License-Identifier: GPL-2.0-only */
/* Differences between kernels, each found by testing for the feature. */

#ifndef PCF8832_COMPAT_H
#define PCF8832_COMPAT_H

#include <drm/drm_fbdev_shmem.h>

/*
 * Stable kernels have drm_client_setup() without the fbdev hook that it needs
 * from a shmem driver, so the hook decides.
 */
#ifndef DRM_FBDEV_SHMEM_DRIVER_OPS
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.patchlevel = 0
#define drm_client_setup(drm, ...)	drm_fbdev_shmem_setup(drm, 0)
#elif defined(HAVE_DRM_CLIENTS_DIRECTORY)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif

#endif
