// SPDX-License-Identifier: GPL-2.0-only
/* What > shows, and several programs on one 16x2 panel. */

#include "lib/test.h"

#define LONG	"Seventeen letters"
#define CUT	"Seventeen letter"

WIRED_FIXTURE(pages);
WIRING(pages, 16x2, "g16x2", "");
MODULES(pages);

#define SHOWS(expected, written)	EXPECT_STREQ(expected, rig_echo(self->rig, written))

/* Without fsync(), which would end the lingering. */
static const char *later(struct rig *rig, int ms)
{
	pass_time(ms * MS);
	return rig_text(rig);
}

static int start_page(const char *text)
{
	int fd = must_open("/dev/lcd0", O_WRONLY | O_TRUNC);

	put(fd, text);
	return fd;
}

TEST_F(pages, each_line_keeps_its_start)
{
	SHOWS("Artist\n" CUT, "Artist\n" LONG "\n");
	SHOWS(CUT "\nArtist", LONG "\nArtist\n");
	SHOWS("IP address\nIP 192.168.1.100", "IP address\nIP 192.168.1.100 \n");
	SHOWS(CUT "\ns", LONG "\n");
}

TEST_F(pages, more_lines_and_appending_scroll)
{
	SHOWS("s\nthree", "one\n" LONG "\nthree\n");
	put(self->rig->fd, LONG "\n");
	EXPECT_STREQ(CUT "\ns", rig_shown(self->rig));
}

TEST_F(pages, placed_text_never_scrolls)
{
	SHOWS("top", "top");
	SHOWS("top\n" CUT, ESC "[2;1H" LONG);
	put(self->rig->fd, ESC "[2;2H" LONG);
	EXPECT_STREQ("top\nSSeventeen lette", rig_shown(self->rig));
}

TEST_F(pages, echo_of_a_setting_keeps_the_screen)
{
	SHOWS("lcd0 ready", ESC "[L+\n");
	SHOWS("kept", "kept");
	SHOWS("kept", ESC "[L+\n");
	SHOWS("kept", ESC "[0m\n");
	SHOWS("kept", ESC "]0;title" ESC "\\\n");
	SHOWS("kept", ESC "]0;title\a\n");
	SHOWS("kept", ESC "[?25l\r\n");
	SHOWS("kept", ESC "[LG1000a1f1f0e040000;\n" ESC "[?7h\n");
	SHOWS("", "\n");
}

TEST_F(pages, unused_file_blanks_at_close)
{
	int fd = must_open("/dev/lcd0", O_WRONLY | O_TRUNC);
	const void *volatile nowhere = (void *)8;
	struct textlcd_info info;

	ASSERT_EQ(0, ioctl(fd, TEXTLCD_GET_INFO, &info));
	close(fd);
	EXPECT_EQ(EFAULT, file_try_write("/dev/lcd0", O_TRUNC, nowhere, 4));
	close(must_open("/dev/lcd0", O_RDONLY | O_TRUNC));
	EXPECT_STREQ("", shell("true >> /dev/lcd0"));
	EXPECT_STREQ("lcd0 ready", rig_shown(self->rig));
	EXPECT_STREQ("", shell("true > /dev/lcd0"));
	EXPECT_STREQ("", later(self->rig, 50));
}

TEST_F(pages, unused_file_keeps_what_was_written_meanwhile)
{
	for (int i = 0; i < 2; i++) {
		shell("sh -c 'echo Backup OK' >/dev/lcd0 2>/dev/lcd0");
		EXPECT_STREQ("Backup OK", rig_shown(self->rig));
	}
	shell("lcdctl print hello >/dev/lcd0");
	EXPECT_STREQ("hello", rig_shown(self->rig));
	shell("echo row 3>/dev/lcd0 >/sys/class/textlcd/lcd0/row0");
	EXPECT_STREQ("row", rig_shown(self->rig));
}

TEST_F(pages, appending_after_a_move_home_is_a_page)
{
	put(self->rig->fd, ESC "[H12:00" ESC "[K\nIP 192.168.178.123\n");
	EXPECT_STREQ("12:00\nIP 192.168.178.1", rig_shown(self->rig));
}

TEST_F(pages, equal_pages_after_a_clear_send_nothing)
{
	static const char *const clears[] = {
		"\f", ESC "[H" ESC "[2J", ESC "[H" ESC "[J",
		ESC "[H" ESC "[2J" ESC "[3J", /* clear(1) under xterm */
		ESC "[H" ESC "[J" ESC "[3J", /* and on the Linux console */
		NULL, /* the ioctl */
	};
	int fd = self->rig->fd;

	SHOWS("day\ntime", "day\ntime\n");
	rig_sim(self->rig, "zero");
	for (size_t i = 0; i < ARRAY_SIZE(clears); i++) {
		if (clears[i])
			put(fd, clears[i]);
		else
			ASSERT_EQ(0, ioctl(fd, TEXTLCD_CLEAR));
		pass_time(30 * MS);
		put(fd, "day\n");
		pass_time(30 * MS);
		put(fd, "time\n");
		EXPECT_EQ(0, rig_settle(self->rig)->counters.data_writes);
	}
}

