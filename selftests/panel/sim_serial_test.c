// SPDX-License-Identifier: GPL-2.0-only
/* The simulated controllers with a serial bus, given their makers' sequences and wrong ones. */

#include <linux/spi/spidev.h>

#include "lib/test.h"
#include "lib/wire.h"

#define FAST	"bridge"		/* 400 kHz, and SPI */
#define SLOW	"pinctrl-bcm2835"	/* 100 kHz */
#define AT	0x3e

#define GROVE		"28 0c 01 06"
#define AQM0802		"38 39 14 70 56 6c ~ 38 0c 01 06"
#define DOGM163		"39 15 55 6e 72 ~ 38 0c 01 06"
#define NEWHAVEN_AFTER_REGULATOR \
	"28 08 2a 79 d5 70 78 09 06 72 =00 2a 79 da 10 dc 00 81 7f d9 f1 db 40 78 28 01 80 0c"
#define NEWHAVEN	"2a 71 =00 " NEWHAVEN_AFTER_REGULATOR

#define MODES		(rig_look(rig)->glass.modes[0])
#define DRIVE		(rig_look(rig)->glass.drive)
#define CAUGHT(kinds)	EXPECT_STREQ(kinds, wire_caught(rig))
#define SHOWS(text)	EXPECT_STREQ(text, rig_text(rig))

static struct rig *rig;
static struct gpiod_line *rs;
static char spi_device[16];
static int i2c = -1, spi = -1;

static void send(bool data, uint8_t value)
{
	if (spi >= 0) {
		gpiod_line_set_value(rs, data);
		wire_spi(spi, 1000000, &value, 1);
	} else if (wire_write(i2c, AT, (uint8_t[]){ data ? 0x40 : 0x00, value }, 2)) {
		abort();
	}
	pass_time(3 * MS);
}

/* Instructions in hexadecimal, data after '=', and '~' for 200 ms. */
static void run(const char *bytes)
{
	for (char *end; *bytes; bytes = end + strspn(end, " ")) {
		end = (char *)bytes + 1;
		if (*bytes == '~')
			pass_time(200 * MS);
		else
			send(*bytes == '=', strtoul(bytes + (*bytes == '='), &end, 16));
	}
}

static void print(const char *text)
{
	while (*text)
		send(true, *text++);
}

static void start_on(const char *sim, const char *settings, const char *sequence)
{
	rig_begin();
	close(i2c);
	rig = rig_panel(sim, format("native_at=%d profile=%s", AT, settings));
	i2c = wire_open_i2c(sim_bus(sim));
	run(sequence);
}

static void start(const char *settings, const char *sequence)
{
	start_on(FAST, settings, sequence);
}

static void start_on_spi(const char *sequence)
{
	start("st7036 layout=16x3", "");
	snprintf(spi_device, sizeof(spi_device), "%s", sim_spi(FAST));
	spi = wire_open_spi(spi_device);
	rs = wire_take_line(rig, LCDSIM_RS);
	run(sequence);
}

static int set_spi_mode(uint8_t mode)
{
	return errno_of(ioctl(spi, SPI_IOC_WR_MODE, &mode));
}

FIXTURE(serial) {};

FIXTURE_SETUP(serial)
{
}

FIXTURE_TEARDOWN(serial)
{
	if (spi >= 0) {
		set_spi_mode(SPI_MODE_0);
		wire_close_spi(spi, spi_device);
		wire_drop_line(rs);
	}
	CAUGHT("");
	rig_sim(rig, "new");
}

TEST_F(serial, each_makers_sequence_shows_text)
{
	static const struct {
		const char *settings, *sequence;
		uint32_t v0_mv;
	} modules[] = {
		{ "aip31068", GROVE },
		{ "aip31068", "38 0c 01 06" },
		{ "st7032 layout=8x2", AQM0802, 4488 },
		{ "st7032 supply_mv=5000", "38 39 14 73 51 6c ~ 38 0c 01 06", 5000 },
		{ "st7032", "38 39 14 74 54 6f ~ 38 0c 01 06", 4950 },
		{ "st7032", "38 39 14 70 5e 6d ~ 38 0c 01 06", 5610 },
		{ "st7036 layout=8x1", "31 14 55 6d 7c ~ 30 0c 01 06", 5280 },
		{ "st7036 supply_mv=5000", "39 1c 52 69 74 ~ 38 0c 01 06", 4500 },
		{ "st7036 layout=16x3", DOGM163, 5346 },
		{ "st7036 layout=16x3 supply_mv=5000", "39 1d 50 6c 7c ~ 38 0c 01 06", 4800 },
		{ "st7036 layout=20x2", "38 39 14 78 5e 6d ~ 0c 01 06", 6270 },
		{ "ssd1311", NEWHAVEN },
		{ "ssd1311 supply_mv=5000", "2a 71 =5c " NEWHAVEN_AFTER_REGULATOR },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		start(modules[i].settings, modules[i].sequence);
		print("Hello");
		SHOWS("Hello") TH_LOG("%s", modules[i].sequence);
		EXPECT_EQ(modules[i].v0_mv, rig->state.v0_mv);
		CAUGHT("") TH_LOG("%s", modules[i].sequence);
	}
}

