// SPDX-License-Identifier: GPL-2.0-only
/* What a display leaves of its bus to others. The guest's clock repeats exactly. */

#include "lib/load.h"
#include "lib/test.h"

#define INTERVAL	(5000 * MS)
#define LONGEST_WAIT	(5 * MS)

WIRED_FIXTURE(bus);
WIRINGS(bus, backpack, "i2c", "");
WIRINGS(bus, pcf857x, "expander", "");
MODULES_ON(bus, i2c);
WIRING(bus, four_rows, "ssd1311-20x4", "");
WIRING(bus, sn3193, "sn3193", "");

static void add_neighbour(struct rig *rig)
{
	rig_sim(rig, format("stranger_at=%d", NEIGHBOUR));
}

TEST_F(bus, neighbour_gets_its_turn_in_a_flood_with_a_repair_and_a_reset)
{
	struct rig *rig = self->rig;
	pid_t writer;

	add_neighbour(rig);
	rig_echo(rig, ESC "[9Hąćęłńśźż");
	writer = flood_start(rig);
	rig_set(rig, "reset", "1");
	EXPECT_LE(neighbour_wait(rig, INTERVAL + 1000 * MS), LONGEST_WAIT);
	end_child(writer);
}

TEST_F(bus, neighbour_gets_its_turn_beside_rows_that_scroll)
{
	struct rig *rig = self->rig;

	add_neighbour(rig);
	rig_set(rig, "scroll_step_ms", "1");
	for (int y = 0; y < rig->state.glass.rows; y++)
		rig_set(rig, format("row%d", y), "The quick brown fox jumps over the lazy dog");
	EXPECT_LE(neighbour_wait(rig, 1500 * MS), LONGEST_WAIT);
}

/* A task that waits for the bus cannot be frozen. */
TEST_F(bus, flood_does_not_stop_a_suspend)
{
	struct rig *rig = self->rig;
	pid_t writer, neighbour;

	add_neighbour(rig);
	rig_set(rig, "repair_interval_ms", "0");
	rig_set(rig, "scroll_step_ms", "1");
	rig_set(rig, format("row%d", rig->state.glass.rows - 1), format("%040d", 1));
	writer = flood_start(rig);
	neighbour = fork_bound();
	if (!neighbour)
		for (;;)
			neighbour_wait(rig, INTERVAL);
	pass_time(1200 * MS);

	file_put("/sys/power/pm_freeze_timeout", "100");
	suspend_for(0); /* This fails the test if a task does not freeze in time. */
	end_child(neighbour);
	end_child(writer);
	EXPECT_STREQ("awake", rig_echo(rig, "awake"));
}

RIG_FIXTURE(spi);

/* The longest run is all of CGRAM, at the slowest clock that is still sent in runs. */
TEST_F(spi, no_transfer_keeps_a_neighbour_waiting)
{
	struct rig *rig = rig_up("spi-st7036", "");

	for (int slot = 0; slot < 8; slot++)
		put(rig->fd, format(ESC "[LG%d0102030405060708;", slot));
	rig_set(rig, "oscillator_hz", "51000");
	EXPECT_GT(rig_settle(rig)->counters.spi_longest_ns, LONGEST_WAIT * 4 / 5);
	EXPECT_LE(rig->state.counters.spi_longest_ns, LONGEST_WAIT);
}

TEST_HARNESS_MAIN
