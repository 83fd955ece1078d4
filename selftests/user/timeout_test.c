// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's timeout and flash, and the ioctls that stand in for sysfs. */

#include "lib/test.h"

#define TIMEOUT	"backlight_timeout_ms"
#define DAY_MS	86400000

RIG_FIXTURE(timeout);

static int level_after(struct rig *rig, int64_t ms)
{
	pass_time(ms * MS);
	return rig_look(rig)->pwm_percent[1];
}

static struct rig *dark_display(void)
{
	struct rig *rig = rig_up("dimmed", "");

	rig_set(rig, "repair_interval_ms", "0");
	rig_set(rig, "backlight", "40");
	rig_set(rig, "backlight", "off");
	return rig;
}

TEST_F(timeout, starts_again_at_each_call)
{
	struct rig *rig = dark_display();

	rig_set(rig, TIMEOUT, "30000");
	EXPECT_EQ(40, level_after(rig, 20000));
	EXPECT_STREQ("40", rig_get(rig, "backlight"));
	EXPECT_EQ(99, strtol(rig_get(rig, TIMEOUT), NULL, 10) / 100);
	rig_set(rig, TIMEOUT, "30000");
	EXPECT_EQ(40, level_after(rig, 29900));
	EXPECT_EQ(0, level_after(rig, 200));
	EXPECT_STREQ("0", rig_get(rig, "backlight"));
	EXPECT_STREQ("0", rig_get(rig, TIMEOUT));
}

TEST_F(timeout, switches_off_a_backlight_that_was_on)
{
	struct rig *rig = rig_up("dimmed", "");

	rig_set(rig, "repair_interval_ms", "0");
	rig_set(rig, TIMEOUT, format("%d", DAY_MS));
	EXPECT_EQ(EINVAL, file_try_put(rig_attribute(rig, TIMEOUT), format("%d", DAY_MS + 1)));
	EXPECT_EQ(100, level_after(rig, DAY_MS - 100));
	EXPECT_EQ(0, level_after(rig, 200));
}

