// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded faults at random moments, idle or in mid-update. Each must be repaired
 * within one repair interval. FAULTS and SEED in the environment set the run,
 * and LOOKS how often in an interval the glass is looked at.
 */

#include "lib/test.h"

WIRED_FIXTURE(campaign);
WIRINGS(campaign, 4bit, "gpio4", "");
WIRINGS(campaign, 8bit, "gpio8", "");
WIRINGS(campaign, 40x4, "g40x4", "");
WIRINGS(campaign, pcf857x, "expander", "");
WIRINGS(campaign, i2c, "i2c", "");
MODULES(campaign);
WIRING(campaign, three_rows, "spi-16x3", "");
WIRING(campaign, four_rows, "ssd1311-20x4", "");
WIRING(campaign, sgm31323, "sgm31323", "");
WIRING(campaign, sn3193, "sn3193", "");

/* In percent of all faults. The wirings that are slow to emulate get fewer. */
static long share_of(const char *node)
{
	static const struct {
		const char *node;
		long share;
	} shares[] = {
		{ "gpio4", 12 }, { "gpio4-read", 8 }, { "gpio8", 8 }, { "gpio8-read", 6 },
		{ "g40x4", 4 }, { "g40x4-read", 2 }, { "expander", 2 }, { "expander-read", 1 },
		{ "i2c", 9 }, { "i2c-read", 3 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(shares); i++)
		if (strcmp(shares[i].node, node) == 0)
			return shares[i].share;
	return 3;
}

#define INTERVAL	(5000 * MS)

/* Two screens with the glass that each should give. */
static const char *const tall_screens[] = {
	ESC "[L-\fBoiler 61.5°C €\nPump ż on\n\1\1\n"
	ESC "[4;15Hlast" ESC "[2;3H" ESC "[LC" ESC "[Lb" ESC "[L+",
	"\fOutside -3°C Ж\nFan \1 off é\nthird\n" ESC "[4;9Hrow" ESC "[Lc" ESC "[LB",
};

/* The same for a panel of two rows. */
static const char *const short_screens[] = {
	ESC "[L-\fBoiler 61.5°C €\nPump ż on \1\1"
	ESC "[2;3H" ESC "[LC" ESC "[Lb" ESC "[L+",
	"\fOutside -3°C Ж\nFan \1 off é" ESC "[Lc" ESC "[LB",
};

static const char *const *screens;
static struct lcdsim_state expected[2];
static long looks;

static long from_environment(const char *name, long otherwise)
{
	const char *value = getenv(name);

	return value ? strtol(value, NULL, 10) : otherwise;
}

/* Which slot a drawn glyph is in depends on what came before. */
static const struct lcdsim_state *look(struct rig *rig)
{
	struct lcdsim_cell *cells = rig->state.glass.cells;

	rig_look(rig);
	for (int i = 0; i < LCDSIM_CELLS; i++)
		if (cells[i].code < 0x10)
			cells[i].code = 0;
	return &rig->state;
}

static bool shows(struct rig *rig, int screen)
{
	const struct lcdsim_state *seen = look(rig), *right = &expected[screen];

	return !memcmp(&seen->glass, &right->glass, sizeof(seen->glass)) &&
	       !memcmp(seen->light, right->light, sizeof(seen->light)) &&
	       seen->light_microamp == right->light_microamp &&
	       !((seen->pins ^ right->pins) & LCDSIM_LIGHT_PINS);
}

static const char *choose_kind(const struct rig *rig)
{
	const char *kinds[20] = {
		"lost-pulse", "extra-pulse", "rs", "bit", "instruction", "instruction", "ddram",
		"cgram", "brownout", "scramble", "busy", "unplug",
	};
	const char *controller = rig_get(rig, "controller");
	unsigned int count = 12;

	if (rig->state.counters.i2c_messages)
		kinds[count++] = "nak";
	if (*controller == 'S')
		kinds[count++] = "table";
	if (strcmp(controller, "SSD1311") == 0)
		kinds[count++] = "parameter";
	if (rig->state.counters.light_messages)
		kinds[count++] = "light";
	if (strstr(rig->device, "-0022"))
		kinds[count++] = "expander";
	return kinds[random_below(count)];
}

/* Holds a lasting fault for a while, with a write meanwhile. Returns when it ended. */
static int64_t hold(struct rig *rig, const char *start, const char *end, int screen)
{
	rig_sim(rig, start);
	put(rig->fd, screens[screen]);
	pass_time(random_below(2 * INTERVAL / US) * US);
	rig_sim(rig, end);
	return now_ns();
}

/* Returns when the fault struck or ended, and leaves *@screen as the one last written. */
static int64_t inject(struct rig *rig, int *screen, const char **what)
{
	const char *kind = choose_kind(rig);
	bool writes = random_below(2);

	*what = kind;
	*screen ^= writes;
	if (strcmp(kind, "busy") == 0)
		return hold(rig, "busy_stuck=1", "busy_stuck=0", *screen);
	if (strcmp(kind, "unplug") == 0)
		return hold(rig, "unplug", "plug", *screen);

	/* With no write, a fault that waits for pulses strikes inside a repair. */
	*what = format("after=%u chip=%u address=%u value=%u fault=%s",
		       random_below(3) ? random_below(200) : 0,
		       rig->state.glass.columns == 40 ? random_below(2) : 0,
		       random_below(128), random_below(256), kind);
	rig_sim(rig, *what);
	put(rig->fd, screens[*screen]);
	for (int i = 0; i < 10 * looks && !rig_look(rig)->fault_ns; i++)
		pass_time(INTERVAL / looks);
	return (int64_t)rig->state.fault_ns;
}

/* No repair chooses an SSD1311's ROM, and the manual says to do this. */
static void restore_rom(struct rig *rig)
{
	const struct lcdsim_modes *modes = rig_look(rig)->glass.modes;

	if ((modes->font_table || modes->slot_choice) &&
	    strcmp(rig_get(rig, "controller"), "SSD1311") == 0) {
		rig_set(rig, "reset", "1");
		rig_settle(rig);
	}
}

/* Returns how long after @start the glass was first seen right, or -1. */
static int64_t await_repair(struct rig *rig, int screen, int64_t start)
{
	for (int i = 1; i <= looks; i++) {
		sleep_until(start + i * INTERVAL / looks);
		restore_rom(rig);
		if (shows(rig, screen))
			return i * INTERVAL / looks;
	}
	return -1;
}

static int compare_times(const void *a, const void *b)
{
	return (int)((*(const int64_t *)a - *(const int64_t *)b) / MS);
}

TEST_F(campaign, every_fault_is_repaired_within_the_interval)
{
	long count = from_environment("FAULTS", 2000) * share_of(variant->node) / 100;
	int64_t *times = calloc(count, sizeof(*times));
	struct rig *rig = self->rig;
	int screen = 1;

	screens = rig->state.glass.rows == 4 ? tall_screens : short_screens;
	looks = from_environment("LOOKS", 40);
	random_seed(from_environment("SEED", 1) * 1000 + strlen(variant->node) + *variant->node);
	put(rig->fd, ESC "[LG10e1b111111111f00;");
	for (int i = 0; i < 2; i++) {
		const char *part = i ? "Fan ₁ off é" : "Pump ż on";

		ASSERT_NE(NULL, strstr(rig_echo(rig, screens[i]), part));
		ASSERT_EQ(file_exists(rig_attribute(rig, "backlight")), rig_lit(rig));
		expected[i] = *look(rig);
	}

	for (long i = 0; i < count; i++) {
		const char *what;
		int64_t start;

		pass_time(random_below(INTERVAL / US) * US);
		start = inject(rig, &screen, &what);
		ASSERT_NE(0, start) TH_LOG("fault %ld (%s) never struck", i, what);
		times[i] = await_repair(rig, screen, start);
		ASSERT_GT(times[i], 0) TH_LOG("fault %ld (%s) left:\n%s", i, what, rig_text(rig));
	}

	qsort(times, count, sizeof(*times), compare_times);
	printf("# %-15s %ld faults: right within %lld ms at the median, %lld at the 90th percentile, %lld at worst\n",
	       variant->node, count, times[count / 2] / MS, times[count * 9 / 10] / MS,
	       times[count - 1] / MS);
	free(times);

	/* Faults breach the timing themselves. After them, the driver must not. */
	pass_time(INTERVAL);
	rig_settle(rig);
	rig_sim(rig, "zero");
	rig_echo(rig, screens[!screen]);
	pass_time(INTERVAL);
}

TEST_HARNESS_MAIN
