// SPDX-License-Identifier: GPL-2.0-only
/* Repair: unseen on a healthy panel, prompt on a garbled one, patient with a missing one. */

#include <poll.h>

#include "lib/load.h"
#include "lib/test.h"

#define TEXT		"Relay €\nclick"
#define INTERVAL	(5000 * MS)

WIRED_FIXTURE(healthy);
WIRINGS(healthy, 4bit, "gpio4", "");
WIRINGS(healthy, 8bit, "gpio8", "");
WIRINGS(healthy, low_lines_grounded, "gpio4", "low_lines_grounded=1");
WIRINGS(healthy, 40x4, "g40x4", "");
WIRINGS(healthy, pcf857x, "expander", "");
WIRINGS(healthy, i2c, "i2c", "");
WIRINGS(healthy, ks0073, "ks0073", "");
WIRING(healthy, ws0010_read, "ws0010-read", "");
MODULES(healthy);
WIRING(healthy, three_rows, "spi-16x3", "");
WIRING(healthy, four_rows, "ssd1311-20x4", "");
WIRING(healthy, sgm31323, "sgm31323", "");
WIRING(healthy, sn3193, "sn3193", "");

TEST_F(healthy, repair_is_never_seen)
{
	struct rig *rig = self->rig;
	const struct lcdsim_counters *counters = &rig->state.counters;
	int cells = rig->state.glass.columns * rig->state.glass.rows;

	rig_echo(rig, TEXT ESC "[?25h");
	ASSERT_EQ(0, rig_breaches(rig));
	rig_sim(rig, "recording=1 zero");
	pass_time(3 * INTERVAL);
	rig_settle(rig);
	EXPECT_GE(counters->data_writes + counters->data_reads, 3 * cells);
	EXPECT_EQ(0, counters->contrast_changes);
	EXPECT_EQ(0, counters->light_changes);
	EXPECT_EQ(0, counters->history_length);
	EXPECT_EQ(0, counters->line_mode_changes);
	EXPECT_EQ(0, counters->clears);
	EXPECT_EQ(rig->state.glass.columns + 5, rig->state.glass.cursor);
	EXPECT_STREQ("0", rig_get(rig, "repairs"));
}

TEST_F(healthy, cursor_neither_strays_nor_is_missed)
{
	/* At the start of a row, the counter says too little and must be checked elsewhere. */
	static const char *const places[] = { ESC "[2;4H", ESC "[H" };
	struct rig *rig = self->rig;
	const struct lcdsim_counters *counters = &rig->state.counters;
	/* That kernel's driver for the expander sends a message for each GPIO. */
	bool slow = strstr(variant->node, "expander") && *shell("uname -r | grep '^6\\.1\\.'");

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		rig_echo(rig, format("ąćęłńśźż%s" ESC "[?25h", places[i]));
		ASSERT_EQ(0, rig_breaches(rig));
		rig_sim(rig, "recording=1 zero");
		pass_time(INTERVAL);
		rig_settle(rig);
		EXPECT_EQ(0, counters->cursor_moves);
		EXPECT_GT(counters->longest_cursor_gap_ns, 0);
		EXPECT_LT(counters->longest_cursor_gap_ns, (slow ? 60 : 30) * MS);
	}
}

/* What a fault itself does to the timing is not the driver's doing. */
static void forgive(struct rig *rig)
{
	fsync(rig->fd);
	rig_sim(rig, "zero");
}

WIRED_FIXTURE(flooded);
WIRING(flooded, 4bit, "gpio4", "");
WIRINGS(flooded, pcf857x, "expander", "");
WIRINGS(flooded, i2c, "i2c", "");
WIRING(flooded, st7032, "i2c-st7032", "");

/* The flood leaves the last row alone, and begins after the repair was planned. */
TEST_F(flooded, fault_is_repaired_within_the_interval)
{
	struct rig *rig = self->rig;

	rig_echo(rig, ESC "[9Hąćęłńś last");
	for (int round = 0; round < 3; round++) {
		pid_t writer;

		/* The worst moment is just as a repair has resynced. */
		pass_time(INTERVAL);
		for (rig_sim(rig, "zero"); rig_look(rig)->counters.instructions < 8;)
			pass_time(2 * MS);
		rig_sim(rig, format("value=%d fault=scramble", round + 1));
		writer = flood_start(rig);
		pass_time(INTERVAL);
		EXPECT_NE(NULL, strstr(rig_text(rig), "\nąćęłńś last"));
		end_child(writer);
	}
	forgive(rig);
}

