// SPDX-License-Identifier: GPL-2.0-only
/* row0 to row3, their scrolling, and poll(). */

#include <poll.h>

#include "lib/test.h"

#define LONG	"0123456789ABCDEFGHIJ"
#define START	"0123456789ABCDEF"

WIRED_FIXTURE(rows);
WIRING(rows, 16x2, "g16x2", "");
MODULES(rows);

static const char *set_row(struct rig *rig, const char *name, const char *text)
{
	rig_set(rig, name, text);
	return rig_shown(rig);
}

static const char *later(struct rig *rig, int ms)
{
	pass_time(ms * MS);
	return rig_text(rig);
}

static long wakeups_in_a_minute(struct rig *rig)
{
	long before;

	rig_set(rig, "repair_interval_ms", "0");
	/* Past the end of any clear. */
	pass_time(200 * MS);
	before = rig_worker_runs(rig);
	pass_time(60000 * MS);
	return rig_worker_runs(rig) - before;
}

TEST_F(rows, each_row_has_a_file_that_the_udev_rule_finds)
{
	EXPECT_STREQ("./row0 ./row1 ./scroll_step_ms",
		     shell("cd /sys/class/textlcd/lcd0; %s | grep -e row -e scroll | sort | xargs",
			   "find . -maxdepth 1 -type f -perm -u+w"));
	EXPECT_EQ(0, rig_finish());
	EXPECT_TRUE(file_exists(rig_attribute(rig_up("gpio4", ""), "row3")));
}

TEST_F(rows, write_touches_nothing_else)
{
	EXPECT_STREQ("\nfirst", set_row(self->rig, "row1", "first\n"));
	rig_echo(self->rig, "a" ESC "7b\nsecond\n");
	EXPECT_STREQ("CPU 42%\nsecond", set_row(self->rig, "row0", "CPU 42%\r\n"));
	put(self->rig->fd, "owed" ESC "8!");
	EXPECT_STREQ("s!cond\nowed", rig_shown(self->rig));
	EXPECT_STREQ("s!cond", set_row(self->rig, "row1", "\n"));
}

TEST_F(rows, text_is_plain)
{
	EXPECT_STREQ("ab c dé",
		     set_row(self->rig, "row0", "a" ESC "[2J\f\16b\tc\r\nde\u0301\b"));
	EXPECT_STREQ("ab c de\u0301", rig_get(self->rig, "row0"));
	EXPECT_STREQ("café", set_row(self->rig, "row0", "caf\xe9"));
	EXPECT_EQ(1, log_lines("Windows-1252"));
}

TEST_F(rows, escapes_are_dropped_and_custom_characters_show)
{
	EXPECT_STREQ("OK", set_row(self->rig, "row0", ESC "[32mOK" ESC "[0m" ESC "[Ld"));
	rig_set(self->rig, "row0", "I \1\7");
	EXPECT_STREQ("I \uf001\uf007", rig_get(self->rig, "row0"));
}

TEST_F(rows, line_may_come_in_several_writes)
{
	/* What to write, how long to wait before it, and what the row then shows. */
	static const struct { const char *text; int ms; const char *shown; } steps[] = {
		{ "Hello", 0, "Hello" }, { "\n", 0, "Hello" },
		{ "CPU ", 0, "CPU" }, { "42%\n", 1000, "CPU 42%" },
		{ "\n", 0, "" },
		{ "caf\xc3", 0, NULL }, { "\xa9", 15, "café" },
		{ "Vol 50", 25, "Vol 50" }, { "Vol 51", 25, "Vol 51" }, { "\r", 500, "Vol 51" },
		{ "\r99%", 0, " 99%" }, { "\r100%\n", 0, " 100%" },
		{ "OK\n", 0, "OK" }, { ESC "[0m", 0, "OK" },
	};
	int fd = must_open(rig_attribute(self->rig, "row0"), O_WRONLY | O_TRUNC);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		pass_time(steps[i].ms * MS);
		put(fd, steps[i].text);
		if (steps[i].shown)
			EXPECT_STREQ(steps[i].shown, rig_shown(self->rig));
	}
	rig_set(self->rig, "row0", "one");
	EXPECT_STREQ("two", set_row(self->rig, "row0", "two\n"));
}

TEST_F(rows, small_change_keeps_the_place)
{
	rig_set(self->rig, "row0", LONG " 9:59");
	EXPECT_STREQ("23456789ABCDEFGH", later(self->rig, 1400));
	EXPECT_STREQ("23456789ABCDEFGH", set_row(self->rig, "row0", LONG " 10:00"));
	EXPECT_STREQ("3456789ABCDEFGHI", later(self->rig, 300));
	EXPECT_STREQ("Quite another ti", set_row(self->rig, "row0", "Quite another title 10:00"));
}

TEST_F(rows, line_in_pieces_keeps_the_place_too)
{
	for (int second = 0; second < 3; second++) {
		shell("{ printf 0123; echo 456789ABCDEFGHIJ %d; } >%s", second,
		      rig_attribute(self->rig, "row0"));
		pass_time(450 * MS);
	}
	EXPECT_STREQ("23456789ABCDEFGH", later(self->rig, 100));
}

TEST_F(rows, line_that_outgrows_its_row_pauses_first)
{
	rig_set(self->rig, "row0", START);
	pass_time(5000 * MS);
	rig_set(self->rig, "row0", LONG);
	EXPECT_STREQ(START, later(self->rig, 900));
}

TEST_F(rows, line_after_one_that_grew_too_long_is_taken)
{
	int fd = must_open(rig_attribute(self->rig, "row0"), O_WRONLY);

	put(fd, format("%510d", 1));
	EXPECT_EQ(EMSGSIZE, errno_of(write(fd, "more\n", 5)));
	put(fd, "short\n");
	EXPECT_STREQ("short", rig_shown(self->rig));
}

