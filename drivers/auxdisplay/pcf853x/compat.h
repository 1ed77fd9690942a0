/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What differs between kernels. Stable series take backports, so nothing here
 * looks at a version: the HAVE_ macros come from the Makefile's feature tests.
 */
#ifndef PCF853X_COMPAT_H
#define PCF853X_COMPAT_H

#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#ifdef HAVE_KUNIT_VISIBILITY
#include <kunit/visibility.h>
#else
#define EXPORT_SYMBOL_IF_KUNIT(...)
#endif

#ifdef HAVE_BARE_NAMESPACES
#define PCF853X_IMPORT_NS(name)		MODULE_IMPORT_NS(name)
#else
#define PCF853X_IMPORT_NS(name)		MODULE_IMPORT_NS(#name)
#endif

#ifdef HAVE_I2C_PROBE_NEW
#define PCF853X_PROBE			probe_new
#else
#define PCF853X_PROBE			probe
#endif

#ifdef HAVE_CONST_BIN_ATTRIBUTE
#define PCF853X_BIN_ATTRIBUTE		const struct bin_attribute
#else
#define PCF853X_BIN_ATTRIBUTE		struct bin_attribute
#endif

#ifdef HAVE_CHARLCD_DRVDATA_SIZE
#define pcf853x_charlcd_alloc()		charlcd_alloc(0)
#else
#define pcf853x_charlcd_alloc()		charlcd_alloc()
#endif

#ifndef HAVE_I2C_GET_MATCH_DATA
static inline const void *i2c_get_match_data(const struct i2c_client *client)
{
	const struct i2c_driver *driver = to_i2c_driver(client->dev.driver);
	const struct i2c_device_id *id = i2c_match_id(driver->id_table, client);

	return id ? (const void *)id->driver_data : device_get_match_data(&client->dev);
}
#endif

#ifndef HAVE_FREE_FWNODE_HANDLE
DEFINE_FREE(fwnode_handle, struct fwnode_handle *, fwnode_handle_put(_T))
#endif

#endif
