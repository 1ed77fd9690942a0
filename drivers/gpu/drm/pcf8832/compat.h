/* SPDX-License-Identifier: GPL-2.0-only */
/* Differences between kernels, each found by testing for the feature. */

#ifndef PCF8832_COMPAT_H
#define PCF8832_COMPAT_H

#include <linux/pagemap.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_fbdev_shmem.h>
#include <drm/drm_gem_shmem_helper.h>

/* Older kernels have only a function of this name: include this file after their headers. */
#ifndef HAVE_STRUCT_DRM_ATOMIC_COMMIT
#define drm_atomic_commit		drm_atomic_state
#endif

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

/*
 * Until it could use mapping_wrprotect_range(), fbdev's deferred I/O overwrote
 * the mapping of each page that user space touched through mmap(). Shmem then
 * loops for ever when the buffer is freed, so give its pages back to it first.
 */
#ifdef HAVE_MAPPING_WRPROTECT_RANGE
#define pcf8832_gem_create_object	NULL
#else
static void pcf8832_gem_free(struct drm_gem_object *object)
{
	for (pgoff_t i = 0; object->filp && i < object->size >> PAGE_SHIFT; i++) {
		struct folio *folio = filemap_get_folio(object->filp->f_mapping, i);

		if (IS_ERR(folio))
			continue;

		folio_lock(folio);
		folio->mapping = object->filp->f_mapping;
		folio_unlock(folio);
		folio_put(folio);
	}

	drm_gem_shmem_object_free(object);
}

static const struct drm_gem_object_funcs pcf8832_gem_funcs = {
	.free = pcf8832_gem_free,
	.get_sg_table = drm_gem_shmem_object_get_sg_table,
	.mmap = drm_gem_shmem_object_mmap,
	.pin = drm_gem_shmem_object_pin,
	.print_info = drm_gem_shmem_object_print_info,
	.unpin = drm_gem_shmem_object_unpin,
	.vm_ops = &drm_gem_shmem_vm_ops,
	.vmap = drm_gem_shmem_object_vmap,
	.vunmap = drm_gem_shmem_object_vunmap,
};

static struct drm_gem_object *pcf8832_gem_create_object(struct drm_device *drm, size_t size)
{
	struct drm_gem_shmem_object *shmem = kzalloc(sizeof(*shmem), GFP_KERNEL);

	if (!shmem)
		return ERR_PTR(-ENOMEM);

	shmem->base.funcs = &pcf8832_gem_funcs;

	return &shmem->base;
}
#endif

#endif
