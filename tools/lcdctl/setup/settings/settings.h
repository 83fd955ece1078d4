/* SPDX-License-Identifier: GPL-2.0-only */
/* The settings of a display, and what they mean. The tables are made from products/. */
#ifndef _LCDCTL_SETTINGS_H
#define _LCDCTL_SETTINGS_H

#include "../../system.h"
#include "keys.h"

#define GPIO_MAX	65534
#define LIST_MAX	8

#define for_each_key(key)	for (enum key key = 0; key < KEYS; key++)

enum type {
	TYPE_NUMBER, TYPE_VOLTS, TYPE_GPIOS, TYPE_CHANNELS, TYPE_CHOICE, TYPE_FLAG, TYPE_ADDRESS,
	TYPE_SIZE, TYPE_COLOR, TYPE_PINS, TYPE_SPI_DEVICE, TYPE_NAME, TYPE_MESSAGE,
};

enum wiring { ON_I2C = 1, ON_GPIO = 2, ON_SPI = 4, ANY_WIRING = 7 };
enum part { PART_FILE, PART_BUS, PART_WIRING, PART_PANEL, PART_OWNER };

/*
 * An entry of settings.txt, which explains the fields. Lists end with NULL. @files are the names
 * in configfs, @names all names and aliases, and @parts the names of the items of a list.
 */
struct setting {
	const char *name;
	enum type type;
	enum wiring wirings;
	enum part part;
	int min, max, counts[2];
	bool is_property;
	enum wiring overlays;
	unsigned long long follows;
	const char *accepts, *sysfs, *otherwise;
	const char *const *choices, *const *files, *const *parameters[2];
	const char *const *names, *const *parts;
};

enum {
	HAS_TALL = 1, HAS_CONTRAST = 2, HAS_BOOSTER = 4, HAS_REGULATOR = 8, HAS_ANY_ROM = 16,
	HAS_PICKS_ROM = 32,
};

/* A row of controllers.txt. One that is @native speaks I2C or SPI itself. */
struct controller {
	const char *name;
	enum wiring wirings;
	bool native;
	int first_address, last_address, sizes[3][2];
	const char *oscillator_hz, *const *roms;
	unsigned int traits;
};

/* A row of products.txt. @rs and @reset are GPIOs of a Raspberry Pi, or NULL. */
struct product {
	const char *name, *title;
	enum wiring wiring;
	const char *rs, *reset, *values[KEYS];
};

enum { PORT_RS, PORT_RW, PORT_E, PORT_D4, PORT_LIGHT = PORT_D4 + 4, PORTS };

struct backpack {
	const char *name, *ports;
	bool light_low, mcp23008;
};

/* Two codes that tell the ROMs apart, and the text that shows them. See roms.txt. */
#define ROM_SAMPLE	"\xb1\xe4"
#define ROM_SAMPLE_TEXT	"\uf0b1\uf0e4"

/* @cells is what it shows for ROM_SAMPLE. */
struct rom {
	const char *name, *cells;
};

/* @text is the canonical spelling, or NULL for no value. A flag has the number 0 or 1. */
struct value {
	const char *text;
	int count, numbers[LIST_MAX];
};

/**
 * struct display - one display's settings
 * @name: of its file, and of its folder in configfs
 * @values: by key
 * @fault: why it cannot be attached, or NULL
 * @warning: a problem that does not stop it from being attached, or NULL
 * @pinned: its USB adapter must not be looked for in another port
 */
struct display {
	const char *name;
	struct value values[KEYS];
	const char *fault, *warning;
	bool pinned;
};

/* All but the first end with a row that has no name. */
extern const struct setting settings[KEYS];
extern const struct controller controllers[];
extern const struct product products[];
extern const struct backpack backpacks[];
extern const struct rom roms[];

/* names.c */
const char *without_vendor(const char *name);
enum key key_named(const char *name);
const char *key_suggestion(const char *name);
const struct controller *controller_named(const char *name);
const struct product *product_named(const char *name);
const char *product_row(const struct product *product);
const char *product_rows(void);
const char *rom_cells(const char *name);
const char *wiring_names(enum wiring wirings);

/* value.c */
struct value value_parse(enum key key, const char *text);
const char *value_numbers(const struct value *value);

/* display.c */
void set_value(struct display *display, enum key key, const char *text);
void set_size(struct display *display, const char *size);
enum wiring display_wiring(const struct display *display);
const struct controller *display_controller(const struct display *display);
const struct backpack *display_backpack(const struct display *display);
bool display_on_backpack(const struct display *display);
bool display_on_mcp23008(const struct display *display);
bool display_light_low(const struct display *display);
bool display_gpio_low(const struct display *display, enum key key);
bool display_has_light_chip(const struct display *display);
int display_gpios(const struct display *display, int *gpios);
struct display display_for_driver(const struct display *display);
void display_override(struct display *display, const struct display *given);
void display_apply_product(struct display *display);
void display_replace_panel(struct display *display, const struct display *given);
bool display_equals(const struct display *a, const struct display *b);

/* check.c */
enum wiring check_wirings(const struct display *display, enum key key);
const char *check_key(const struct display *display, enum key key);
const char *check_display(const struct display *display, enum key *key);

static inline const char *text_of(const struct display *display, enum key key)
{
	return display->values[key].text;
}

static inline int number_of(const struct display *display, enum key key)
{
	return text_of(display, key) ? display->values[key].numbers[0] : UNSET;
}

static inline bool flag_of(const struct display *display, enum key key)
{
	return number_of(display, key) == 1;
}

#endif /* _LCDCTL_SETTINGS_H */