RIG_FIXTURE(repair);

TEST_F(repair, off_means_no_wake_ups)
{
	struct rig *rig = rig_up("gpio4-read", "");
	long before = rig_worker_runs(rig);

	pass_time(INTERVAL);
	EXPECT_GT(rig_worker_runs(rig), before);
	rig_set(rig, "repair_interval_ms", "0");
	rig_settle(rig);
	pass_time(10 * MS);
	before = rig_worker_runs(rig);
	rig_sim(rig, "zero");
	pass_time(3 * INTERVAL);
	EXPECT_EQ(before, rig_worker_runs(rig));
	EXPECT_EQ(0, rig_look(rig)->counters.pulses);
}

TEST_F(repair, is_off_by_default_on_a_write_only_ws0010)
{
	struct rig *rig = rig_up("ws0010", "");

	EXPECT_STREQ("0", rig_get(rig, "repair_interval_ms"));
	rig_sim(rig, "fault=lost-pulse");
	EXPECT_STRNE(TEXT, rig_echo(rig, TEXT));
	rig_set(rig, "repair_interval_ms", "1000");
	pass_time(1000 * MS);
	forgive(rig);
	EXPECT_STREQ(TEXT, rig_text(rig));
}

/* As programs written for /dev/lcd send it. */
#define REINIT	ESC "[LI" ESC "[Lc" ESC "[Lb"

TEST_F(repair, reinit_escape_repairs_a_panel_with_the_timer_off)
{
	static const char *const nodes[] = { "gpio4", "gpio8", "gpio4-read", "i2c", "ws0010" };
	static const char *const faults[] = {
		"fault=extra-pulse value=0x08 fault=instruction", "plug", "reset_circuit_fails=1 plug",
	};

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_up(nodes[i], "");

		rig_set(rig, "repair_interval_ms", "0");
		file_put("/dev/lcd", "frame");
		/* The last fault is one of the HD44780 alone. */
		for (size_t j = 0; j < ARRAY_SIZE(faults) - (*nodes[i] == 'w'); j++) {
			rig_settle(rig);
			rig_sim(rig, faults[j]);
			pass_time(600 * MS);
			ASSERT_STREQ("", rig_text(rig));
			file_put("/dev/lcd", REINIT "frame");
			pass_time(1200 * MS);
			EXPECT_STREQ("frame", rig_text(rig)) TH_LOG("%s: %s", nodes[i], faults[j]);
		}
		forgive(rig);
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(repair, reinit_escape_before_every_frame_neither_blinks_nor_floods)
{
	static const char *const nodes[] = { "g16x2", "g16x2-read", "ws0010-wide" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_up(nodes[i], "");
		const struct lcdsim_counters *counters = &rig->state.counters;

		rig_set(rig, "repair_interval_ms", "0");
		rig_echo(rig, "frame");
		rig_sim(rig, "recording=1 zero");
		for (int frame = 0; frame < 100; frame++) {
			file_put("/dev/lcd", REINIT "frame");
			pass_time(30 * MS);
		}
		rig_settle(rig);
		EXPECT_EQ(0, counters->history_length);
		EXPECT_GE(counters->data_writes + counters->data_reads, 2 * 32);
		EXPECT_LE(counters->data_writes + counters->data_reads, 4 * 32);
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(repair, lost_pulse_is_repaired_by_the_timer_without_reads)
{
	struct rig *rig = rig_up("gpio4", "");

	rig_sim(rig, "after=5 fault=lost-pulse");
	EXPECT_STRNE(TEXT, rig_echo(rig, TEXT));
	pass_time(INTERVAL);
	EXPECT_STREQ(TEXT, rig_text(rig));
	forgive(rig);
}

TEST_F(repair, lost_pulse_is_repaired_at_once_with_reads)
{
	struct rig *rig = rig_up("gpio4-read", "");

	rig_set(rig, "repair_interval_ms", "0");
	rig_sim(rig, "after=25 fault=lost-pulse");
	EXPECT_STREQ(TEXT, rig_echo(rig, TEXT));
	EXPECT_STREQ("1", rig_get(rig, "repairs"));
	EXPECT_STREQ("ok", rig_get(rig, "status"));
	forgive(rig);
}

/* The jump to the next row, or to the cursor, must not hide it. */
TEST_F(repair, any_lost_write_is_repaired_at_once_on_an_8bit_bus)
{
	struct rig *rig = rig_up("gpio8-read", "");

	rig_set(rig, "repair_interval_ms", "0");
	for (int after = 0; after < 60; after++) {
		const char *text = after % 2 ? "first\n\n\nlast" : "FIRST\n\n\nLAST";

		rig_sim(rig, format("after=%d fault=lost-pulse", after));
		ASSERT_STREQ(text, rig_echo(rig, format("%s" ESC "[H" ESC "[?25h", text)));
	}
	rig_sim(rig, "fault=none");
	forgive(rig);
}

TEST_F(repair, with_the_timer_off_a_write_finds_a_returned_panel)
{
	struct rig *rig = rig_up("gpio4-read", "");

	rig_set(rig, "repair_interval_ms", "0");
	rig_sim(rig, "unplug");
	put(rig->fd, "lost");
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));
	rig_sim(rig, "plug");
	pass_time(1100 * MS);
	EXPECT_STREQ(TEXT, rig_echo(rig, TEXT));
}

TEST_F(repair, read_back_finds_and_counts_bad_bytes)
{
	struct rig *rig = rig_up("gpio4-read", "");

	rig_echo(rig, TEXT);
	rig_sim(rig, "address=0x41 value=1 fault=ddram");
	EXPECT_STREQ("Relay €\ncmick", rig_text(rig));
	pass_time(INTERVAL);
	EXPECT_STREQ(TEXT, rig_text(rig));
	rig_sim(rig, "address=60 fault=cgram");
	EXPECT_STREQ("Relay \ufffd\nclick", rig_text(rig));
	pass_time(INTERVAL);
	EXPECT_STREQ(TEXT, rig_text(rig));
	EXPECT_STREQ("2", rig_get(rig, "repairs"));
	EXPECT_EQ(1, rig->state.counters.clears);
}

/* Without reads working, the text must show all the same. */
static void check_timed_fallback(struct __test_metadata *_metadata, const char *settings)
{
	struct rig *rig = rig_new("gpio4-read", settings);

	rig_bind(rig);
	put(rig->fd, TEXT);
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));
	EXPECT_STREQ(TEXT, rig_text(rig));
	rig_sim(rig, "recording=1 zero");
	pass_time(3 * INTERVAL);
	EXPECT_EQ(0, rig_look(rig)->counters.history_length);
	EXPECT_EQ(1, log_lines("lcd0"));
	EXPECT_EQ(1, log_lines("using timed waits"));
}

