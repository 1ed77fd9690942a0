// SPDX-License-Identifier: GPL-2.0-only
/* Powers a PCF8832, sets it up, and keeps its RAM equal to the wanted picture. */

#include <linux/array_size.h>
#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include <drm/drm_rect.h>

#include "pcf8832.h"
#include "pcf8832-chip.h"

#define MIN_CLOCK_HZ	400000
#define MAX_CLOCK_HZ	800000

/* RES must be low for 500 ns. The data sheet gives no time for what follows. */
#define RESET_PULSE_US	1
#define SETTLE_US	1000

#define FIRST_RETRY_MS	20U
#define LAST_RETRY_MS	2000U

#define POWER_DOWN_TRIES	3

/* In the order in which they are switched on. */
static const char * const supply_names[PCF8832_SUPPLIES] = {
	"vdd1", "vdd2", "vdd3", "vcol", "vm",
};

/* The panel's registers in the order of writing: the limit on VH comes before VH. */
static const u8 panel_registers[] = {
	PCF8832_OSCILLATOR, PCF8832_IO, PCF8832_NLI, PCF8832_BLUE_LOW, PCF8832_BLUE_HIGH,
	PCF8832_FILTER, PCF8832_AA1S, PCF8832_AA1S + 1, PCF8832_AA1S + 2, PCF8832_AA1S + 3,
	PCF8832_FFQ, PCF8832_FRAME, PCF8832_ROW_DRIVER, PCF8832_SLOPES_AB, PCF8832_SLOPES_CD,
	PCF8832_VL, PCF8832_VPR, PCF8832_VPC,
};

static u8 *put_register(u8 *next, u8 reg, u8 value)
{
	*next++ = PCF8832_CONTROL_CO | reg;
	*next++ = value;

	return next;
}

static int write_register(struct pcf8832_chip *chip, u8 reg, u8 value)
{
	size_t len = put_register(chip->message, reg, value) - chip->message;

	return chip->bus->send(chip->bus, chip->message, len, len);
}

/* Moves one axis of the window, in the order that keeps its start below its end. */
static u8 *put_range(u8 *next, u8 start_reg, u8 start, u8 end, u8 old_end)
{
	if (start < old_end)
		return put_register(put_register(next, start_reg, start), start_reg + 1, end);

	return put_register(put_register(next, start_reg + 1, end), start_reg, start);
}

static int send_window(struct pcf8832_plan *plan, const struct drm_rect *window)
{
	struct pcf8832_chip *chip = container_of(plan, struct pcf8832_chip, plan);
	int width = drm_rect_width(window);
	u8 *next = chip->message;

	next = put_range(next, PCF8832_XS, window->x1, window->x2 - 1, chip->xe);
	next = put_range(next, PCF8832_YS, window->y1, window->y2 - 1, chip->ye);
	*next++ = chip->bus->separate_dc ? 0 : PCF8832_CONTROL_DC;

	chip->xe = window->x2 - 1;
	chip->ye = window->y2 - 1;

	for (int y = window->y1; y < window->y2; y++, next += width) {
		int offset = y * PCF8832_COLUMNS + window->x1;

		memcpy(next, plan->wanted + offset, width);
		memcpy(plan->held + offset, next, width);
	}

	return chip->bus->send(chip->bus, chip->message, PCF8832_WINDOW_HEADER,
			       next - chip->message);
}

static void disable_supplies(struct pcf8832_chip *chip, int count)
{
	while (count--)
		if (chip->supplies[count])
			regulator_disable(chip->supplies[count]);
}

static int power_on(struct pcf8832_chip *chip)
{
	int i, ret;

	if (chip->powered)
		return 0;

	for (i = 0; i < PCF8832_SUPPLIES; i++) {
		ret = chip->supplies[i] ? regulator_enable(chip->supplies[i]) : 0;
		if (ret)
			goto undo;
	}

	ret = clk_prepare_enable(chip->clock);
	if (ret)
		goto undo;

	chip->powered = true;
	fsleep(SETTLE_US);

	return 0;

undo:
	disable_supplies(chip, i);
	return ret;
}

