// SPDX-License-Identifier: GPL-2.0
/* Keeping the glass in step with what users have written, through blinks and bus errors */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "pcf853x.h"

#define PCF853X_BLINK_MS	500
#define PCF853X_RETRY_MIN_MS	20U
#define PCF853X_RETRY_MAX_MS	2000U

void pcf853x_schedule(struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

void pcf853x_schedule_refresh(struct pcf853x *lcd)
{
	/* A retry is sooner, and comes back here when it works. */
	if (lcd->retry_ms)
		return;

	if (lcd->refresh_ms)
		pcf853x_schedule(&lcd->resend_work, lcd->refresh_ms);
	else
		cancel_delayed_work(&lcd->resend_work);
}

/* Draw what has been done to lcd->term. That takes the rows from their messages. */
void pcf853x_draw_term(struct pcf853x *lcd)
{
	for (unsigned int y = 0; y < lcd->num_rows; y++)
		if (pcf853x_line_draw(&lcd->term.lines[y], lcd->ram, lcd->settings.input_bank))
			lcd->rows[y].shows_message = false;
}

static bool pcf853x_anything_blinks(const struct pcf853x *lcd)
{
	for (unsigned int y = 0; y < lcd->num_rows; y++)
		if (!bitmap_empty(lcd->rows[y].blinking, lcd->rows[y].width))
			return true;

	return lcd->term.blink;
}

static void pcf853x_hide_blinking(struct pcf853x *lcd, const struct pcf853x_row *row)
{
	unsigned int x;

	for_each_set_bit(x, row->blinking, row->width)
		for (int bank = 0; bank < pcf853x_num_banks(lcd->settings.backplanes); bank++)
			pcf853x_draw_digit(lcd->frame, bank, &row->digits[x], 0);
}

static void pcf853x_compose_frame(struct pcf853x *lcd)
{
	if (!lcd->settings.enabled || !pcf853x_anything_blinks(lcd)) {
		cancel_delayed_work(&lcd->blink_work);
		lcd->blink_phase = false;
	} else if (!delayed_work_pending(&lcd->blink_work)) {
		pcf853x_schedule(&lcd->blink_work, PCF853X_BLINK_MS);
	}

	memcpy(lcd->frame, lcd->ram, pcf853x_columns(&lcd->cascade));

	for (unsigned int y = 0; lcd->blink_phase && y < lcd->num_rows; y++)
		pcf853x_hide_blinking(lcd, &lcd->rows[y]);

	pcf853x_term_draw_cursor(&lcd->term, lcd->frame, lcd->settings.input_bank,
				 lcd->blink_phase);
}

/**
 * pcf853x_update() - put lcd->ram and lcd->settings on the glass
 * @lcd: the display, locked
 *
 * Return: 0 when the chips have them, or will on resume. After an error from
 * the bus the change stands, and is retried until it gets through.
 */
int pcf853x_update(struct pcf853x *lcd)
{
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (lcd->life != PCF853X_RUNNING)
		return lcd->life == PCF853X_GONE ? -ENODEV : 0;

	pcf853x_compose_frame(lcd);

	ret = pcf853x_power_on(lcd) ?: pcf853x_bus_sync(&lcd->bus, &lcd->settings, lcd->frame);
	if (ret) {
		if (!lcd->retry_ms)
			dev_err_ratelimited(lcd->dev, "update failed, retrying: %pe\n",
					    ERR_PTR(ret));

		lcd->retry_ms = clamp(2 * lcd->retry_ms, PCF853X_RETRY_MIN_MS,
				      PCF853X_RETRY_MAX_MS);
		pcf853x_schedule(&lcd->resend_work, lcd->retry_ms);
	} else if (lcd->retry_ms) {
		lcd->retry_ms = 0;
		pcf853x_schedule_refresh(lcd);
	}

	return ret;
}

/* For timers and triggers: no one waits for the result, so they keep to the back-off. */
void pcf853x_update_unattended(struct pcf853x *lcd)
{
	if (!lcd->retry_ms)
		pcf853x_update(lcd);
}

static void pcf853x_blink(struct work_struct *work)
{
	struct pcf853x *lcd = container_of(work, struct pcf853x, blink_work.work);

	guard(mutex)(&lcd->lock);

	lcd->blink_phase = !lcd->blink_phase;
	pcf853x_update_unattended(lcd);
}

static void pcf853x_resend(struct work_struct *work)
{
	struct pcf853x *lcd = container_of(work, struct pcf853x, resend_work.work);

	guard(mutex)(&lcd->lock);

	/* A writer may have ended the outage while this waited for the lock. */
	if (lcd->life != PCF853X_RUNNING || (!lcd->retry_ms && !lcd->refresh_ms))
		return;

	pcf853x_bus_doubt(&lcd->bus, PCF853X_MAYBE_RESET);
	pcf853x_update(lcd);
	pcf853x_schedule_refresh(lcd);
}

static int pcf853x_init_lines(struct pcf853x *lcd, unsigned int bank)
{
	struct pcf853x_line *lines;

	lines = devm_kcalloc(lcd->dev, lcd->num_rows, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;

	for (unsigned int y = 0; y < lcd->num_rows; y++) {
		struct pcf853x_row *row = &lcd->rows[y];

		lines[y].font = &row->font;
		lines[y].digits = row->digits;
		lines[y].width = row->width;
		lines[y].cells = devm_kcalloc(lcd->dev, row->width, sizeof(*lines[y].cells),
					      GFP_KERNEL);
		if (!lines[y].cells)
			return -ENOMEM;

		for (unsigned int x = 0; x < row->width; x++)
			lines[y].cells[x].ch = ' ';
	}

	lcd->lines[bank] = lines;

	return 0;
}

/* Allocate all that updates need, for a display that has been described. */
int pcf853x_update_init(struct pcf853x *lcd)
{
	int ret;

	INIT_DELAYED_WORK(&lcd->blink_work, pcf853x_blink);
	INIT_DELAYED_WORK(&lcd->resend_work, pcf853x_resend);

	lcd->ram = devm_kcalloc(lcd->dev, 2, pcf853x_columns(&lcd->cascade), GFP_KERNEL);
	if (!lcd->ram)
		return -ENOMEM;
	lcd->frame = lcd->ram + pcf853x_columns(&lcd->cascade);

	for (unsigned int y = 0; y < lcd->num_rows; y++) {
		struct pcf853x_row *row = &lcd->rows[y];

		pcf853x_font_init(&row->font);
		row->blinking = devm_bitmap_zalloc(lcd->dev, row->width, GFP_KERNEL);
		if (!row->blinking)
			return -ENOMEM;
	}

	for (unsigned int bank = 0; bank < pcf853x_num_banks(lcd->settings.backplanes); bank++) {
		ret = pcf853x_init_lines(lcd, bank);
		if (ret)
			return ret;
	}

	lcd->term.lines = lcd->lines[0];
	lcd->term.num_lines = lcd->num_rows;
	lcd->term.enabled = &lcd->settings.enabled;
	lcd->settings.enabled = true;
	lcd->fold_marks = !IS_ENABLED(CONFIG_PCF853X_KERNEL_CORES);

	return 0;
}
