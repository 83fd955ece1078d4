// SPDX-License-Identifier: GPL-2.0-only
/* What the controllers on I2C and SPI have beyond an HD44780: power, contrast, ROMs and tables. */

#include <err.h>

#include "lib/test.h"

#define INTERVAL	(5000 * MS)
#define FULL		"0123456789ABCDEFfedcba9876543210"
#define ST7032		"compatible=sitronix,st7032"
#define SSD1311		"compatible=solomon,ssd1311"

RIG_FIXTURE(modules);

/* A 16x2 from configfs on the panel "bridge". */
static struct rig *make(const char *panel, const char *settings)
{
	struct rig *rig = rig_panel("bridge", format("native_at=0x3e %s", panel));

	errno = folder_try_set("a", format(ON_I2C ";reg=0x3e;%s;live=1", sim_bus("bridge"),
					   settings));
	if (errno)
		err(1, "%s", settings);
	rig_open_display(rig, "lcd0");
	rig_settle(rig);
	return rig;
}

static const struct lcdsim_drive *drive_of(struct rig *rig)
{
	return &rig_settle(rig)->glass.drive;
}

TEST_F(modules, bare_st7032_gets_the_settings_of_an_aqm0802)
{
	struct rig *rig = rig_up("aqm0802", "");
	const struct lcdsim_drive *drive = drive_of(rig);

	EXPECT_EQ(32, drive->contrast);
	EXPECT_EQ(4, drive->gain);
	EXPECT_EQ(5, drive->bias);
	EXPECT_EQ(4, drive->frequency);
	EXPECT_TRUE(drive->booster);
	EXPECT_STREQ("ST7032", rig_get(rig, "controller"));
	EXPECT_STREQ("st7032", rig_get(rig, "rom"));
	EXPECT_STREQ("51", rig_get(rig, "contrast"));
}

TEST_F(modules, default_contrast_suits_any_gain)
{
	/* The gains below these cannot reach 4.5 V, and those above cannot stay under it. */
	static const int cases[][3] = { { 3300, 2, 7 }, { 5000, 0, 5 }, { 2800, 3, 7 } };

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		for (int gain = cases[i][1]; gain <= cases[i][2]; gain++) {
			char panel[64], settings[128];
			struct rig *rig;

			snprintf(panel, sizeof(panel), "profile=st7032 supply_mv=%d", cases[i][0]);
			snprintf(settings, sizeof(settings),
				 "compatible=sitronix,st7032;hit,supply-microvolt=%d000;sitronix,follower-gain=%d",
				 cases[i][0], gain);
			rig = make(panel, settings);
			EXPECT_LE(rig->state.v0_mv, 4500) TH_LOG("%s", settings);
			EXPECT_GE(rig->state.v0_mv, 4350) TH_LOG("%s", settings);
			EXPECT_EQ(cases[i][0] < 5000, drive_of(rig)->booster);
			EXPECT_EQ(0, rig_finish());
		}
	}
}

TEST_F(modules, supply_is_taken_from_the_regulator)
{
	struct rig *rig = rig_up("st7032-reset", "supply_mv=5000");

	EXPECT_FALSE(drive_of(rig)->booster);
	EXPECT_EQ(4500, rig->state.v0_mv);
}

