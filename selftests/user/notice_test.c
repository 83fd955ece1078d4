// SPDX-License-Identifier: GPL-2.0-only
/* TEXTLCD_BEGIN_NOTICE: a screen that lasts as long as an open file. */

#include <err.h>

#include "lib/load.h"
#include "lib/test.h"

#define BACKLIGHT	1

WIRED_FIXTURE(notice);
WIRING(notice, 16x2, "dimmed", "");

static int show_notice(const struct rig *rig, int flags, const char *text)
{
	int fd = must_open(rig->path, O_RDWR | flags);

	if (ioctl(fd, TEXTLCD_BEGIN_NOTICE))
		err(1, "begin a notice");
	put(fd, text);
	return fd;
}

TEST_F(notice, gives_back_what_was_written_meanwhile)
{
	struct rig *rig = self->rig;
	int fd;

	rig_echo(rig, "12:00\nMonday");
	fd = show_notice(rig, 0, "Door open");
	EXPECT_STREQ("Door open", rig_shown(rig));
	put(rig->fd, ESC "[H12:01");
	rig_set(rig, "row1", "Tuesday");
	EXPECT_STREQ("Door open", rig_shown(rig));
	close(fd);
	EXPECT_STREQ("12:01\nTuesday", rig_shown(rig));
}

TEST_F(notice, nothing_changes_until_its_text_comes)
{
	struct rig *rig = self->rig;
	uint32_t writes;
	int fd;

	rig_echo(rig, "12:00");
	rig_set(rig, "repair_interval_ms", "0");
	writes = rig_settle(rig)->counters.data_writes;
	fd = show_notice(rig, O_TRUNC, "");
	EXPECT_STREQ("12:00", rig_shown(rig));
	close(fd);
	EXPECT_STREQ("12:00", rig_shown(rig));
	EXPECT_EQ(writes, rig->state.counters.data_writes);
}

TEST_F(notice, row_goes_on_scrolling_behind_it)
{
	struct rig *rig = self->rig;
	int fd;

	rig_set(rig, "row0", "0123456789abcdefghijklmnopqrstuvwxyz");
	fd = show_notice(rig, 0, "Hello");
	pass_time(1750 * MS);
	EXPECT_STREQ("Hello", rig_shown(rig));
	close(fd);
	EXPECT_STREQ("3456789abcdefghi", rig_shown(rig));
	pass_time(300 * MS);
	EXPECT_STREQ("456789abcdefghij", rig_shown(rig));
}

TEST_F(notice, has_its_own_glyphs_cursor_and_modes)
{
	struct rig *rig = self->rig;
	struct lcdsim_glass before;
	int fd;

	rig_echo(rig, "ab\1" ESC "[LG11f111f111f111f11;" ESC "[?25h" ESC "[LL");
	before = rig->state.glass;
	fd = show_notice(rig, 0, "Żółć\1" ESC "[LG10404040404040404;");
	EXPECT_EQ(-1, rig_settle(rig)->glass.cursor);
	EXPECT_EQ(4, rig->state.glass.cells[4].dots[0]);
	ASSERT_EQ(0, ioctl(fd, TEXTLCD_RESET));
	EXPECT_STREQ("", rig_shown(rig));
	close(fd);
	EXPECT_EQ(0, memcmp(before.cells, rig_settle(rig)->glass.cells, sizeof(before.cells)));
	EXPECT_EQ(before.cursor, rig->state.glass.cursor);
}

TEST_F(notice, lights_a_dark_and_hidden_display_only_while_it_lasts)
{
	struct rig *rig = self->rig;
	int fd;

	rig_set(rig, "backlight", "40");
	rig_set(rig, "backlight", "off");
	rig_set(rig, "display", "off");
	fd = show_notice(rig, 0, "Hello");
	EXPECT_STREQ("Hello", rig_shown(rig));
	EXPECT_EQ(40, rig->state.pwm_percent[BACKLIGHT]);
	close(fd);
	EXPECT_STREQ("", rig_shown(rig));
	EXPECT_EQ(0, rig->state.pwm_percent[BACKLIGHT]);
}

TEST_F(notice, newest_shows)
{
	struct rig *rig = self->rig;
	int first = show_notice(rig, 0, "first"), second = show_notice(rig, 0, "second");
	int third = show_notice(rig, 0, "third");

	EXPECT_STREQ("third", rig_shown(rig));
	close(second);
	put(first, "!");
	EXPECT_STREQ("third", rig_shown(rig));
	ASSERT_EQ(0, ioctl(first, TEXTLCD_BEGIN_NOTICE));
	EXPECT_STREQ("first!", rig_shown(rig));
	close(first);
	EXPECT_STREQ("third", rig_shown(rig));
	close(third);
	EXPECT_STREQ("lcd0 ready", rig_shown(rig));
}

TEST_F(notice, ends_when_its_program_is_killed)
{
	struct rig *rig = self->rig;
	pid_t child = fork_bound();

	if (!child) {
		show_notice(rig, 0, "Hello");
		pause();
	}
	pass_time(100 * MS);
	EXPECT_STREQ("Hello", rig_shown(rig));
	end_child(child);
	pass_time(100 * MS);
	EXPECT_STREQ("lcd0 ready", rig_text(rig));
}

TEST_F(notice, lasts_through_a_suspend_and_until_the_last_descriptor_closes)
{
	struct rig *rig = self->rig;
	int fd = show_notice(rig, 0, "Hello"), copy = dup(fd);

	close(fd);
	suspend_for(0);
	EXPECT_STREQ("Hello", rig_shown(rig));
	close(copy);
	EXPECT_STREQ("lcd0 ready", rig_shown(rig));
}

TEST_F(notice, is_a_page_whatever_others_write)
{
	struct rig *rig = self->rig;
	int fd = show_notice(rig, 0, "A line that is too long\n");
	char text[6] = {};

	put(rig->fd, "\fclock");
	put(fd, "second");
	EXPECT_STREQ("A line that is t\nsecond", rig_shown(rig));
	EXPECT_EQ(5, pread(fd, text, 5, 0));
	EXPECT_STREQ("A lin", text);
	EXPECT_EQ(5, pread(rig->fd, text, 5, 0));
	EXPECT_STREQ("clock", text);
	close(fd);
}

TEST_F(notice, needs_a_file_that_may_write)
{
	int fd = must_open(self->rig->path, O_RDONLY);

	EXPECT_EQ(0xa80b, TEXTLCD_BEGIN_NOTICE);
	EXPECT_EQ(EBADF, errno_of(ioctl(fd, TEXTLCD_BEGIN_NOTICE)));
	close(fd);
}

RIG_FIXTURE(retained);

TEST_F(retained, outlives_its_display)
{
	struct rig *rig = rig_up("soft-pwm-rgb", "");
	int fd = show_notice(rig, 0, "Hello");

	EXPECT_STREQ("Hello", rig_shown(rig));
	rig_unbind(rig);
	EXPECT_STREQ("lcd0 ready", rig_text(rig));
	EXPECT_EQ(ENODEV, errno_of(write(fd, "x", 1)));
	EXPECT_EQ(0, close(fd));
}

TEST_HARNESS_MAIN