TEST_F(serial, each_wrong_sequence_is_caught)
{
	static const struct {
		const char *settings, *sequence, *breach;
	} mistakes[] = {
		{ "st7032", "3a", "forbidden" },
		{ "st7032", "3c", "forbidden" },
		{ "st7032 supply_mv=5000", "39 54", "overdrive" },
		{ "st7032", "39 6f", "overdrive" },
		{ "st7032", AQM0802 " 39 6e 57", "overdrive" },
		{ "st7036", "3b", "forbidden" },
		{ "st7036", "3a 40", "forbidden" },
		{ "st7036", "39 15", "forbidden" },
		{ "st7036", "39 16", "forbidden" },
		{ "st7036 layout=16x3", "39 14", "forbidden" },
		{ "st7036 layout=16x3", "30", "forbidden" },
		{ "ssd1311", "2a 71 00", "forbidden" },
		{ "ssd1311", "2a 71 =01", "forbidden" },
		{ "ssd1311", "2a 72 =0c", "forbidden" },
		{ "ssd1311", "0c 2a 72 =00", "forbidden" },
		{ "ssd1311", "2a 79 81 =7f", "forbidden" },
		{ "ssd1311", "2a 79 =41", "forbidden" },
		{ "ssd1311 supply_mv=5000", "2a 71 =00", "overdrive" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++) {
		start(mistakes[i].settings, mistakes[i].sequence);
		CAUGHT(mistakes[i].breach) TH_LOG("%s", mistakes[i].sequence);
	}
}

TEST_F(serial, each_omission_leaves_nothing_to_read)
{
	static const char *const omissions[][2] = {
		{ "st7032", "38 0c 01 06 ~" },
		{ "st7032", "39 14 70 52 6c ~ 38 0c" },
		{ "st7032", "39 14 70 54 6c ~ 38 0c" },
		{ "st7032", "38 14 70 56 6c ~ 0c 80" },
		{ "ssd1311", "28 0c 01 06" },
		{ "ssd1311", NEWHAVEN " 2a 05 28" },
		{ "ssd1311", NEWHAVEN " 2a 0c 28" },
		{ "ssd1311", NEWHAVEN " 2a 83 28" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(omissions); i++) {
		start(omissions[i][0], omissions[i][1]);
		print("Hello");
		SHOWS("") TH_LOG("%s", omissions[i][1]);
		CAUGHT("");
	}
}

TEST_F(serial, control_bytes_frame_the_payload)
{
	start("st7032", AQM0802);
	EXPECT_EQ(0, wire_put(i2c, AT, "00, 40, 80, 80 c1 c0 41 c0 42 40 43"));
	SHOWS("\n ABC");
	CAUGHT("");
	EXPECT_EQ(0, wire_put(i2c, AT, "41 44"));
	CAUGHT("forbidden");
	EXPECT_EQ(ENXIO, wire_put(i2c, AT - 1, "00"));
	EXPECT_EQ(-ENXIO, wire_get(i2c, AT));
	rig_sim(rig, "unplug");
	EXPECT_EQ(ENXIO, wire_put(i2c, AT, "00"));
}

TEST_F(serial, a_run_loses_bytes_on_a_fast_bus)
{
	static const char *const modules[][3] = {
		{ "aip31068", GROVE, "AD" },
		{ "st7032", AQM0802, "ACE" },
		{ "ssd1311", NEWHAVEN, "ACE" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		start_on(SLOW, modules[i][0], modules[i][1]);
		wire_put(i2c, AT, "40 41 42 43 44 45");
		SHOWS("ABCDE");
		CAUGHT("");
		rig_sim(rig, "new");

		start(modules[i][0], modules[i][1]);
		wire_put(i2c, AT, "40 41 42 43 44 45");
		SHOWS(modules[i][2]);
		CAUGHT("busy");
	}
}

TEST_F(serial, clear_and_power_need_their_time)
{
	start_on(SLOW, "aip31068", GROVE);
	wire_put(i2c, AT, "00 01");
	pass_time(1800 * US);
	wire_put(i2c, AT, "40 41 42 43");
	SHOWS("BC");
	CAUGHT("busy");

	rig_sim(rig, "plug");
	pass_time(29 * MS);
	run("0c");
	EXPECT_EQ(0, MODES.display);
	CAUGHT("power-on");
}

TEST_F(serial, a_read_hangs_an_aip31068)
{
	start("aip31068", GROVE);
	wire_get(i2c, AT);
	CAUGHT("forbidden");
	EXPECT_EQ(ENXIO, wire_put(i2c, AT, "00"));
	rig_sim(rig, "plug");
	EXPECT_EQ(0, wire_put(i2c, AT, "00"));
}

TEST_F(serial, an_aip31068_takes_one_control_byte)
{
	start_on(SLOW, "aip31068", GROVE);
	wire_put(i2c, AT, "80 81, 40 41");
	SHOWS(" A");
	CAUGHT("");
	wire_put(i2c, AT, "c0 42 c0 43");
	CAUGHT("forbidden");
}

TEST_F(serial, the_follower_takes_200_ms_once)
{
	start("st7032", "39 14 70 56 6c 38 0c =41");
	pass_time(180 * MS);
	SHOWS("");
	pass_time(10 * MS);
	SHOWS("A");

	rig_sim(rig, "zero recording=1");
	run("39 14 70 56 6c 38");
	EXPECT_EQ(0, rig_look(rig)->counters.history_length);
	EXPECT_EQ(0, rig->state.counters.contrast_changes);
	run("39 71 70 1c 38");
	EXPECT_EQ(3, rig_look(rig)->counters.contrast_changes);
	EXPECT_EQ(4, DRIVE.bias);
}

TEST_F(serial, a_glyph_in_the_wrong_table_sets_icons_or_power)
{
	start("st7032", AQM0802 " 40 =15 80 =00");
	run("39 40 =1f 5e 38");
	EXPECT_EQ(5, rig_look(rig)->glass.icon_dots);
	EXPECT_EQ(0x15, rig->state.glass.cells[0].dots[0]);
	run("81 =41 39 50");
	EXPECT_EQ(0, DRIVE.booster);
	SHOWS("");
	run("56");
	EXPECT_EQ('A', rig_look(rig)->glass.cells[1].code);
}

TEST_F(serial, only_some_codes_are_slots)
{
	const struct lcdsim_cell *cells;

	start("st7032", AQM0802 " =05 =06 =08");
	cells = rig_look(rig)->glass.cells;
	EXPECT_TRUE(!cells[0].no_slot && !cells[1].no_slot && cells[2].no_slot);
	rig_sim(rig, "glyph_slots=6");
	rig_look(rig);
	EXPECT_TRUE(!cells[0].no_slot && cells[1].no_slot);

	start("ssd1311", NEWHAVEN " =05 =06 08 2a 72 =0a 28 0c");
	cells = rig_look(rig)->glass.cells;
	EXPECT_TRUE(!cells[0].no_slot && cells[1].no_slot);
	EXPECT_EQ(2, MODES.font_table);
}

TEST_F(serial, three_rows_follow_one_another)
{
	start("st7036 layout=16x3", DOGM163 " 8f =41 =42 a1 =43 c0 =44");
	SHOWS("               A\nB\n C");
	run("3e 10 3c");
	EXPECT_EQ(1, MODES.double_height);
	run("3e 18 3c");
	EXPECT_EQ(2, MODES.double_height);
}

TEST_F(serial, an_ssd1311s_rows_follow_its_mode)
{
	start("ssd1311 layout=20x4-ks0073", NEWHAVEN " 80 =41 a0 =42 c0 =43 e0 =44");
	SHOWS("A\nB\nC\nD");
	run("20");
	SHOWS("A\nB\nC");
	run("2a 08 28");
	SHOWS("A\nC");
}

TEST_F(serial, an_ssd1311_keeps_its_parameters)
{
	start("ssd1311", NEWHAVEN " 2b 79 81 01 da 00 23 30");
	EXPECT_EQ(0x01, DRIVE.contrast);
	EXPECT_EQ(0xf1, DRIVE.phases);
	EXPECT_EQ(0x30, DRIVE.fade);
	EXPECT_EQ(0x00, MODES.segments);
	EXPECT_EQ(1, MODES.reverse);
	run("28 08");
	EXPECT_TRUE(MODES.display && MODES.extended && MODES.oled_commands);
}

TEST_F(serial, the_reset_line_is_judged_at_its_release)
{
	struct gpiod_line *reset;

	start("st7032 reset_wired=1", "");
	EXPECT_EQ(ENXIO, wire_put(i2c, AT, "00"));
	reset = wire_take_line(rig, LCDSIM_RESET);
	gpiod_line_set_value(reset, 1);
	pass_time(39 * MS);
	run("38");
	CAUGHT("power-on");
	run(AQM0802 " =41");
	SHOWS("A");

	gpiod_line_set_value(reset, 0);
	gpiod_line_set_value(reset, 1);
	SHOWS("");
	CAUGHT("short-reset");

	gpiod_line_set_value(reset, 0);
	rig_sim(rig, "plug");
	pass_time(500 * US);
	gpiod_line_set_value(reset, 1);
	CAUGHT("short-reset");
	wire_drop_line(reset);
}

TEST_F(serial, spi_takes_modes_0_and_3)
{
	start_on_spi(DOGM163 " =41");
	ASSERT_EQ(0, set_spi_mode(SPI_MODE_3));
	run("90 =42");
	SHOWS("A\nB");
	EXPECT_EQ(12, rig->state.counters.spi_messages);
	EXPECT_EQ(12 * 8 * US, rig->state.counters.spi_busy_ns);
	CAUGHT("");

	ASSERT_EQ(0, set_spi_mode(SPI_MODE_1));
	run("=43");
	SHOWS("A\nB");
	CAUGHT("forbidden");
}

TEST_F(serial, spi_has_limits)
{
	start_on_spi(DOGM163 " =41");
	wire_spi(spi, 280000, (const uint8_t *)"BCD", 3);
	SHOWS("ABCD");
	CAUGHT("");
	pass_time(MS);
	wire_spi(spi, 290000, (const uint8_t *)"EFG", 3);
	SHOWS("ABCDEG");
	CAUGHT("busy");
	pass_time(MS);
	wire_spi(spi, 4000000, (const uint8_t *)"H", 1);
	CAUGHT("pause");
	pass_time(MS);
	wire_spi(spi, 6000000, (const uint8_t *)"I", 1);
	CAUGHT("pause cycle");

	/* A system call outlasts the real limits. */
	rig_sim(rig, "hold=200000 select_hold=200000");
	pass_time(MS);
	wire_spi(spi, 1000000, (const uint8_t *)"J", 1);
	gpiod_line_set_value(rs, 0);
	CAUGHT("hold select-hold");
}

TEST_F(serial, spi_samples_rs_with_the_eighth_bit)
{
	start_on_spi(DOGM163);
	if (!fork()) {
		pass_time(12 * MS);
		_exit(gpiod_line_set_value(rs, 1));
	}
	wire_spi(spi, 1000, (const uint8_t *)"\x82X", 2);
	wait(NULL);
	SHOWS("  X");
}

TEST_F(serial, faults_strike_at_bytes)
{
	static const char *const faults[][2] = {
		{ "lost-pulse", "ABD" }, { "extra-pulse", "ABCCD" }, { "bit", "ABBD" },
		{ "rs", "AB" }, { "nak", "AB" }, { "instruction", "AB     CD" }, { "brownout", "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		start_on(SLOW, "aip31068", GROVE);
		rig_sim(rig, format("after=2 value=0x87 fault=%s", faults[i][0]));
		wire_put(i2c, AT, "40 41 42 43 44");
		SHOWS(faults[i][1]) TH_LOG("%s", faults[i][0]);
		EXPECT_NE(0, rig->state.fault_ns);
	}
}

TEST_F(serial, faults_leave_another_table)
{
	start("st7036", "");
	for (int i = 0; i < 3; i++) {
		rig_sim(rig, format("value=%d fault=table", i));
		EXPECT_EQ(1 + i, MODES.table);
	}

	start("ssd1311", NEWHAVEN);
	rig_sim(rig, "value=2 fault=table");
	run("28");
	EXPECT_TRUE(MODES.extended && MODES.oled_commands);
	rig_sim(rig, "value=0 fault=parameter");
	run("78 78 28 =41");
	EXPECT_EQ(0x78, DRIVE.contrast);
	SHOWS("A");
}

/* So a driver can repair whatever a scramble does. */
TEST_F(serial, a_full_sequence_undoes_a_scramble)
{
	static const char *const modules[][2] = {
		{ "aip31068", GROVE },
		{ "st7032", AQM0802 },
		{ "st7036 layout=16x3", DOGM163 },
		{ "ssd1311", "78 78 " NEWHAVEN " 06 2a 80 79 23 00 78 28" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		struct lcdsim_glass good;
		int drives = 0;

		start(modules[i][0], modules[i][1]);
		good = rig_look(rig)->glass;
		for (int seed = 0; seed < 16; seed++) {
			rig_sim(rig, format("value=%d fault=scramble", seed));
			EXPECT_NE(0, memcmp(&good, &rig_look(rig)->glass, sizeof(good)));
			drives += memcmp(&good.drive, &DRIVE, sizeof(good.drive)) != 0;
			run(modules[i][1]);
			EXPECT_EQ(0, memcmp(&good, &rig_look(rig)->glass, sizeof(good)));
		}
		EXPECT_EQ(i ? 16 : 0, drives);
		rig_sim(rig, "zero");
	}
}

TEST_HARNESS_MAIN