TEST_F(repair, stuck_busy_flag_falls_back_to_timed_waits)
{
	check_timed_fallback(_metadata, "busy_stuck=1");
}

TEST_F(repair, grounded_rw_falls_back_to_timed_waits)
{
	check_timed_fallback(_metadata, "stuck_low=0x200");
	/* Each attempt to read was a write from floating lines. */
	file_put("/sys/class/textlcd/lcd0/repair_interval_ms", "0");
	pass_time(100 * MS);
	file_put("/sys/kernel/debug/lcdsim/sim0/control", "zero");
}

static void check_missing(struct __test_metadata *_metadata, const char *node, const char *settings)
{
	struct rig *rig = rig_up(node, settings);
	const char *healthy = strdupa(rig_get(rig, "status"));
	struct pollfd status = { must_open(rig_attribute(rig, "status"), O_RDONLY), POLLPRI };
	char word[16];

	ASSERT_GT(read(status.fd, word, sizeof(word)), 0);
	EXPECT_EQ(0, poll(&status, 1, 0));
	rig_sim(rig, "unplug zero");
	put(rig->fd, "lost");
	EXPECT_EQ(1, poll(&status, 1, 2000));
	EXPECT_STREQ("no-response", rig_get(rig, "status"));
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));
	EXPECT_EQ(EIO, file_try_write(rig->path, O_SYNC, "\f" TEXT, strlen("\f" TEXT)));

	pass_time(10 * INTERVAL);
	EXPECT_LT(rig_look(rig)->counters.i2c_messages, 200);
	rig_sim(rig, "plug");
	pass_time(INTERVAL);
	EXPECT_STREQ(TEXT, rig_text(rig));
	EXPECT_EQ(file_exists(rig_attribute(rig, "backlight")), rig_lit(rig));
	EXPECT_STREQ(healthy, rig_get(rig, "status"));
	EXPECT_EQ(1, log_lines("lcd0"));
	close(status.fd);
	forgive(rig);
}

TEST_F(repair, missing_panel_that_reads_high)
{
	check_missing(_metadata, "gpio4-read", "");
}

TEST_F(repair, missing_panel_that_reads_low)
{
	check_missing(_metadata, "gpio8-read", "host_pulls_down=1");
}