TEST_F(rows, short_reads_fit_together)
{
	int fd = must_open(rig_attribute(self->rig, "row0"), O_RDONLY);
	char text[16] = {};

	rig_set(self->rig, "row0", "CPU 9%");
	ASSERT_EQ(4, read(fd, text, 4));
	rig_set(self->rig, "row0", "RAM 100%");
	ASSERT_EQ(3, read(fd, text + 4, 8));
	EXPECT_STREQ("CPU 9%\n", text);
}

TEST_F(rows, reading_gives_the_text_or_else_the_row)
{
	rig_echo(self->rig, " one\nvoilà");
	EXPECT_STREQ(" one", rig_get(self->rig, "row0"));
	EXPECT_STREQ("voilà", rig_get(self->rig, "row1"));
	rig_set(self->rig, "row1", LONG "\n");
	pass_time(2000 * MS);
	EXPECT_STREQ(LONG, rig_get(self->rig, "row1"));
}

TEST_F(rows, long_text_pauses_and_goes_round)
{
	EXPECT_STREQ(START, set_row(self->rig, "row0", LONG));
	EXPECT_STREQ(START, later(self->rig, 900));
	EXPECT_STREQ("123456789ABCDEFG", later(self->rig, 200));
	rig_set(self->rig, "row0", LONG "\n");
	EXPECT_STREQ("23456789ABCDEFGH", later(self->rig, 300));
	EXPECT_STREQ("CDEFGHIJ   01234", later(self->rig, 3000));
	EXPECT_STREQ(START, later(self->rig, 3300));
	EXPECT_STREQ(START, later(self->rig, 700));
}

TEST_F(rows, pace_can_be_set_and_zero_clips)
{
	rig_set(self->rig, "scroll_step_ms", "100");
	rig_set(self->rig, "row0", LONG);
	EXPECT_STREQ("3456789ABCDEFGHI", later(self->rig, 1260));
	EXPECT_STREQ(START, set_row(self->rig, "scroll_step_ms", "0"));
	EXPECT_EQ(0, wakeups_in_a_minute(self->rig));
	rig_set(self->rig, "scroll_step_ms", "500");
	EXPECT_STREQ("123456789ABCDEFG", later(self->rig, 1200));
}

TEST_F(rows, only_a_change_to_the_row_ends_its_scrolling)
{
	static const char *const enders[] = {
		ESC "[H0", ESC "[1;9H" ESC "[K", ESC "[1;2H\b", "\f", ESC "c", ESC "[2H\nx",
	};

	for (size_t i = 0; i < ARRAY_SIZE(enders); i++) {
		rig_set(self->rig, "row0", LONG);
		put(self->rig->fd, ESC "[2Hother" ESC "[K");
		EXPECT_STREQ("123456789ABCDEFG\nother", later(self->rig, 1100));
		put(self->rig->fd, enders[i]);
		EXPECT_EQ(0, wakeups_in_a_minute(self->rig));
		EXPECT_STRNE(LONG, rig_get(self->rig, "row0"));
	}
}

TEST_F(rows, text_that_fits_wakes_nothing)
{
	rig_set(self->rig, "row0", START " \n");
	EXPECT_EQ(0, wakeups_in_a_minute(self->rig));
}

TEST_F(rows, limit_is_512_characters)
{
	char text[2048] = "";

	for (size_t i = 0; i < 512; i++)
		memcpy(text + 3 * i, "€", sizeof("€"));
	rig_set(self->rig, "row0", format("%s\n", text));
	EXPECT_EQ(EMSGSIZE, file_try_put(rig_attribute(self->rig, "row0"), format("%513d", 1)));
	EXPECT_STREQ(text, rig_get(self->rig, "row0"));
}

static int events(int fd, short wanted, int ms)
{
	struct pollfd watched = { fd, wanted };

	return poll(&watched, 1, ms) < 0 ? -1 : watched.revents;
}

TEST_F(rows, poll_tells_of_a_change_until_it_is_read)
{
	int fd = must_open("/dev/lcd0", O_RDONLY), writer = must_open("/dev/lcd0", O_WRONLY);
	char text[64];

	EXPECT_EQ(POLLIN | POLLOUT, events(fd, POLLIN | POLLOUT | POLLPRI, 0));
	rig_set(self->rig, "row0", LONG);
	EXPECT_EQ(POLLPRI, events(fd, POLLPRI, 0));
	EXPECT_EQ(POLLOUT, events(writer, POLLOUT | POLLPRI, 0));
	ASSERT_EQ(34, pread(fd, text, sizeof(text), 0));
	rig_set(self->rig, "row0", LONG);
	EXPECT_EQ(0, events(fd, POLLPRI, 900));

	EXPECT_EQ(POLLPRI, events(fd, POLLPRI, -1));
	ASSERT_EQ(33, pread(fd, text, sizeof(text), 1));
	EXPECT_EQ(POLLPRI, events(fd, POLLPRI, 0));
	ASSERT_EQ(34, pread(fd, text, sizeof(text), 0));
	EXPECT_EQ('1', text[0]);
	EXPECT_EQ(0, events(fd, POLLPRI, 0));
}

TEST_F(rows, poll_ends_when_the_display_goes)
{
	int fd = must_open("/dev/lcd0", O_RDONLY);

	if (!fork()) {
		pass_time(100 * MS);
		rig_unbind(self->rig);
		_exit(0);
	}
	EXPECT_EQ(POLLHUP | POLLERR, events(fd, POLLPRI, -1));
	wait(NULL);
}

TEST_HARNESS_MAIN
