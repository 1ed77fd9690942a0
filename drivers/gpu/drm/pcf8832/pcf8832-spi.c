// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8832 on 3-line SPI, 4-line SPI and its 9-bit serial interface. */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <drm/drm_mode.h>

#include "pcf8832.h"

#define MAX_SPEED_HZ	6250000U
#define SCE_HOLD_NS	120

/* Eight 9-bit words make a group of nine bytes. */
#define GROUP_WORDS	8
#define GROUP_BYTES	9
#define WORD_DC		BIT(8)

struct pcf8832_spi {
	struct pcf8832_bus bus;
	struct spi_device *spi;
	struct gpio_desc *dc;	/* 4-line only */
	u8 *packed;		/* 9-bit only */
};

static struct pcf8832_spi *to_pcf8832_spi(struct pcf8832_bus *bus)
{
	return container_of(bus, struct pcf8832_spi, bus);
}

static struct spi_transfer transfer_of(struct spi_device *spi, const u8 *bytes, size_t len)
{
	return (struct spi_transfer){
		.tx_buf = bytes,
		.len = len,
		.bits_per_word = 8,
		.speed_hz = min_not_zero(spi->max_speed_hz, MAX_SPEED_HZ),
		.delay = { .value = SCE_HOLD_NS, .unit = SPI_DELAY_UNIT_NSECS },
	};
}

static int send_3_line(struct pcf8832_bus *bus, const u8 *bytes, size_t commands, size_t len)
{
	struct spi_device *spi = to_pcf8832_spi(bus)->spi;
	struct spi_transfer transfer = transfer_of(spi, bytes, len);

	return spi_sync_transfer(spi, &transfer, 1);
}

static int send_with_dc(struct pcf8832_spi *port, bool dc, const u8 *bytes, size_t len,
			bool stay_selected)
{
	struct spi_transfer transfer = transfer_of(port->spi, bytes, len);
	struct spi_message message;

	transfer.cs_change = stay_selected;
	spi_message_init_with_transfers(&message, &transfer, 1);
	gpiod_set_value_cansleep(port->dc, dc);

	return spi_sync_locked(port->spi, &message);
}

/* SCE stays low from the control byte to the last pixel (Fig. 36), so keep others off the bus. */
static int send_4_line(struct pcf8832_bus *bus, const u8 *bytes, size_t commands, size_t len)
{
	struct pcf8832_spi *port = to_pcf8832_spi(bus);
	size_t pixels = len - commands;
	int ret;

	spi_bus_lock(port->spi->controller);
	ret = send_with_dc(port, false, bytes, commands, pixels);
	if (!ret && pixels)
		ret = send_with_dc(port, true, bytes + commands, pixels, false);
	spi_bus_unlock(port->spi->controller);

	return ret;
}

/* Words must be put in order, since each one starts the byte that the next one finishes. */
static void put_word(u8 *packed, size_t index, u16 word)
{
	unsigned int used = index % GROUP_WORDS;
	u8 *byte = packed + index + index / GROUP_WORDS;

	byte[0] = (used ? byte[0] : 0) | word >> (used + 1);
	byte[1] = word << (7 - used);
}

/*
 * Many controllers have no 9-bit words, so the words go out as a stream of
 * bytes. It must not end inside a word. NOP commands, two words each, fill the
 * last group; an odd word is filled by sending the first pixel again, to which
 * the chip's address has wrapped around.
 */
static int send_9_bit(struct pcf8832_bus *bus, const u8 *bytes, size_t commands, size_t len)
{
	struct pcf8832_spi *port = to_pcf8832_spi(bus);
	size_t padding = round_up(len, GROUP_WORDS) - len;
	size_t words = 0;

	for (size_t i = 0; i < padding / 2; i++) {
		put_word(port->packed, words++, PCF8832_CONTROL_CO | PCF8832_NOP);
		put_word(port->packed, words++, 0);
	}

	for (size_t i = 0; i < len; i++)
		put_word(port->packed, words++, bytes[i] | (i < commands ? 0 : WORD_DC));

	if (padding % 2)
		put_word(port->packed, words++, bytes[commands] | WORD_DC);

	return send_3_line(bus, port->packed, 0, words / GROUP_WORDS * GROUP_BYTES);
}

static int pcf8832_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct pcf8832_spi *port;
	struct pcf8832_bus *bus;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	port->spi = spi;
	port->dc = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(port->dc))
		return dev_err_probe(dev, PTR_ERR(port->dc), "cannot get dc-gpios\n");

	bus = &port->bus;
	bus->dev = dev;
	bus->send = port->dc ? send_4_line : send_3_line;
	bus->max_len = spi_max_transfer_size(spi);
	bus->separate_dc = port->dc;
	bus->connector_type = DRM_MODE_CONNECTOR_SPI;

	if (device_property_read_bool(dev, "nxp,9-bit-serial")) {
		size_t groups = DIV_ROUND_UP(PCF8832_MAX_MESSAGE, GROUP_WORDS);

		if (port->dc)
			return dev_err_probe(dev, -EINVAL,
					     "dc-gpios and nxp,9-bit-serial exclude each other\n");

		port->packed = devm_kmalloc_array(dev, groups, GROUP_BYTES, GFP_KERNEL);
		if (!port->packed)
			return -ENOMEM;

		bus->send = send_9_bit;
		bus->max_len = bus->max_len / GROUP_BYTES * GROUP_WORDS;
		bus->separate_dc = true;
	}

	return pcf8832_probe(bus);
}

static void pcf8832_spi_remove(struct spi_device *spi)
{
	pcf8832_remove(&spi->dev);
}

static void pcf8832_spi_shutdown(struct spi_device *spi)
{
	pcf8832_shutdown(&spi->dev);
}

static const struct of_device_id pcf8832_spi_of_match[] = {
	{ .compatible = "nxp,pcf8832" },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8832_spi_of_match);

static const struct spi_device_id pcf8832_spi_ids[] = {
	{ .name = "pcf8832" },
	{ }
};
MODULE_DEVICE_TABLE(spi, pcf8832_spi_ids);

static struct spi_driver pcf8832_spi_driver = {
	.driver = {
		.name = "pcf8832",
		.of_match_table = pcf8832_spi_of_match,
		.pm = pm_sleep_ptr(&pcf8832_pm_ops),
	},
	.id_table = pcf8832_spi_ids,
	.probe = pcf8832_spi_probe,
	.remove = pcf8832_spi_remove,
	.shutdown = pcf8832_spi_shutdown,
};
module_spi_driver(pcf8832_spi_driver);

MODULE_AUTHOR("The pcf853x project");
MODULE_DESCRIPTION("NXP PCF8832 colour STN LCD controller on SPI");
MODULE_LICENSE("GPL");