TEST_F(modules, full_contrast_stays_below_the_booster_and_the_makers_highest)
{
	static const int cases[][2] = {
		{ 2400, 4300 }, { 2700, 4900 }, { 3000, 5500 }, { 3300, 6100 }, { 3500, 6300 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char panel[64], settings[128];
		struct rig *rig;

		snprintf(panel, sizeof(panel), "profile=st7032 supply_mv=%d", cases[i][0]);
		snprintf(settings, sizeof(settings),
			 ST7032 ";hit,supply-microvolt=%d000;sitronix,follower-gain=5",
			 cases[i][0]);
		rig = make(panel, settings);
		rig_set(rig, "contrast", "100");
		EXPECT_LE(rig_settle(rig)->v0_mv, cases[i][1]);
		EXPECT_GT(rig->state.v0_mv, cases[i][1] - 100);
		EXPECT_EQ(0, log_lines("hit,supply-microvolt"));
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, unknown_supply_is_named_once_and_never_gives_7_volts_on_5)
{
	static const char *const chips[] = { "st7032", "st7036" };

	for (int i = 0; i < 2 * 8; i++) {
		char panel[64], settings[128];
		struct rig *rig;

		snprintf(panel, sizeof(panel), "profile=%s supply_mv=5000", chips[i / 8]);
		snprintf(settings, sizeof(settings),
			 "compatible=sitronix,%s;sitronix,follower-gain=%d", chips[i / 8], i % 8);
		rig = make(panel, settings);
		EXPECT_LE(rig->state.v0_mv, 7000) TH_LOG("%s", settings);
		rig_set(rig, "contrast", "100");
		pass_time(2 * INTERVAL);
		EXPECT_LE(rig_settle(rig)->v0_mv, 7000) TH_LOG("%s", settings);
		EXPECT_EQ(1, log_lines("set hit,supply-microvolt"));

		/* The booster is on beyond its rating, which only a stated supply can prevent. */
		EXPECT_GT(rig->state.counters.breaches[LCDSIM_OVERDRIVE], 0);
		rig_sim(rig, "supply_mv=3300 zero");
		EXPECT_EQ(0, rig_finish());
	}
}

/* The simulator counts each instruction that asks for over 7 V, however briefly. */
TEST_F(modules, no_change_of_contrast_passes_the_limit_on_its_way)
{
	/* The highest step is 17 here, and steps 15 and 16 mixed would make 31. */
	struct rig *rig = make("profile=st7032 supply_mv=4700",
			       ST7032 ";hit,supply-microvolt=4700000;sitronix,follower-gain=5");

	for (int i = 0; i < 8 * 8; i++) {
		rig_set(rig, "contrast", format("%d", i / 8 * 4));
		rig_settle(rig);
		rig_set(rig, "contrast", format("%d", i % 8 * 4));
		rig_settle(rig);
	}
	EXPECT_EQ(17, drive_of(rig)->contrast);
}

TEST_F(modules, new_contrast_does_not_meet_the_gain_of_an_earlier_start)
{
	struct rig *rig = make("profile=st7032", ST7032 ";hit,supply-microvolt=3300000");

	for (int gain = 7; gain > 0; gain -= 4) {
		ASSERT_EQ(0, folder_try_set("a", "live=0;hit,default-contrast=100"));
		ASSERT_EQ(0, folder_try_set("a", format("sitronix,follower-gain=%d;live=1", gain)));
		rig_open_display(rig, "lcd0");
		EXPECT_EQ(gain, drive_of(rig)->gain);
	}
}

TEST_F(modules, bias_and_gain_are_properties)
{
	const struct lcdsim_drive *drive = drive_of(rig_up("st7032-gain", ""));

	EXPECT_EQ(4, drive->bias);
	EXPECT_EQ(7, drive->gain);
}

TEST_F(modules, contrast_changes_and_nothing_else)
{
	static const struct {
		const char *node, *percent;
		int value;
	} cases[] = {
		{ "i2c-st7032", "100", 34 }, { "i2c400-st7032", "29", 18 },
		{ "spi-16x3", "52", 33 }, { "i2c-ssd1311", "100", 255 },
		{ "i2c400-ssd1311", "0", 0 }, { "ssd1311-20x4", "1", 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_up(cases[i].node, "");

		rig_echo(rig, "€ and text" ESC "[?25h");
		rig_sim(rig, "recording=1 zero");
		rig_set(rig, "contrast", cases[i].percent);
		EXPECT_EQ(cases[i].value, drive_of(rig)->contrast) TH_LOG("%s", cases[i].node);
		EXPECT_EQ(0, rig->state.counters.history_length);
		EXPECT_EQ(10, rig->state.glass.cursor);

		/* In the table of the contrast, these would be power settings. */
		rig_sim(rig, "zero");
		EXPECT_STREQ("żółćęś", rig_echo(rig, "żółćęś"));
		pass_time(INTERVAL);
		EXPECT_EQ(0, rig_look(rig)->counters.contrast_changes);
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, aip31068_has_no_contrast)
{
	struct rig *rig = rig_up("i2c-aip31068", "");

	EXPECT_FALSE(file_exists(rig_attribute(rig, "contrast")));
	EXPECT_EQ(EOPNOTSUPP,
		  errno_of(ioctl(rig->fd, TEXTLCD_DIAGNOSE, &(struct textlcd_diagnosis){})));
}

TEST_F(modules, ssd1311_switches_to_each_rom)
{
	static const char *const roms[] = { "us2066-a", "us2066-b", "us2066-c" };
	struct rig *rig = rig_up("i2c400-ssd1311", "");

	rig_echo(rig, "$@[_] Ж é°");
	for (int i = ARRAY_SIZE(roms) - 1; i >= 0; i--) {
		rig_set(rig, "rom", roms[i]);
		EXPECT_EQ(0, strncmp("$@[_] Ж é", rig_shown(rig), strlen("$@[_] Ж é")));
		EXPECT_EQ(i, rig->state.glass.modes[0].font_table);
	}
	EXPECT_EQ(EINVAL, file_try_put(rig_attribute(rig, "rom"), "a00"));
}

/* The simulator counts a choice of ROM with the display on as a breach. */
TEST_F(modules, ssd1311_is_given_its_rom_only_in_a_full_start)
{
	struct rig *rig = rig_up("i2c400-ssd1311", "");

	rig_sim(rig, "zero");
	put(rig->fd, ESC "[LI\fЖДФ");
	rig_set(rig, "rom", "us2066-b");
	EXPECT_STREQ("ЖДФ", rig_shown(rig));
	EXPECT_EQ(1, rig->state.counters.clears);
	rig_set(rig, "contrast", "10");
	pass_time(2 * INTERVAL);
	EXPECT_EQ(1, rig_settle(rig)->counters.clears);
	EXPECT_EQ(0, rig_breaches(rig));

	/* So a dip in the supply leaves it with ROM A, until the next. */
	rig_sim(rig, "fault=brownout");
	pass_time(2 * INTERVAL);
	EXPECT_EQ(0, rig_settle(rig)->glass.modes[0].font_table);
	rig_set(rig, "reset", "1");
	EXPECT_STREQ("ЖДФ", rig_shown(rig));
	EXPECT_EQ(1, rig->state.glass.modes[0].font_table);
	rig_sim(rig, "zero");
}

/* In the campaign, the full start that restores the ROM would hide what a repair had missed. */
TEST_F(modules, ssd1311_is_repaired_in_all_but_its_rom)
{
	struct rig *rig = rig_up("i2c400-ssd1311", "");
	struct lcdsim_glass healthy = rig->state.glass, *glass = &rig->state.glass;

	for (int seed = 0; seed < 16; seed++) {
		rig_sim(rig, format("value=%d fault=scramble", seed));
		pass_time(INTERVAL);
		rig_settle(rig);
		glass->modes[0].font_table = 0;
		glass->modes[0].slot_choice = 0;
		EXPECT_EQ(0, memcmp(&healthy, glass, sizeof(healthy))) TH_LOG("%d", seed);
	}
	rig_sim(rig, "zero");
}

TEST_F(modules, ssd1311_gets_its_rom_whichever_acknowledge_is_lost)
{
	struct rig *rig = rig_up("i2c400-ssd1311", "");

	for (int after = 0; after < 40; after++) {
		rig_sim(rig, format("after=%d fault=nak", after));
		rig_set(rig, "rom", after % 2 ? "us2066-c" : "us2066-b");
		EXPECT_STREQ("lcd0 ready", rig_shown(rig));
		EXPECT_NE(0, rig->state.fault_ns);
		EXPECT_EQ(1 + after % 2, rig->state.glass.modes[0].font_table) TH_LOG("%d", after);
	}
	rig_sim(rig, "zero");
}

TEST_F(modules, ssd1311_keeps_its_regulator_unless_the_supply_is_said_to_be_low)
{
	struct rig *rig = make("profile=ssd1311 supply_mv=5000", SSD1311);

	EXPECT_STREQ("lcd0 ready", rig_shown(rig));
	EXPECT_EQ(0x5c, drive_of(rig)->regulator);
	EXPECT_EQ(0, rig_finish());

	rig = make("profile=ssd1311", SSD1311 ";hit,supply-microvolt=3300000");
	EXPECT_EQ(0x00, drive_of(rig)->regulator);
}

TEST_F(modules, ssd1311_takes_each_scan_direction)
{
	for (int scan = 0; scan < 4; scan++) {
		char settings[128];
		struct rig *rig;

		snprintf(settings, sizeof(settings), SSD1311 ";solomon,scan-direction=%d", scan);
		rig = make("profile=ssd1311", settings);
		EXPECT_EQ(scan, rig->state.glass.modes[0].scan);
		EXPECT_EQ(EINVAL, folder_try_set("a", "live=0;solomon,scan-direction=4;live=1"));
		EXPECT_EQ(1, log_lines("solomon,scan-direction must be 0 to 3"));
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, ssd1311_follows_its_supply_and_wiring)
{
	struct rig *rig = make("profile=ssd1311", SSD1311);

	EXPECT_EQ(0x00, drive_of(rig)->vsl);
	EXPECT_EQ(0x7f, drive_of(rig)->contrast);
	EXPECT_EQ(0x10, rig->state.glass.modes[0].segments);
	EXPECT_EQ(0, rig_finish());

	rig = make("profile=ssd1311 supply_mv=5000",
		   SSD1311 ";hit,supply-microvolt=5000000;solomon,sequential-segments=1;solomon,gpio-powers-panel=1");
	EXPECT_EQ(0x03, drive_of(rig)->vsl);
	EXPECT_EQ(0x5c, drive_of(rig)->regulator);
	EXPECT_EQ(0x00, rig->state.glass.modes[0].segments);
}

TEST_F(modules, st7032_with_six_slots_shows_no_wrong_glyph)
{
	struct rig *rig = rig_up("i2c-st7032", "glyph_slots=6");

	EXPECT_STREQ("ąćęłńśzz", rig_echo(rig, "ąćęłńśźż"));
}

TEST_F(modules, legacy_device_cannot_ask_for_a_forbidden_mode)
{
	static const char *const nodes[] = { "i2c-st7032", "spi-16x3", "ssd1311-20x4" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_up(nodes[i], "");

		file_put("/dev/lcd", "one\ntwo" ESC "[LF");
		EXPECT_STREQ("one\ntwo", rig_shown(rig));
		file_put("/dev/lcd", ESC "[Ln");
		EXPECT_STREQ(i ? "one\ntwo" : "one", rig_shown(rig));
		file_put("/dev/lcd", ESC "[LN" ESC "[Lf");
		EXPECT_STREQ("one\ntwo", rig_shown(rig));
		EXPECT_EQ(0, rig_finish());
	}
}

/* The campaign meets these by chance; here is each one. */
TEST_F(modules, one_repair_leaves_any_table_and_ends_any_wait_for_a_parameter)
{
	static const char *const cases[][2] = {
		{ "i2c400-st7032", "table" }, { "spi-16x3", "table" },
		{ "i2c400-ssd1311", "table" }, { "i2c400-ssd1311", "parameter" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_up(cases[i][0], "");
		struct lcdsim_glass healthy;

		rig_set(rig, "repair_interval_ms", "0");
		rig_echo(rig, "€uro");
		healthy = rig->state.glass;
		for (int value = 0; value < 24; value++) {
			/* Turned upside down, which only an extended instruction repairs. */
			if (strstr(cases[i][0], "ssd1311"))
				rig_sim(rig, "value=0x3a fault=instruction value=5 fault=instruction");
			rig_sim(rig, format("value=%d fault=%s", value, cases[i][1]));
			ASSERT_NE(0, memcmp(&healthy, &rig_look(rig)->glass, sizeof(healthy)));
			pass_time(1000 * MS);
			put(rig->fd, ESC "[LI" ESC "[Lc" ESC "[Lb\f€uro");
			ASSERT_EQ(0, memcmp(&healthy, &rig_settle(rig)->glass, sizeof(healthy)))
				TH_LOG("%s: %s %d", cases[i][0], cases[i][1], value);
			rig_sim(rig, "zero");
		}
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, lost_acknowledge_is_repaired_at_once_without_a_blink)
{
	static const char *const nodes[] = { "st7032-reset", "i2c400-ssd1311", "sgm31323" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_up(nodes[i], "");
		const struct lcdsim_counters *counters = &rig->state.counters;

		rig_echo(rig, "Steady 1");
		rig_sim(rig, "recording=1 zero fault=nak");
		EXPECT_STREQ("Steady 2", rig_echo(rig, "Steady 2"));
		EXPECT_STREQ("1", rig_get(rig, "repairs"));
		EXPECT_EQ(1, counters->history_length);
		EXPECT_EQ(0, counters->contrast_changes + counters->light_changes);
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, weak_acknowledge_can_be_ignored_where_the_adapter_allows)
{
	static const char st7032[] = ON_I2C ";reg=0x3e;compatible=sitronix,st7032;%s;live=1";
	struct rig *rig = make("profile=st7032 weak_ack=1",
			       "compatible=sitronix,st7032;hit,ignore-nak=1");

	EXPECT_STREQ("Heard €", rig_echo(rig, "Heard €"));
	pass_time(INTERVAL);
	EXPECT_STREQ("0", rig_get(rig, "repairs"));

	ASSERT_EQ(0, folder_try_set("a", "live=0"));
	ASSERT_EQ(0, folder_try_set("a", format(st7032, sim_bus("bridge"), "hit,ignore-nak=0")));
	rig_open_display(rig, "lcd0");
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));

	EXPECT_EQ(EOPNOTSUPP, folder_try_set("b", format(st7032, sim_bus("pinctrl-bcm2835"),
							 "hit,ignore-nak=1")));
	EXPECT_EQ(1, log_lines("hit,ignore-nak: this adapter cannot"));
}

TEST_F(modules, frame_takes_as_few_messages_as_the_clock_allows)
{
	/* Two runs of cells, and after each an address. No message has over 48 bytes. */
	static const struct {
		const char *node;
		unsigned int messages;
	} cases[] = {
		{ "i2c-aip31068", 4 }, { "i2c-st7032", 4 }, { "i2c-ssd1311", 4 },
		{ "i2c400-st7032", 2 }, { "i2c400-ssd1311", 2 }, { "i2c400-aip31068", 34 },
		{ "i2c-mcp23008", 3 }, { "spi-st7036", 4 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_up(cases[i].node, "");
		const struct lcdsim_counters *counters = &rig->state.counters;

		rig_echo(rig, "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx");
		rig_sim(rig, "zero");
		rig_echo(rig, FULL);
		EXPECT_EQ(32, counters->data_writes);
		EXPECT_EQ(cases[i].messages, counters->i2c_messages + counters->spi_messages)
			TH_LOG("%s", cases[i].node);
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, slower_oscillator_slows_every_bus)
{
	static const char *const nodes[] = { "i2c-aip31068", "i2c400-st7032", "spi-st7036" };
	static const char *const speeds[] = { "100000", "20000" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct rig *rig = rig_up(nodes[i], "");

		for (size_t j = 0; j < ARRAY_SIZE(speeds); j++) {
			rig_set(rig, "oscillator_hz", speeds[j]);
			rig_settle(rig);
			rig_sim(rig, format("oscillator_hz=%s", speeds[j]));
			EXPECT_EQ(0, strncmp(&FULL[j], rig_echo(rig, &FULL[j]), 16));
		}
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(modules, reset_line_is_pulsed_only_for_a_full_start)
{
	struct rig *rig = rig_up("ssd1311-5v", "");

	rig_sim(rig, "recording=1 zero");
	pass_time(2 * INTERVAL);
	EXPECT_EQ(0, rig_look(rig)->counters.history_length);

	/* Only a reset takes the drive settings back to their defaults. */
	rig_set(rig, "reset", "1");
	EXPECT_STREQ("lcd0 ready", rig_shown(rig));
	EXPECT_GT(rig->state.counters.contrast_changes, 0);
	EXPECT_EQ(0, rig_finish());

	rig = rig_up("st7032-reset", "");
	rig_unbind(rig);
	EXPECT_FALSE(rig_look(rig)->pins & 1 << LCDSIM_RESET);
}

TEST_F(modules, mcp23008_recovers_when_it_alone_has_lost_power)
{
	struct rig *rig = rig_up("i2c-mcp23008", "");

	rig_sim(rig, "fault=expander");
	EXPECT_STRNE("Back", rig_echo(rig, "Back"));
	pass_time(INTERVAL);
	EXPECT_STREQ("Back", rig_text(rig));
	EXPECT_TRUE(rig_lit(rig));
	rig_settle(rig);
	rig_sim(rig, "zero");
}

TEST_HARNESS_MAIN