TEST_F(pages, equal_pages_from_a_shell_send_nothing)
{
	static const char *const clears[] = { "TERM=textlcd clear", "printf '\\f'" };

	SHOWS("day\ntime", "day\ntime\n");
	rig_sim(self->rig, "zero");
	for (size_t i = 0; i < 2 * ARRAY_SIZE(clears); i++) {
		shell("{ %s; sleep 0.02; echo day; sleep 0.02; echo time; } >/dev/lcd0",
		      clears[i / 2]);
		EXPECT_EQ(0, rig_settle(self->rig)->counters.data_writes);
	}
}

TEST_F(pages, page_does_not_take_back_what_others_wrote_over_it)
{
	put(self->rig->fd, "\fa\n" LONG "\n");
	rig_set(self->rig, "row1", "CLOCK");
	put(self->rig->fd, "next\n");
	EXPECT_STREQ("CLOCK\nnext", rig_shown(self->rig));
}

TEST_F(pages, cleared_text_lingers_100_ms_however_many_clears_follow)
{
	SHOWS("first\nsecond", "first\nsecond");
	put(self->rig->fd, "\f");
	EXPECT_STREQ("first\nsecond", later(self->rig, 80));
	put(self->rig->fd, "\f");
	EXPECT_STREQ("", later(self->rig, 40));
}

TEST_F(pages, equal_pages_in_several_writes_send_nothing)
{
	SHOWS("one\ntwo", "one\ntwo\n");
	rig_sim(self->rig, "zero");
	EXPECT_STREQ("",
		     shell("for i in $(seq 10); do %s > /dev/lcd0; done",
			   "{ echo one; sleep 0.05; echo two; }"));
	EXPECT_EQ(0, rig_settle(self->rig)->counters.data_writes);
}

TEST_F(pages, old_text_stays_for_half_a_second)
{
	SHOWS("first\nsecond", "first\nsecond");
	start_page("1");
	EXPECT_STREQ("1\nsecond", later(self->rig, 450));
	EXPECT_STREQ("1", later(self->rig, 100));
}

TEST_F(pages, old_text_goes_at_close_or_fsync)
{
	int fd;

	SHOWS("first\nsecond", "first\nsecond");
	fd = start_page("1\n");
	close(must_open("/dev/lcd0", O_RDONLY));
	EXPECT_STREQ("1\nsecond", later(self->rig, 50));
	close(fd);
	EXPECT_STREQ("1", later(self->rig, 50));

	SHOWS("first\nsecond", "first\nsecond");
	ASSERT_EQ(0, fsync(start_page("2\n")));
	EXPECT_STREQ("2", rig_text(self->rig));
}

TEST_F(pages, closed_page_leaves_no_timer)
{
	long before;

	rig_set(self->rig, "repair_interval_ms", "0");
	SHOWS("first\nsecond", "first\nsecond");
	file_put("/dev/lcd0", "1\n");
	pass_time(50 * MS);
	before = rig_worker_runs(self->rig);
	pass_time(2000 * MS);
	EXPECT_EQ(before, rig_worker_runs(self->rig));
}

TEST_F(pages, file_prints_from_its_own_position_until_a_newline)
{
	int one = self->rig->fd, two = must_open("/dev/lcd0", O_WRONLY);

	put(one, ESC "[1;3H");
	ASSERT_EQ(0, ioctl(two, TEXTLCD_SET_CURSOR, &(struct textlcd_cursor){ .row = 1 }));
	put(one, "a");
	put(two, "b");
	put(one, "c\n");
	put(two, "d");
	put(one, "e");
	EXPECT_STREQ("  ac\nbde", rig_shown(self->rig));

	ASSERT_EQ(0, ioctl(two, TEXTLCD_CLEAR));
	put(one, "f");
	put(two, "g");
	EXPECT_STREQ("fg", rig_shown(self->rig));
}

TEST_F(pages, saving_and_restoring_leaves_the_shared_cursor_alone)
{
	int clock = must_open("/dev/lcd0", O_WRONLY);

	for (int i = 0; i < 3; i++) {
		put(clock, format(ESC "7" ESC "[2H%d" ESC "8", i));
		put(self->rig->fd, "log");
	}
	EXPECT_STREQ("logloglog\n2", rig_shown(self->rig));
}

TEST_HARNESS_MAIN
