// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup, in scripts and on a pseudo-terminal, against what it may meet on a bus. */

#include "dialogue.h"

#define AT_27		" backpack_at=0x27"
#define COMMON		"backpack=common light_npn=1" AT_27
#define LIGHT_LOW	" inverted=0x1000"
#define RW_GROUNDED	" stuck_low=0x200"

TEST_F(setup, finds_each_pin_map_and_polarity)
{
	static const char *const cases[][2] = {
		{ COMMON, "pins = common\nbacklight-active-low = no\nread-enable = yes" },
		{ "backpack=common" AT_27 LIGHT_LOW,
		  "common\nbacklight-active-low = yes\nread-enable = yes" },
		{ "backpack=mjkdz backpack_at=0x20" LIGHT_LOW,
		  "0x20\npins = mjkdz\nbacklight-active-low = yes" },
		{ "backpack=mjkdz light_npn=1" AT_27,
		  "mjkdz\nbacklight-active-low = no\nread-enable = yes" },
		{ "backpack=lcdxio backpack_at=0x3f" LIGHT_LOW,
		  "0x3f\npins = lcdxio\nbacklight-active-low = yes" },
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_panel("bridge", format("layout=20x4 %s", cases[i / 2][0]));

		/* Once just powered; and once as another program left it, presenting all ones. */
		if (i % 2)
			rig_sim(rig, "value=0x28 fault=instruction address=0 value=0xff fault=ddram value=0x80 fault=instruction");
		EXPECT_HAS("/dev/lcd0 is a 20x4, saved in " SAVED, script("--size 20x4"));
		EXPECT_HAS(cases[i / 2][1], file_text(SAVED));
		if (i % 2 == 0)
			EXPECT_EQ(0, rig_look(rig)->counters.breaches[LCDSIM_DIRECTION]);
		EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
		EXPECT_TRUE(rig_lit(rig));
		EXPECT_STREQ("", shell("lcdctl detach --forget"));
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(setup, dialogue_from_the_bus_to_text)
{
	struct rig *rig = rig_panel("bridge", "layout=20x4 " COMMON);
	struct rig *other = rig_panel("sim0", COMMON);

	start("");
	SEE(format("%-4d  USB bridge\r", sim_bus("bridge")));
	ANSWER("Which is the display on? ", "99");
	SEE("must be a number or a name from the list");
	EXPECT_EQ(0, rig_look(rig)->counters.i2c_messages);
	put(terminal, format("%d\n", sim_bus("bridge")));
	SEE("Something answers at 0x27");
	SEE("relay board");
	SEE("Go ahead? [y/N] ");
	EXPECT_EQ(0, rig_look(rig)->counters.pulses);
	put(terminal, "y\n");
	SEE("A pattern reads back with the pin map common");
	SEE("if you see no ruler: [none] ");
	EXPECT_HAS("-------8------16--20\ntextlcd", rig_text(rig));
	put(terminal, "\n");
	SEE("The display answers, so its wiring is right.\r\nTurn the trimmer");
	ANSWER("[none] ", "big");
	SEE("That must be columns and rows");
	ANSWER("[none] ", " 20X4 ");
	ANSWER("Which ROM is it? [a00] ", "");
	SEE("echo Hello > /dev/lcd0");
	EXPECT_EQ(0, finish());

	EXPECT_EQ(0, rig_breaches(rig));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
	EXPECT_STREQ("4", rig_get(rig, "rows"));
	EXPECT_EQ(0, rig_look(other)->counters.i2c_messages);
	EXPECT_STREQ("lcd0.conf\n644", shell("ls /etc/textlcd; stat -c %%a " SAVED));
}

TEST_F(setup, asks_about_a_light_that_it_cannot_tell)
{
	struct rig *rig = rig_panel("bridge", "backpack=common" AT_27);

	start(format("--bus %d --size 16x2", sim_bus("bridge")));
	ANSWER("Go ahead? [y/N] ", "yes");
	SEE("Is the backlight on? [Y/n] ");
	EXPECT_FALSE(rig_lit(rig));
	put(terminal, "n\n");
	SEE("And now? [Y/n] ");
	EXPECT_TRUE(rig_lit(rig));
	put(terminal, "\n");
	EXPECT_EQ(0, finish());
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
	EXPECT_TRUE(rig_lit(rig));
}

TEST_F(setup, shows_each_candidate_where_it_cannot_read)
{
	struct rig *rig = rig_panel("bridge", "backpack=mjkdz" AT_27 LIGHT_LOW RW_GROUNDED);

	start(format("--bus %d", sim_bus("bridge")));
	ANSWER("Go ahead? [y/N] ", "y");
	SEE("The wiring is write-only");
	SEE("With the pin map common, do you see a ruler of dashes and numbers? [y/N] ");
	EXPECT_EQ(NULL, strstr(rig_text(rig), "---8"));
	put(terminal, "n\n");
	SEE("With the pin map mjkdz, do you see a ruler of dashes and numbers? [y/N] ");
	EXPECT_HAS("-------8------16\n", rig_text(rig));
	put(terminal, "y\n");
	ANSWER("Is the backlight on? [Y/n] ", "y");
	ANSWER("[none] ", "16x2");
	EXPECT_EQ(0, finish());
	EXPECT_HAS("pins = mjkdz\nbacklight-active-low = yes\nread-enable = no", file_text(SAVED));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
}

TEST_F(setup, script_needs_pins_where_it_cannot_read)
{
	struct rig *rig = rig_panel("bridge", COMMON RW_GROUNDED);

	EXPECT_HAS("name it with --pins, or leave out --yes [exit 1]", script(""));
	EXPECT_FALSE(file_exists(SAVED));
	EXPECT_HAS("/dev/lcd0 is a 16x2", script("--pins Common"));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
	EXPECT_STREQ("unverified", rig_get(rig, "status"));
}

TEST_F(setup, backpack_with_no_panel_is_not_saved)
{
	rig_panel("bridge", COMMON " no_panel=1");
	start(format("--bus %d", sim_bus("bridge")));
	ANSWER("Go ahead? [y/N] ", "y");
	SEE("or no display is connected");
	ANSWER("numbers? [y/N] ", "n");
	SEE("no pin map fits");
	EXPECT_EQ(1, finish());
	EXPECT_FALSE(file_exists("/etc/textlcd"));
}

TEST_F(setup, empty_bus_and_wrong_options_are_explained)
{
	rig_panel("bridge", "");
	EXPECT_HAS("at 0x20 to 0x27 or 0x38 to 0x3f: check power", script(""));
	EXPECT_HAS("at 0x3f: check power", script("--address 3F"));
	EXPECT_HAS("--address must be 0x08 to 0x77, in hexadecimal, not '0x80' [exit 2]",
		   script("--address 0x80"));
	EXPECT_HAS("--size must be columns and rows", script("--size 20"));
	EXPECT_HAS("--pins must be common, mjkdz", script("--pins x"));
	EXPECT_HAS("there is no I2C bus 99; there are:", shell("lcdctl setup --bus 99"));
	EXPECT_HAS("choose one of these with --bus:", shell("lcdctl setup --yes"));
	EXPECT_HAS("no answer came", shell("lcdctl setup </dev/null"));
	ASSERT_EQ(0, setresuid(1000, 1000, 0));
	EXPECT_HAS("setup needs root: run it with sudo", shell("lcdctl setup"));
	ASSERT_EQ(0, setresuid(0, 0, 0));
}

TEST_F(setup, two_backpacks_become_two_displays)
{
	struct rig *first = rig_panel("bridge", COMMON);
	struct rig *second = rig_panel("late",
				       "backpack=mjkdz backpack_at=0x3f on_every_bus=1" LIGHT_LOW);

	EXPECT_HAS(": 0x27, 0x3f; choose one with --address [exit 1]", script(""));
	EXPECT_EQ(0, rig_look(first)->counters.pulses + rig_look(second)->counters.pulses);
	start(format("--bus %d --size 16x2", sim_bus("bridge")));
	ANSWER("Which is the display? ", "26");
	ANSWER("one of 0x27, 0x3f.\r\nWhich is the display? ", "27");
	ANSWER("Go ahead? [y/N] ", "y");
	EXPECT_EQ(0, finish());
	EXPECT_EQ(0, rig_look(second)->counters.pulses);

	EXPECT_HAS("/dev/lcd1 is a 16x2",
		   shell("lcdctl detach; lcdctl setup --bus i2c-%d --yes --address 3f",
			 sim_bus("bridge")));
	EXPECT_STREQ("", shell("lcdctl attach"));
	EXPECT_STREQ("Hello\nworld", hello(second, "lcd1"));
	EXPECT_STREQ("Hello\nworld", hello(first, "lcd0"));
	EXPECT_STREQ("", shell("lcdctl detach"));
	rig_sim(second, "on_every_bus=0");
}

TEST_F(setup, stranger_gets_no_byte_without_consent)
{
	struct rig *rig = rig_panel("bridge", "stranger_at=0x27");

	start(format("--bus %d", sim_bus("bridge")));
	ANSWER("Go ahead? [y/N] ", "");
	SEE("nothing was written");
	EXPECT_EQ(1, finish());
	EXPECT_HAS("no answer came",
		   shell("lcdctl setup --bus %d --print </dev/null", sim_bus("bridge")));
	EXPECT_EQ(0, rig_look(rig)->counters.stranger_bytes + rig->state.counters.stranger_reads);

	EXPECT_HAS("is no PCF8574 [exit 1]", script(""));
	EXPECT_LE(rig_look(rig)->counters.stranger_bytes, 3);
}

TEST_F(setup, reads_0x3e_only_if_told_that_it_is_a_backpack)
{
	struct rig *rig = rig_panel("sim0", "stranger_at=0x3e");
	const char *smbus = "$(grep -l smbus-bytes /sys/bus/i2c/devices/*/name | cut -d/ -f6)";

	EXPECT_HAS("Skipping 0x3e", shell("lcdctl setup --yes --address 3e --bus %s", smbus));
	EXPECT_HAS("0x3e is left alone",
		   shell("lcdctl setup --yes --address 3e --bus %d", sim_bus("sim0")));
	EXPECT_EQ(0, rig_look(rig)->counters.stranger_bytes + rig->state.counters.stranger_reads);

	rig_sim(rig, "stranger_at=0 " COMMON " backpack_at=0x3e plug");
	pass_time(50 * MS);
	EXPECT_HAS("/dev/lcd0 is a 16x2",
		   shell("lcdctl setup --yes --address 3e --pins common --bus %s", smbus));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
}

TEST_F(setup, skips_what_a_driver_has)
{
	struct rig *rig = rig_panel("bridge", COMMON);

	ASSERT_EQ(0, folder_try_set("a", format(ON_I2C ";live=1", sim_bus("bridge"))));
	rig_open_display(rig, "lcd0");
	EXPECT_HAS("but what a driver has (0x27)", script(""));
	EXPECT_STREQ("lcd0 ready", rig_shown(rig));
}

TEST_F(setup, second_run_changes_only_what_it_is_told_to)
{
	struct rig *rig = rig_panel("bridge", "layout=20x4 " COMMON);

	script("");
	shell("printf '# Mine\\nhalt-message = Bye\\n' >>" SAVED "; lcdctl attach");
	hello(rig, "lcd0");
	EXPECT_HAS("/dev/lcd0 is a 16x2, as it was in", script(""));
	EXPECT_HAS("as it was", script("--address 27 --size 16x2 --pins common"));
	EXPECT_STREQ("Hello\nworld", rig_shown(rig));
	EXPECT_HAS("# Mine", file_text(SAVED));

	EXPECT_HAS("/dev/lcd0 is a 20x4, saved", script("--size 20x4"));
	EXPECT_HAS("# Mine\nhalt-message = Bye", file_text(SAVED));
	EXPECT_HAS("with two enable-gpios; nothing is saved [exit 1]", script("--size 40x4"));
	EXPECT_STREQ("4 20", shell("cd /sys/class/textlcd/lcd0; echo $(cat rows columns)"));
	EXPECT_STREQ("lcd0.conf", shell("ls /etc/textlcd"));
}

TEST_F(setup, interrupt_leaves_things_as_they_were)
{
	struct rig *rig = rig_panel("bridge", COMMON);

	script("");
	start(format("--bus %d", sim_bus("bridge")));
	ANSWER("Set lcd0 up again? [y/N] ", "y");
	ANSWER("Go ahead? [y/N] ", "y");
	SEE("[none] ");
	EXPECT_FALSE(file_exists("/dev/lcd0"));
	pass_time(10 * MS);
	put(terminal, "\003");
	SEE("interrupted");
	EXPECT_EQ(1, finish());
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
}

TEST_F(setup, print_changes_nothing)
{
	struct rig *rig = rig_panel("bridge", "backpack=lcdxio" AT_27 LIGHT_LOW);

	EXPECT_STREQ("# For a Raspberry Pi's config.txt:\n"
		     "dtoverlay=textlcd-i2c,display_width=20,display_height=4,addr=0x27,pin_rs=4,pin_rw=5,pin_en=6\n"
		     "dtparam=pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_bl=7,bl_active_low,read_enable\n\n"
		     "/* For a device tree: */\n&{/bridge/i2c} {\n"
		     "\t#address-cells = <1>;\n\t#size-cells = <0>;\n\n\tlcd@27 {\n"
		     "\t\tcompatible = \"hit,hd44780\";\n"
		     "\t\tdisplay-width-chars = <20>;\n\t\tdisplay-height-chars = <4>;\n"
		     "\t\treg = <0x27>;\n\t\thit,expander-pins = <4 5 6 0 1 2 3 7>;\n"
		     "\t\thit,backlight-active-low;\n\t\thit,read-enable;\n\t};\n};",
		     script("--print --size 20x4 2>/dev/null"));
	EXPECT_STREQ("", shell("ls /sys/class/textlcd; ls " CONFIGFS));
	EXPECT_FALSE(file_exists("/etc/textlcd"));

	rig_sim(rig, "zero");
	EXPECT_HAS("addr=0x3f,pin_rs=6,pin_rw=5,pin_en=4\n"
		   "dtparam=pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_bl=7,bl_active_low,split_row\n",
		   script("--print --size 16x1 --pins mjkdz --address 3f"));
	EXPECT_EQ(0, rig_look(rig)->counters.i2c_messages);
}

TEST_F(setup, bare_panel_is_not_read_unless_that_is_safe)
{
	struct rig *rig = rig_panel("bridge", "layout=16x1-split");

	start("");
	ANSWER("Which is the display on? ", "gpio");
	ANSWER("Which has the display? ", "bridge");
	ANSWER("RS: ", "16");
	ANSWER("bridge has the GPIOs 0 to 15.\r\nThe GPIO for RS: ", "8");
	ANSWER("both): ", "10");
	ANSWER("D7: ", "4 5 6 8");
	SEE("GPIO 8 is given twice");
	ANSWER("D7: ", "4, 5, 6, 7");
	ANSWER("[none] ", "12");
	ANSWER("is low? [y/N] ", "");
	ANSWER("level shifter)? [y/N] ", "");
	SEE("must be tied to ground");
	SEE("Go ahead? [y/N] ");
	EXPECT_EQ(0, rig_look(rig)->counters.pulses);
	put(terminal, "y\n");
	SEE("[none] ");
	EXPECT_STREQ("-------8textlcd", rig_text(rig));
	put(terminal, "16x1\n");
	ANSWER("not in textlcd? [y/N] ", "n");
	EXPECT_EQ(0, finish());

	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("Both its halves", rig_echo(rig, "Both its halves"));
	EXPECT_TRUE(rig_lit(rig));
	EXPECT_EQ(0, rig->state.counters.rw_rises);
	EXPECT_EQ(NULL, strstr(file_text(SAVED), "rw-gpios"));
}

/* The backlight's GPIO, which is one of @lamp's, pulses at 30% and is steady at 100%. */
static void expect_dimming(struct __test_metadata *_metadata, struct rig *rig, struct rig *lamp)
{
	struct textlcd_info info;
	unsigned int changes;

	rig_open_display(rig, "lcd0");
	ASSERT_EQ(0, ioctl(rig->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_TRUE(info.capabilities & TEXTLCD_CAP_DIMMING);
	for (int level = 30; level <= 100; level += 70) {
		rig_set(rig, "backlight", format("%d", level));
		rig_settle(rig);
		changes = rig_look(lamp)->counters.light_changes;
		usleep(100000);
		changes = rig_look(lamp)->counters.light_changes - changes;
		EXPECT_EQ(level == 30, changes >= 10) TH_LOG("%u changes at %d%%", changes, level);
	}
}

TEST_F(setup, bare_panel_dims_by_soft_pwm_until_its_gpio_is_dropped)
{
	const char *pins = "--rs-gpios 8 --enable-gpios 10 --data-gpios 4,5,6,7";
	char bare[128];
	struct rig *rig = rig_panel("bridge", "layout=16x2");

	snprintf(bare, sizeof(bare), "--bus gpio --gpio-chip bridge --size 16x2 %s", pins);
	EXPECT_HAS("backlight-soft-pwm needs backlight-gpios",
		   shell("lcdctl setup --yes %s --backlight-soft-pwm", bare));
	EXPECT_EQ(0, rig_look(rig)->counters.pulses);
	EXPECT_HAS("saved in",
		   shell("lcdctl setup --yes %s --backlight-gpios 12 --backlight-soft-pwm", bare));
	EXPECT_HAS("version = 1\n", file_text(SAVED));
	EXPECT_HAS("backlight-soft-pwm = yes", file_text(SAVED));
	EXPECT_STREQ("", shell("lcdctl detach; lcdctl attach"));
	expect_dimming(_metadata, rig, rig);

	shell("cp " SAVED " /tmp/good; sed -i /backlight-gpios/d " SAVED);
	EXPECT_HAS("backlight-soft-pwm needs backlight-gpios", shell("lcdctl attach"));
	shell("mv /tmp/good " SAVED);
	start(bare);
	ANSWER("transistor: [none] ", "");
	ANSWER("level shifter)? [y/N] ", "");
	ANSWER("Go ahead? [y/N] ", "y");
	EXPECT_EQ(0, finish());
	EXPECT_EQ(NULL, strstr(file_text(SAVED), "backlight"));
}

TEST_F(setup, saved_backpack_gains_soft_pwm)
{
	struct rig *rig = rig_panel("bridge", COMMON);

	EXPECT_HAS("backlight-soft-pwm needs backlight-gpios", script("--backlight-soft-pwm"));
	EXPECT_EQ(0, rig_look(rig)->counters.pulses);
	EXPECT_HAS("saved in", script(""));
	EXPECT_HAS("saved in",
		   script("--gpio-chip sim0 --backlight-gpios 12 --backlight-soft-pwm"));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
	expect_dimming(_metadata, rig, rig_panel("sim0", "layout=16x2"));
}

TEST_F(setup, active_low_port_does_not_invert_the_gpio_that_dims)
{
	const char *dimmed = "--backlight-gpios 12 --backlight-soft-pwm";
	struct rig *rig = rig_panel("bridge", COMMON " inverted=0x1000");
	struct rig *lamp = rig_panel("sim0", "layout=16x2");

	EXPECT_HAS("saved in",
		   script(format("--light low --gpio-chip sim0 %s", dimmed)));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
	EXPECT_TRUE(rig_lit(rig));
	EXPECT_TRUE(rig_lit(lamp));
}

TEST_F(setup, pi_5_is_given_its_own_overlay)
{
	static const char print[] =
		"lcdctl setup --print --module dogm162 --rs-gpios 25 --backlight-soft-pwm";

	be_a_pi();
	shell("printf 'raspberrypi,5-model-b\\0brcm,bcm2712\\0' >/tmp/pi");
	EXPECT_HAS("backlight-soft-pwm needs backlight-gpios", shell("%s", print));
	EXPECT_HAS("dtoverlay=textlcd-spi-pi5,module=dogm162,pin_rs=25,pin_bl=4,bl_soft_pwm\n",
		   shell("%s --backlight-gpios 4", print));
}

TEST_F(setup, pi_has_the_manuals_wiring_for_defaults)
{
	be_a_pi();
	start("--bus gpio --size 16x2 --print");
	ANSWER("RS: [20] ", "8");
	ANSWER("[21] ", "10");
	ANSWER("[6 13 19 26] ", "4 5 6 7");
	ANSWER("[none] ", "");
	ANSWER("level shifter)? [y/N] ", "y");
	ANSWER("R/W: [16] ", "9");
	ANSWER("Go ahead? [y/N] ", "y");
	ANSWER("Which ROM is it? [a00] ", "A02");
	SEE("dtoverlay=textlcd,display_width=16,display_height=2,pin_rs=8,pin_rw=9,pin_en=10,pin_d4=4,pin_d5=5\r\n"
	    "dtparam=pin_d6=6,pin_d7=7,read_enable,rom=a02\r\n");
	SEE("data-gpios = <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;");
	EXPECT_EQ(0, finish());
}

TEST_F(setup, pi_offers_to_switch_on_the_headers_bus)
{
	/* It stands in for the Pi's program, which also starts the bus. */
	static const char mock[] =
		"#!/bin/sh\necho $* >/tmp/called\n"
		"echo pinctrl-bcm2835 >/sys/bus/platform/drivers/lcdsim/bind\n"
		"echo " COMMON " plug >/sys/kernel/debug/lcdsim/pinctrl-bcm2835/control\nsleep 1\n";

	be_a_pi();
	sim_set_present("pinctrl-bcm2835", false);
	EXPECT_HAS("put dtparam=i2c_arm=on in config.txt", shell("lcdctl setup --yes"));

	file_try_write("/usr/bin/raspi-config", O_CREAT, mock, strlen(mock));
	shell("chmod +x /usr/bin/raspi-config");
	shell("lcdctl setup --yes --print");
	EXPECT_FALSE(file_exists("/tmp/called"));
	start("--size 16x2");
	SEE("i2c   the header's pins 3 and 5, which are switched off");
	ANSWER("Which is the display on? [i2c] ", "");
	ANSWER("Switch it on, now and in config.txt? [Y/n] ", "");
	ANSWER("Go ahead? [y/N] ", "y");
	EXPECT_EQ(0, finish());
	EXPECT_STREQ("nonint do_i2c 0", file_text("/tmp/called"));
	EXPECT_HAS("adapter-place = \"pinctrl-bcm2835/i2c@7e804000\"", file_text(SAVED));
	shell("umount " COMPATIBLE);
}

TEST_F(setup, missing_module_is_named_and_configfs_is_mounted)
{
	struct rig *rig = rig_panel("bridge", COMMON);

	ASSERT_STREQ("", shell("rmmod textlcd i2c-dev; umount /sys/kernel/config"));
	EXPECT_HAS("cannot load the kernel module textlcd: install it", script(""));
	shell("insmod /modules/textlcd.ko");
	EXPECT_HAS("cannot load the kernel module i2c-dev", script(""));
	shell("insmod /modules/i2c-dev.ko");
	EXPECT_HAS("/dev/lcd0 is a 16x2",
		   shell("PATH= /usr/local/bin/lcdctl setup --bus %d --yes", sim_bus("bridge")));
	EXPECT_STREQ("Hello\nworld", hello(rig, "lcd0"));
}

TEST_HARNESS_MAIN