TEST_F(timeout, any_setting_of_the_backlight_ends_it_or_a_flash)
{
	static const struct {
		const char *path, *text;
		int level;
	} settings[] = {
		{ "/sys/class/textlcd/lcd0/backlight", "off", 0 },
		{ "/sys/class/textlcd/lcd0/backlight", "on", 40 },
		{ "/sys/class/textlcd/lcd0/backlight", "70", 70 },
		{ "/sys/class/textlcd/lcd0/" TIMEOUT, "0", 40 },
		{ "/sys/class/leds/lcd0::backlight/brightness", "0", 0 },
		{ "/dev/lcd0", ESC "[L-", 0 },
		{ "/dev/lcd0", ESC "[L*" ESC "[L-", 0 },
		{ "/dev/lcd0", ESC "[L+", 40 },
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(settings); i++) {
		struct rig *rig = dark_display();

		if (i % 2)
			put(rig->fd, ESC "[L*");
		else
			rig_set(rig, TIMEOUT, "4000");
		EXPECT_EQ(40, level_after(rig, 1000));
		file_put(settings[i / 2].path, settings[i / 2].text);
		EXPECT_EQ(settings[i / 2].level, level_after(rig, 100));
		EXPECT_EQ(settings[i / 2].level, level_after(rig, 5000));
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(timeout, flash_neither_shortens_it_nor_darkens_a_lit_display)
{
	struct rig *rig = dark_display();

	rig_set(rig, TIMEOUT, "10000");
	put(rig->fd, ESC "[L*");
	EXPECT_EQ(40, level_after(rig, 9000));
	EXPECT_EQ(0, level_after(rig, 2000));
	put(rig->fd, ESC "[L+" ESC "[L*");
	EXPECT_STREQ("0", rig_get(rig, TIMEOUT));
	EXPECT_EQ(40, level_after(rig, 5000));
}

TEST_F(timeout, flash_runs_its_course_on_dev_lcd)
{
	struct rig *rig = rig_up("dimmed", "");

	file_put("/dev/lcd", ESC "[L*");
	file_put("/dev/lcd", ESC "[L-");
	EXPECT_EQ(100, level_after(rig, 3900));
	EXPECT_EQ(0, level_after(rig, 200));
}

TEST_F(timeout, dev_lcd_ends_it_at_once)
{
	struct rig *rig = dark_display();

	rig_set(rig, TIMEOUT, "60000");
	file_put("/dev/lcd", ESC "[L-");
	EXPECT_EQ(0, level_after(rig, 100));
}

TEST_F(timeout, new_colour_does_not_end_it)
{
	struct rig *rig = rig_up("plate", "");

	rig_set(rig, TIMEOUT, "1000");
	rig_set(rig, "color", "green");
	file_put("/sys/class/leds/lcd0::backlight/multi_intensity", "100 0 0");
	EXPECT_EQ(1 << LCDSIM_LED, rig_settle(rig)->pins & LCDSIM_LIGHT_PINS);
	pass_time(1100 * MS);
	EXPECT_FALSE(rig_lit(rig));
}

TEST_F(timeout, suspend_ends_it)
{
	struct rig *rig = dark_display();

	rig_set(rig, TIMEOUT, "60000");
	suspend_for(0);
	EXPECT_EQ(0, level_after(rig, 1000));
}

TEST_F(timeout, on_brings_back_the_colour_before_black)
{
	static const char *const settings[][2] = {
		{ "/sys/class/textlcd/lcd0/backlight", "on" },
		{ "/sys/class/textlcd/lcd0/" TIMEOUT, "1000" },
		{ "/dev/lcd0", ESC "[L+" },
	};
	struct rig *rig = rig_up("plate", "");

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		rig_set(rig, "color", "red");
		rig_set(rig, "color", "black");
		EXPECT_EQ(0, rig_settle(rig)->pins & LCDSIM_LIGHT_PINS);
		file_put(settings[i][0], settings[i][1]);
		EXPECT_EQ(1 << LCDSIM_LED, rig_settle(rig)->pins & LCDSIM_LIGHT_PINS);
		EXPECT_STREQ("#ff0000", rig_get(rig, "color"));
	}
}

RIG_FIXTURE(control);

/* Gives 0 or an errno. */
static int set(int fd, uint32_t id, uint32_t value)
{
	return errno_of(ioctl(fd, TEXTLCD_SET_CONTROL, &(struct textlcd_control){ id, value }));
}

/* Gives the value, or a negative errno. */
static int get(int fd, uint32_t id)
{
	struct textlcd_control control = { id };

	return ioctl(fd, TEXTLCD_GET_CONTROL, &control) ? -errno : (int)control.value;
}

TEST(request_numbers_never_change)
{
	EXPECT_EQ(0xc010a80c, TEXTLCD_GET_CONTROL);
	EXPECT_EQ(0x4010a80d, TEXTLCD_SET_CONTROL);
}

TEST_F(control, is_the_file_of_that_name)
{
	struct rig *rig = rig_up("dimmed", "");

	EXPECT_EQ(0, set(rig->fd, TEXTLCD_CONTROL_BACKLIGHT, 35));
	EXPECT_EQ(0, set(rig->fd, TEXTLCD_CONTROL_CONTRAST, 90));
	EXPECT_EQ(35, rig_settle(rig)->pwm_percent[1]);
	EXPECT_EQ(10, rig->state.pwm_percent[0]);
	rig_set(rig, "contrast", "20");
	EXPECT_EQ(20, get(rig->fd, TEXTLCD_CONTROL_CONTRAST));
	EXPECT_EQ(0, set(rig->fd, TEXTLCD_CONTROL_BACKLIGHT_TIMEOUT_MS, 1000));
	EXPECT_EQ(0, level_after(rig, 1100));
	EXPECT_EQ(0, rig_finish());

	rig = rig_up("plate", "");
	EXPECT_EQ(0, set(rig->fd, TEXTLCD_CONTROL_COLOR, 0x0000ff));
	EXPECT_EQ(EINVAL, set(rig->fd, TEXTLCD_CONTROL_COLOR, 0x1000000));
	EXPECT_EQ(0x0000ff, get(rig->fd, TEXTLCD_CONTROL_COLOR));
	EXPECT_EQ(1 << LCDSIM_BLUE, rig_settle(rig)->pins & LCDSIM_LIGHT_PINS);
}

TEST_F(control, does_not_come_between_the_lines_of_a_page)
{
	struct rig *rig = rig_up("dimmed", "");

	EXPECT_STREQ("", shell("{ echo 'a line that is long enough'; lcdctl backlight 50;"
			       "lcdctl backlight on; echo two; } >/dev/lcd0"));
	EXPECT_STREQ("a line that is l\ntwo", rig_shown(rig));
}

TEST_F(control, refused_call_changes_nothing)
{
	struct textlcd_control reserved = { TEXTLCD_CONTROL_BACKLIGHT, 5, { 0, 1 } };
	struct rig *rig = rig_up("dimmed", "");
	int reader = must_open(rig->path, O_RDONLY);

	EXPECT_EQ(EINVAL, set(rig->fd, TEXTLCD_CONTROL_BACKLIGHT, 101));
	EXPECT_EQ(EINVAL, set(rig->fd, TEXTLCD_CONTROL_BACKLIGHT_TIMEOUT_MS, DAY_MS + 1));
	EXPECT_EQ(EINVAL, set(rig->fd, 4, 0));
	EXPECT_EQ(-EINVAL, get(rig->fd, UINT32_MAX));
	EXPECT_EQ(EINVAL, errno_of(ioctl(rig->fd, TEXTLCD_SET_CONTROL, &reserved)));
	EXPECT_EQ(EOPNOTSUPP, set(rig->fd, TEXTLCD_CONTROL_COLOR, 0));
	EXPECT_EQ(EBADF, set(reader, TEXTLCD_CONTROL_BACKLIGHT, 5));
	EXPECT_EQ(100, get(reader, TEXTLCD_CONTROL_BACKLIGHT));
	close(reader);
}

TEST_HARNESS_MAIN