/* RES stays low from here on, since it must be low when the supplies come back. */
static void power_off(struct pcf8832_chip *chip)
{
	if (!chip->powered)
		return;

	gpiod_set_value_cansleep(chip->reset, 1);
	clk_disable_unprepare(chip->clock);
	disable_supplies(chip, PCF8832_SUPPLIES);
	chip->powered = false;
}

/* From any state to power-down mode, with the initial sequence of Table 5 done. */
static int reset(struct pcf8832_chip *chip)
{
	int ret;

	if (chip->reset) {
		gpiod_set_value_cansleep(chip->reset, 1);
		fsleep(RESET_PULSE_US);
		gpiod_set_value_cansleep(chip->reset, 0);
	} else {
		ret = write_register(chip, PCF8832_RESET, PCF8832_RESET);
		if (ret)
			return ret;
	}
	fsleep(SETTLE_US);

	chip->xe = PCF8832_XE_RESET;
	chip->ye = PCF8832_YE_RESET;

	return write_register(chip, PCF8832_OSCILLATOR, PCF8832_OSC_INIT | PCF8832_ER) ?:
	       write_register(chip, PCF8832_INIT, 0);
}

static int start(struct pcf8832_chip *chip)
{
	const u8 *regs = chip->config.regs;
	int ret;

	ret = power_on(chip) ?: reset(chip);
	if (ret)
		return ret;

	for (int i = 0; i < ARRAY_SIZE(panel_registers); i++) {
		ret = write_register(chip, panel_registers[i], regs[panel_registers[i]]);
		if (ret)
			return ret;
	}

	/* The voltages suit partial mode if it is used. DIM without DON lights every pixel. */
	ret = write_register(chip, PCF8832_DISPLAY, regs[PCF8832_DISPLAY] & PCF8832_PM) ?:
	      write_register(chip, PCF8832_POWER, 0);
	if (ret)
		return ret;

	/* A reset leaves noise in the RAM. The voltages rise while it is painted over. */
	for (int i = 0; i < PCF8832_PIXELS; i++)
		chip->plan.held[i] = ~chip->plan.wanted[i];

	return pcf8832_send_changes(&chip->plan) ?:
	       write_register(chip, PCF8832_DISPLAY, regs[PCF8832_DISPLAY] | PCF8832_DON);
}

/* KMS cannot report an error once a commit is under way, so the driver must put it right. */
static void retry_later(struct pcf8832_chip *chip, int error)
{
	if (chip->state != PCF8832_FAILED) {
		dev_err_ratelimited(chip->bus->dev, "cannot update the panel (%pe), will retry\n",
				    ERR_PTR(error));
		chip->state = PCF8832_FAILED;
		chip->retry_ms = FIRST_RETRY_MS;
	}

	queue_delayed_work(system_long_wq, &chip->retry, msecs_to_jiffies(chip->retry_ms));
	chip->retry_ms = min(2 * chip->retry_ms, LAST_RETRY_MS);
}

static void start_or_retry(struct pcf8832_chip *chip)
{
	int ret = start(chip);

	if (ret) {
		retry_later(chip, ret);
		return;
	}

	chip->state = PCF8832_SHOWING;
	backlight_enable(chip->backlight);
}

static void retry(struct work_struct *work)
{
	struct pcf8832_chip *chip = container_of(work, struct pcf8832_chip, retry.work);

	guard(mutex)(&chip->lock);

	if (chip->state == PCF8832_FAILED)
		start_or_retry(chip);
}

void pcf8832_chip_enable(struct pcf8832_chip *chip)
{
	guard(mutex)(&chip->lock);

	start_or_retry(chip);
}

/* This cannot be left for later, as the bus may be about to sleep or to go away. */
static int power_down(struct pcf8832_chip *chip)
{
	int tries = POWER_DOWN_TRIES;
	int ret;

	do {
		ret = write_register(chip, PCF8832_DISPLAY, 0) ?:
		      write_register(chip, PCF8832_POWER, PCF8832_PD);
	} while (ret && --tries);

	return ret;
}

void pcf8832_chip_disable(struct pcf8832_chip *chip)
{
	scoped_guard(mutex, &chip->lock) {
		int ret;

		if (chip->state == PCF8832_DISABLED)
			return;

		chip->state = PCF8832_DISABLED;
		backlight_disable(chip->backlight);

		ret = chip->powered ? power_down(chip) : 0;
		if (ret)
			dev_err_ratelimited(chip->bus->dev, "cannot power the panel down (%pe)\n",
					    ERR_PTR(ret));
		power_off(chip);
	}

	cancel_delayed_work_sync(&chip->retry);
}

