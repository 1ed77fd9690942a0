/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PCF8832_CHIP_H
#define PCF8832_CHIP_H

#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "pcf8832-config.h"
#include "pcf8832-plan.h"

#define PCF8832_SUPPLIES	5

struct backlight_device;
struct clk;
struct gpio_desc;
struct pcf8832_bus;
struct regulator;

/**
 * struct pcf8832_chip - one chip, and the picture that it should show
 * @bus: The way to it.
 * @config: Its panel.
 * @supplies: Those of its supplies that the firmware names, the others NULL.
 * @clock: The clock at pin OSC, or NULL.
 * @reset: The line to pin RES, or NULL.
 * @backlight: The panel's backlight, or NULL.
 * @retry: Starts the chip afresh after an error.
 * @lock: Guards the bus and the members below.
 * @state: What the chip is known to be doing.
 * @powered: @supplies and @clock are on.
 * @retry_ms: How long the next retry will wait.
 * @plan: The wanted and the present contents of the RAM.
 * @xe: The last column of the chip's window.
 * @ye: The last row of the chip's window.
 * @message: Room for the longest message.
 *
 * The structure outlives the binding of the device while user space holds the
 * DRM device open, but what it points to does not. Once the device is unbound,
 * only pcf8832_chip_flush() and pcf8832_chip_disable() may be called, which
 * do nothing to a disabled chip.
 */
struct pcf8832_chip {
	struct pcf8832_bus *bus;
	struct pcf8832_config config;
	struct regulator *supplies[PCF8832_SUPPLIES];
	struct clk *clock;
	struct gpio_desc *reset;
	struct backlight_device *backlight;
	struct delayed_work retry;

	struct mutex lock;	/* see above */
	enum { PCF8832_DISABLED, PCF8832_SHOWING, PCF8832_FAILED } state;
	bool powered;
	unsigned int retry_ms;
	struct pcf8832_plan plan;
	u8 xe;
	u8 ye;
	u8 *message;
};

int pcf8832_chip_init(struct pcf8832_chip *chip, struct pcf8832_bus *bus);
void pcf8832_chip_enable(struct pcf8832_chip *chip);
void pcf8832_chip_disable(struct pcf8832_chip *chip);
void pcf8832_chip_draw(struct pcf8832_chip *chip, int x, int y, const u8 *pixels, int count);
void pcf8832_chip_flush(struct pcf8832_chip *chip);

#endif