TEST_F(repair, missing_backpack)
{
	check_missing(_metadata, "i2c", "");
}

TEST_F(repair, missing_backpack_with_reads)
{
	check_missing(_metadata, "i2c-read", "");
}

static const char *const i2c_modules[] = {
	"i2c-mcp23008", "i2c-aip31068", "i2c400-st7032", "i2c-st7036", "i2c400-ssd1311", "sgm31323",
	"ssd1311-5v",
};

TEST_F(repair, missing_module)
{
	for (size_t i = 0; i < ARRAY_SIZE(i2c_modules); i++) {
		check_missing(_metadata, i2c_modules[i], "");
		EXPECT_EQ(0, rig_finish());
	}
}

static void check_late(struct __test_metadata *_metadata, const char *node)
{
	struct rig *rig = rig_new(node, "unplug");

	rig_bind(rig);
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));
	rig_sim(rig, "plug");
	pass_time(INTERVAL);
	EXPECT_STREQ("lcd0 ready", rig_text(rig)) TH_LOG("%s", node);
	EXPECT_EQ(file_exists(rig_attribute(rig, "backlight")), rig_lit(rig));
	EXPECT_EQ(0, rig->state.counters.rw_rises);
	EXPECT_EQ(0, rig_finish());
}

TEST_F(repair, backpack_absent_at_boot_comes_up_later)
{
	check_late(_metadata, "i2c");
}

TEST_F(repair, module_absent_at_boot_comes_up_later)
{
	for (size_t i = 0; i < ARRAY_SIZE(i2c_modules); i++)
		check_late(_metadata, i2c_modules[i]);
}

static void write_frames(struct rig *rig, int count)
{
	char text[81] = {};

	for (int i = 0; i < count; i++) {
		memset(text, 'a' + i % 26, 80);
		rig_echo(rig, text);
	}
}

TEST_F(repair, timed_waits_follow_a_changing_panel)
{
	static const char *const changes[] = {
		"oscillator_hz=350000", "oscillator_hz=270000", "oscillator_hz=190000",
		"oscillator_hz=270000 jitter=3700",
	};
	struct rig *rig = rig_up("gpio4-read", "oscillator_hz=350000");

	write_frames(rig, 3);
	rig_sim(rig, "zero");
	write_frames(rig, 1);
	EXPECT_LT(rig->state.counters.status_reads, 25);

	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		rig_sim(rig, changes[i]);
		write_frames(rig, 20);
		EXPECT_STREQ("0", rig_get(rig, "repairs")) TH_LOG("%s", changes[i]);
	}
}

TEST_F(repair, waits_hold_when_gpio_calls_get_quicker)
{
	static const char *const nodes[] = { "gpio4", "sleeping" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_up(nodes[i], "slow_calls_us=90");

		rig_sim(rig, "slow_calls_us=0");
		EXPECT_STREQ(TEXT, rig_echo(rig, TEXT));
		EXPECT_EQ(0, rig_finish());
	}
}

/* From the start, and on a panel that begins to once its flag is trusted. */
TEST_F(repair, lying_busy_flag_gives_way_to_timed_waits_and_read_back)
{
	for (int later = 0; later < 2; later++) {
		struct rig *rig = rig_up("gpio4-read", later ? "" : "profile=st7066u");

		rig_sim(rig, "profile=st7066u oscillator_hz=190000");
		EXPECT_STREQ(TEXT, rig_echo(rig, TEXT));
		forgive(rig);
		write_frames(rig, 3);
		EXPECT_EQ('c', rig->state.glass.cells[79].code);
		EXPECT_EQ(0, rig_breaches(rig));

		rig_sim(rig, "address=0 value=1 fault=ddram");
		pass_time(INTERVAL);
		EXPECT_EQ('c', rig_look(rig)->glass.cells[0].code);
		EXPECT_GE(rig->state.counters.data_reads, 80);
		EXPECT_STREQ("ok", rig_get(rig, "status"));
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(repair, panel_that_keeps_no_steady_pace_gets_the_waits_of_the_datasheets)
{
	struct rig *rig = rig_up("gpio4-read", "jitter=18000");

	write_frames(rig, 20);
	EXPECT_EQ('t', rig->state.glass.cells[79].code);
	EXPECT_STREQ("1", rig_get(rig, "repairs"));

	forgive(rig);
	pass_time(INTERVAL);
	write_frames(rig, 20);
	EXPECT_STREQ("1", rig_get(rig, "repairs"));
}

TEST_HARNESS_MAIN
