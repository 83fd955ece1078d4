/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _LCDCTL_H
#define _LCDCTL_H

#include <iconv.h>
#include <stdint.h>

#include "system.h"
#include "text/unicode.h"
#include "text/escape.h"
#include "uapi/textlcd.h"

/* The most bytes of a text, and cells of a followed line: far more than a display can show. */
#define INPUT_MAX	65536

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* An option of setup that gives a setting, such as --size 20x4. */
struct named_value {
	const char *name, *value;
};

/* The command line. Numbers that were not given are UNSET. */
struct request {
	const char *device;
	const char *file;
	const char *encoding;
	const char *interval;
	int row, column, width, height, interval_ms, duration_ms, count;
	enum alignment alignment;
	const char *bus, *on;
	struct named_value *options;
	size_t option_count;
	bool json, report, watch, yes, print, list, forget, words, follow, full;
	int argc;
	char **argv;
};

/* @bus and @address are UNSET unless the display is on I2C. */
struct lcd {
	const char *path;
	int bus, address;
	int fd;
	struct textlcd_info info;
};

/**
 * struct text - decoded text, split into the cells that it takes on a display
 * @cells: a code point for each cell, with a newline between lines
 * @length: how many there are
 * @capacity: how many are allocated
 * @cluster: the last cell, which a combining character may join
 * @escape: if not NULL, the parser with which escape sequences are dropped whole
 * @after_return: the last character was a CR, so an LF ends no further line
 */
struct text {
	uint32_t *cells;
	size_t length, capacity;
	struct textlcd_cluster cluster;
	struct textlcd_escape *escape;
	bool after_return;
};

/* Escapes and text that reach the display as one write. */
struct update {
	char bytes[4096];
	size_t length;
};

/* Functions that fail say why and exit. */

/* main.c */
int parse_number(const char *what, const char *text, int min, int max);

/* device.c */
const char *lcd_path(const char *device);
_Noreturn void lcd_explain_permission(const char *path);
_Noreturn void lcd_explain_old_driver(const char *what);
void lcd_open(struct lcd *lcd, const char *device, bool writable);
bool lcd_try_writable(struct lcd *lcd);
void lcd_ioctl(const struct lcd *lcd, const char *action, unsigned long request, void *argument);
void lcd_begin_notice(const struct lcd *lcd, const char *what, const char *action);
bool lcd_can_access(const struct lcd *lcd, const char *attribute, int mode);
const char *lcd_get(const struct lcd *lcd, const char *attribute);
bool lcd_try_set(const struct lcd *lcd, const char *attribute, const char *value);
void lcd_set(const struct lcd *lcd, const char *attribute, const char *value);
const char *lcd_name(const struct lcd *lcd);
const char *lcd_rom(const struct lcd *lcd);
bool lcd_backlight_fails(const struct lcd *lcd);
void lcd_read(const struct lcd *lcd, struct text *text);
void lcd_send(const struct lcd *lcd, const char *escape);
void lcd_sync(const struct lcd *lcd);
void lcd_position(const struct lcd *lcd, const struct request *request, int *row, int *column);
void update_move(struct update *update, int row, int column);
void update_put(struct update *update, uint32_t c);
void update_send(struct update *update, const struct lcd *lcd);

/* control.c; an id is one of TEXTLCD_CONTROL_*. */
const char *control_get(const struct lcd *lcd, uint32_t id);
void control_set(struct lcd *lcd, uint32_t id, uint32_t value);
void control_backlight_on(struct lcd *lcd);

/* settings.c */
const char *cursor_style(const struct lcd *lcd);

/* shortage.c */
unsigned int sure_glyphs(const struct lcd *lcd);
void warn_of_shortage(const struct lcd *lcd, const struct text *drawing);

/* text.c */
void text_add(struct text *text, uint32_t c);
void text_add_bytes(struct text *text, const char *bytes, size_t count);
void text_print_boxed(const struct text *text, int columns);
void sleep_ms(int ms);

/* input.c */
iconv_t input_converter(const char *encoding);
FILE *input_open(const char *path);
_Noreturn void input_fail(const char *path);
bool text_add_detected(struct text *text, const char *bytes, size_t count);
void text_from_request(struct text *text, const struct request *request);

/* node.c */
const char *node_folder(const char *display);
const char *node_value(const char *folder, const char *property);

/* report.c */
void report(const char *device, const char *prefix);

/* test.c */
const struct controller *lcd_controller(const struct lcd *lcd);

/* full/full.c */
void test_fully(struct lcd *lcd, const struct request *request);

/* area.c */
int indent_for(enum alignment alignment, int length, int width);

void command_attach(struct lcd *unused, const struct request *request);
void command_backlight(struct lcd *lcd, const struct request *request);
void command_bar(struct lcd *lcd, const struct request *request);
void command_big(struct lcd *lcd, const struct request *request);
void command_clear(struct lcd *lcd, const struct request *request);
void command_color(struct lcd *lcd, const struct request *request);
void command_contrast(struct lcd *lcd, const struct request *request);
void command_cursor(struct lcd *lcd, const struct request *request);
void command_detach(struct lcd *unused, const struct request *request);
void command_glyph(struct lcd *lcd, const struct request *request);
void command_info(struct lcd *lcd, const struct request *request);
void command_notify(struct lcd *lcd, const struct request *request);
void command_print(struct lcd *lcd, const struct request *request);
void command_reset(struct lcd *lcd, const struct request *request);
void command_run(struct lcd *lcd, const struct request *request);
void command_save(struct lcd *lcd, const struct request *request);
void command_scroll(struct lcd *lcd, const struct request *request);
void command_setup(struct lcd *unused, const struct request *request);
void command_show(struct lcd *lcd, const struct request *request);
void command_test(struct lcd *lcd, const struct request *request);

#endif /* _LCDCTL_H */