/* Puts @count RGB332 pixels into the wanted picture, from (@x, @y) to the right. */
void pcf8832_chip_draw(struct pcf8832_chip *chip, int x, int y, const u8 *pixels, int count)
{
	const struct pcf8832_config *config = &chip->config;
	int offset = config->origin + x * config->x_step + y * config->y_step;

	guard(mutex)(&chip->lock);

	for (int i = 0; i < count; i++, offset += config->x_step)
		chip->plan.wanted[offset] = pixels[i];
}

/* Sends what was drawn. A chip that is not showing gets all of it when it starts. */
void pcf8832_chip_flush(struct pcf8832_chip *chip)
{
	int ret;

	guard(mutex)(&chip->lock);

	if (chip->state != PCF8832_SHOWING)
		return;

	ret = pcf8832_send_changes(&chip->plan);
	if (ret)
		retry_later(chip, ret);
}

static int get_resources(struct pcf8832_chip *chip, struct device *dev)
{
	unsigned long rate;

	for (int i = 0; i < PCF8832_SUPPLIES; i++) {
		struct regulator *supply = devm_regulator_get_optional(dev, supply_names[i]);

		if (!IS_ERR(supply))
			chip->supplies[i] = supply;
		else if (PTR_ERR(supply) != -ENODEV)
			return dev_err_probe(dev, PTR_ERR(supply), "cannot get %s-supply\n",
					     supply_names[i]);
	}

	chip->clock = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(chip->clock))
		return dev_err_probe(dev, PTR_ERR(chip->clock), "cannot get the clock\n");

	rate = clk_get_rate(chip->clock);
	if (chip->clock && (rate < MIN_CLOCK_HZ || rate > MAX_CLOCK_HZ))
		return dev_err_probe(dev, -EINVAL, "clocks: %lu Hz is outside %u to %u\n",
				     rate, MIN_CLOCK_HZ, MAX_CLOCK_HZ);

	chip->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(chip->backlight))
		return dev_err_probe(dev, PTR_ERR(chip->backlight), "cannot get the backlight\n");

	chip->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(chip->reset))
		return dev_err_probe(dev, PTR_ERR(chip->reset), "cannot get reset-gpios\n");

	return 0;
}

static int get_buffers(struct pcf8832_chip *chip, struct device *dev)
{
	size_t max_len = min_t(size_t, chip->bus->max_len, PCF8832_MAX_MESSAGE);

	if (max_len < PCF8832_WINDOW_HEADER + PCF8832_MIN_PIXELS)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the bus takes %zu bytes a message, and %d are needed\n",
				     max_len, PCF8832_WINDOW_HEADER + PCF8832_MIN_PIXELS);

	chip->plan.max_pixels = max_len - PCF8832_WINDOW_HEADER;
	chip->plan.send = send_window;
	chip->plan.wanted = devm_kzalloc(dev, PCF8832_PIXELS, GFP_KERNEL);
	chip->plan.held = devm_kzalloc(dev, PCF8832_PIXELS, GFP_KERNEL);
	chip->message = devm_kmalloc(dev, max_len, GFP_KERNEL);

	return chip->plan.wanted && chip->plan.held && chip->message ? 0 : -ENOMEM;
}

/* Leaves the chip disabled, whatever an earlier boot did to it. */
int pcf8832_chip_init(struct pcf8832_chip *chip, struct pcf8832_bus *bus)
{
	struct device *dev = bus->dev;
	int ret;

	chip->bus = bus;
	mutex_init(&chip->lock);
	INIT_DELAYED_WORK(&chip->retry, retry);

	ret = pcf8832_read_config(dev, &chip->config) ?: get_resources(chip, dev) ?:
	      get_buffers(chip, dev);
	if (ret)
		return ret;

	backlight_disable(chip->backlight);

	ret = power_on(chip);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch on the supplies and the clock\n");

	ret = reset(chip);
	power_off(chip);
	if (ret)
		return dev_err_probe(dev, ret, "the chip does not answer\n");

	return 0;
}
