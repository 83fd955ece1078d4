// SPDX-License-Identifier: GPL-2.0-only
/* Displays that are made and removed at run time. */

#include <linux/spi/spidev.h>

#include "lib/test.h"
#include "lib/wire.h"

#define ON_BRIDGE	format(ON_I2C, sim_bus("bridge"))

#define AIP31068	"compatible=aip,aip31068;"
#define ST7032		"compatible=sitronix,st7032;"
#define LIGHT		AIP31068 "hit,backlight-address=0x6b;hit,backlight-chip=sn3193;"

RIG_FIXTURE(configfs);

static const char *get(const char *name)
{
	return file_text(format(CONFIGFS "/a/%s", name));
}

static int make(const char *wiring, const char *more)
{
	return folder_try_set("a", format("%s;%s%slive=1", wiring, more, *more ? ";" : ""));
}

/* Any device, software node or claimed line of ours. */
static const char *remains(void)
{
	return shell("ls /sys/class/textlcd; ls /sys/kernel/software_nodes; ls /sys/bus/platform/devices | grep textlcd; cat /sys/bus/i2c/devices/*/name | grep textlcd; grep textlcd /sys/kernel/debug/gpio; :");
}

TEST_F(configfs, makes_a_display_on_gpio_lines_and_removes_it)
{
	struct rig *rig = rig_panel("bridge", "inverted=0x1000");

	ASSERT_EQ(0, make(ON_GPIO("bridge"),
			  "rw-gpios=bridge:9;backlight-gpios=!bridge:12;hit,read-enable=1"));
	EXPECT_STREQ("1", get("live"));
	EXPECT_STREQ("lcd0", get("display"));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("Hello", rig_echo(rig, "Hello"));
	EXPECT_STREQ("ok", rig_get(rig, "status"));
	EXPECT_TRUE(rig_lit(rig));

	EXPECT_EQ(0, folder_try_set("a", "live=0"));
	EXPECT_EQ(ENODEV, errno_of(write(rig->fd, "x", 1)));
	EXPECT_STREQ("", get("display"));
	EXPECT_STREQ("!bridge:12", get("backlight-gpios"));
	EXPECT_STREQ("", remains());
}

TEST_F(configfs, makes_a_display_on_i2c_and_rmdir_removes_it)
{
	struct rig *rig = rig_panel("bridge", "backpack=mjkdz inverted=0x1000");

	ASSERT_EQ(0, make(ON_BRIDGE,
			  "hit,expander-pins=6 5 4 0 1 2 3 7;hit,backlight-active-low=1;"
			  "hit,read-enable=y"));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("Hello", rig_echo(rig, "Hello"));
	EXPECT_STREQ("ok", rig_get(rig, "status"));
	EXPECT_TRUE(rig_lit(rig));

	EXPECT_EQ(0, rmdir(CONFIGFS "/a"));
	EXPECT_EQ(ENODEV, errno_of(fsync(rig->fd)));
	EXPECT_STREQ("", remains());
}

/* The usual address is 39, but whoever gives it has not forgotten a 0x. */
TEST_F(configfs, absent_backpack_at_0x27_gets_no_hint_about_decimal)
{
	struct rig *rig = rig_panel("bridge", "unplug");

	ASSERT_EQ(0, make(ON_BRIDGE, ""));
	rig_open_display(rig, "lcd0");
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));
	EXPECT_EQ(1, log_lines(format("0x27 on i2c-%d cannot be reached", sim_bus("bridge"))));
	EXPECT_EQ(0, rmdir(CONFIGFS "/a"));
}

TEST_F(configfs, display_on_i2c_can_have_gpio_lines)
{
	struct rig *rig = rig_panel("bridge", "profile=st7032 native_at=0x27 reset_wired=1");

	ASSERT_EQ(0, make(ON_BRIDGE, ST7032 "reset-gpios=!bridge:15;backlight-gpios=bridge:12"));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("Hello", rig_echo(rig, "Hello"));
	EXPECT_TRUE(rig_lit(rig));
	EXPECT_EQ(0, rmdir(CONFIGFS "/a"));
	EXPECT_STREQ("", remains());
}

TEST_F(configfs, borrows_an_spi_device_and_gives_it_back)
{
	struct rig *rig = rig_panel("bridge", "profile=st7036");

	for (int round = 0; round < 2; round++) {
		ASSERT_EQ(0, make(format(ON_SPI, sim_spi("bridge")), ""));
		rig_open_display(rig, "lcd0");
		EXPECT_STREQ("Hello", rig_echo(rig, "Hello"));

		EXPECT_EQ(EBUSY, folder_try_set("b", format(ON_SPI ";live=1", sim_spi("bridge"))));
		EXPECT_EQ(0, rmdir(CONFIGFS "/b"));
		EXPECT_STREQ("Still", rig_echo(rig, "Still"));
		EXPECT_EQ(0, rmdir(CONFIGFS "/a"));
		EXPECT_STREQ("", remains());
	}

	EXPECT_EQ(ENOENT, make(format(ON_SPI, sim_spi("bridge")), "rs-gpios="));
	EXPECT_EQ(EINVAL, make(format(ON_SPI, sim_spi("bridge")), "compatible=hit,hd44780"));
	EXPECT_EQ(1, log_lines("the HD44780 must be on GPIOs or a backpack"));
	EXPECT_EQ(ENODEV, make(format(ON_SPI, "spi99.0"), ""));
	EXPECT_EQ(1, log_lines("no display on spi-device spi99.0"));
	EXPECT_EQ(EINVAL, make(format(ON_SPI, sim_spi("bridge")), "reg=0x3e"));
	EXPECT_EQ(1, log_lines("reg cannot go with spi-device"));
	EXPECT_STREQ("", remains());
}

TEST_F(configfs, borrowed_spi_device_has_our_mode_and_then_its_old_one)
{
	static const uint8_t modes[] = { SPI_MODE_1, SPI_LSB_FIRST, SPI_MODE_3 | SPI_CS_HIGH };
	struct rig *rig = rig_panel("bridge", "profile=st7036");
	char device[16];

	snprintf(device, sizeof(device), "%s", sim_spi("bridge"));
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		int fd = wire_open_spi(device);
		uint8_t mode = 0;

		EXPECT_EQ(0, ioctl(fd, SPI_IOC_WR_MODE, &modes[i]));
		wire_close_spi(fd, device);
		EXPECT_EQ(0, make(format(ON_SPI, device), ""));
		rig_open_display(rig, "lcd0");
		EXPECT_STREQ(format("Round %zu", i), rig_echo(rig, format("Round %zu", i)));
		EXPECT_EQ(0, rmdir(CONFIGFS "/a"));

		fd = wire_open_spi(device);
		EXPECT_EQ(0, ioctl(fd, SPI_IOC_RD_MODE, &mode));
		EXPECT_EQ(modes[i], mode);
		EXPECT_EQ(0, ioctl(fd, SPI_IOC_WR_MODE, &(uint8_t){ SPI_MODE_0 }));
		wire_close_spi(fd, device);
	}
}

TEST_F(configfs, properties_reach_the_display)
{
	struct rig *rig = rig_panel("bridge", "profile=ks0073 layout=20x4-ks0073");

	ASSERT_EQ(0, make(ON_GPIO("bridge"),
			  "compatible=samsung,ks0073;display-width-chars=20;"
			  "display-height-chars=4;backlight-gpios=bridge:12;"
			  "hit,default-backlight=0;hit,oscillator-hz=150000;"
			  "hit,boot-message=One\\ntwo\\n\\nfour;retain-state-shutdown=1"));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("One\ntwo\n\nfour", rig_shown(rig));
	EXPECT_STREQ("ks0073", rig_get(rig, "rom"));
	EXPECT_STREQ("150000", rig_get(rig, "oscillator_hz"));
	EXPECT_FALSE(rig_lit(rig));
	EXPECT_EQ(0, folder_try_set("a", "live=0"));
	EXPECT_EQ('O', rig_look(rig)->glass.cells[0].code);
}

TEST_F(configfs, empty_line_unsets_all_but_a_message)
{
	struct rig *rig = rig_panel("bridge", "");

	ASSERT_EQ(0, make(ON_GPIO("bridge"),
			  "hit,character-rom=a02;hit,character-rom=;"
			  "hit,split-row=1;hit,split-row=0;hit,boot-message="));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("a00", rig_get(rig, "rom"));
	EXPECT_STREQ("", rig_shown(rig));
}

TEST_F(configfs, live_display_is_not_changed_or_made_twice)
{
	struct rig *rig = rig_panel("bridge", "");

	ASSERT_EQ(0, make(ON_GPIO("bridge"), "number=7"));
	rig_open_display(rig, "lcd7");
	put(rig->fd, "Kept");
	EXPECT_EQ(EBUSY, folder_try_set("a", "display-width-chars=20"));
	EXPECT_EQ(EINVAL, folder_try_set("a", "live=perhaps"));
	EXPECT_EQ(0, folder_try_set("a", "live=1"));
	EXPECT_STREQ("16", get("display-width-chars"));
	EXPECT_STREQ("Kept", rig_shown(rig));
}

TEST_F(configfs, number_address_and_lines_are_not_shared)
{
	rig_panel("bridge", "backpack=common");
	rig_up("gpio4", "");
	ASSERT_EQ(EBUSY, make(ON_BRIDGE, "number=0"));
	EXPECT_EQ(1, log_lines("number: lcd0 is taken"));
	ASSERT_EQ(0, make(ON_BRIDGE, "number="));
	EXPECT_STREQ("lcd1", get("display"));

	EXPECT_EQ(EBUSY, folder_try_set("b", format("%s;live=1", ON_BRIDGE)));
	EXPECT_EQ(1, log_lines("textlcd b: no display at reg 0x27"));
	EXPECT_EQ(EBUSY, folder_try_set("c", ON_GPIO("sim0") ";live=1"));
	EXPECT_EQ(1, log_lines("enable-gpios: E is already in use"));
	EXPECT_STREQ("1", get("live"));
}

TEST_F(configfs, each_mistake_is_named_once_and_leaves_nothing)
{
	static const struct {
		bool i2c;
		int error;
		const char *setting, *message;
	} mistakes[] = {
		{ 0, EINVAL, "display-width-chars=wide", "display-width-chars must be a number" },
		{ 0, EINVAL, "display-width-chars=16 2", "display-width-chars must be a number" },
		{ 0, EINVAL, "display-width-chars=41", "display-width-chars must be 1 to 40" },
		{ 0, EINVAL, "display-height-chars=", "display-height-chars must be 1 to 4" },
		{ 0, EINVAL, "compatible=acme,lcd", "compatible names no known controller" },
		{ 0, EINVAL, "number=64", "number: lcd64 is taken or not lcd0 to lcd63" },
		{ 0, EINVAL, "number=-1", "number must be a number" },
		{ 0, EINVAL, "hit,read-enable=maybe", "hit,read-enable must be 0 or 1" },
		{ 0, EINVAL, "hit,read-enable=1", "hit,read-enable needs rw-gpios" },
		{ 0, EINVAL, "hit,split-row=1", "hit,split-row needs 1 row" },
		{ 0, EINVAL, "hit,font-5x10=1", "hit,font-5x10 needs 1 row" },
		{ 0, EINVAL, "hit,enable-pulse-ns=1", "hit,enable-pulse-ns must be 480" },
		{ 0, EINVAL, "hit,power-on-delay-ms=9999", "hit,power-on-delay-ms must be 0 to" },
		{ 0, EINVAL, "hit,default-contrast=101", "hit,default-contrast must be 0 to 100" },
		{ 0, EINVAL, "display-height-chars=4;internal-buffer-width=3",
		  "internal-buffer-width must be 16 to 24" },
		{ 0, EINVAL, "rs-gpios=8", "rs-gpios must be up to 8 of LABEL:OFFSET" },
		{ 0, EINVAL, "rs-gpios=bridge:65535", "rs-gpios must be up to 8" },
		{ 0, EINVAL, "data-gpios=a:0,a:1,a:2,a:3,a:4,a:5,a:6,a:7,a:8",
		  "data-gpios must be up" },
		{ 0, EINVAL, "data-gpios=bridge:4", "data-gpios must have 4 or 8 GPIOs" },
		{ 0, ENOENT, "rs-gpios=", "rs-gpios: RS is missing" },
		{ 0, ENODEV, "rs-gpios=INT34:00:8",
		  "rs-gpios: no GPIO chip has the label INT34:00" },
		{ 0, EINVAL, "rs-gpios=bridge:16", "rs-gpios: RS cannot be used" },
		{ 0, EBUSY, "rs-gpios=bridge:10", "rs-gpios: RS is already in use" },
		{ 0, EINVAL, "reg=0x27", "reg needs i2c-bus" },
		{ 1, EINVAL, "rs-gpios=bridge:8", "rs-gpios cannot go with i2c-bus" },
		{ 1, EINVAL, "reg=", "reg must be 0x08 to 0x77" },
		{ 1, EINVAL, "reg=0x10027", "reg must be 0x08 to 0x77" },
		{ 1, ENODEV, "i2c-bus=99", "of i2c-bus 99" },
		{ 1, ENODEV, "i2c-bus=4294967295", "of i2c-bus 4294967295" },
		{ 1, EINVAL, "hit,expander-pins=0 1 2 3 4 5 6 7 8",
		  "pins must be up to 8 numbers" },
		{ 1, EINVAL, "hit,expander-pins=0 1 2", "hit,expander-pins must have 0 to 7 once" },
		{ 1, EINVAL, "hit,character-rom=klingon", "hit,character-rom must be a00, " },
		{ 0, EINVAL, ST7032 "number=", "compatible: the ST7032 must be on I2C" },
		{ 0, EINVAL, "backlight-gpios=bridge:12,bridge:13", "must have 1 GPIO, or 3" },
		{ 0, EBUSY, "backlight-gpios=bridge:12,bridge:8,bridge:14",
		  "backlight-gpios: the backlight's green is already in use" },
		{ 0, EINVAL, "hit,default-color=0x1000000", "hit,default-color must be 0 to" },
		{ 1, EINVAL, "spi-device=spi0.0", "spi-device cannot go with i2c-bus" },
		{ 1, ENODEV, "reset-gpios=none:1", "reset-gpios: no GPIO chip has the label none" },
		{ 1, EINVAL, "hit,expander=mcp23017", "hit,expander must be pcf8574 or mcp23008" },
		{ 1, EINVAL, "hit,expander=mcp23008;hit,read-enable=1",
		  "this display is write-only" },
		{ 1, EINVAL, AIP31068 "hit,read-enable=1", "this display is write-only" },
		{ 1, EINVAL, ST7032 "display-width-chars=20", "the ST7032 cannot drive 20x2" },
		{ 1, EINVAL, ST7032 "display-height-chars=3", "the ST7032 cannot drive 16x3" },
		{ 1, EINVAL, "compatible=sitronix,st7036;display-height-chars=3;display-width-chars=17",
		  "the ST7036 cannot drive 17x3" },
		{ 1, EINVAL, ST7032 "hit,supply-microvolt=3300", "must be 2400000 to 5500000" },
		{ 1, EINVAL, ST7032 "sitronix,bias=6", "sitronix,bias must be 4 to 5" },
		{ 1, EINVAL, ST7032 "sitronix,follower-gain=8", "follower-gain must be 0 to 7" },
		{ 1, EINVAL, ST7032 "hit,character-rom=a00", "hit,character-rom must be st7032" },
		{ 1, EINVAL, LIGHT "hit,backlight-chip=ws2812", "hit,backlight-chip must be pca" },
		{ 1, EINVAL, LIGHT "hit,backlight-address=", "address must be 0x08 to 0x77" },
		{ 1, EBUSY, LIGHT "hit,backlight-address=0x27", "address: cannot claim 0x27" },
		{ 1, EINVAL, LIGHT "hit,backlight-channels=3", "channels must be one of 0 to 2" },
		{ 1, EINVAL, LIGHT "hit,backlight-channels=0 1", "channels must be one of" },
		{ 1, EINVAL, LIGHT "hit,backlight-channels=0 1 1", "channels must be one of" },
		{ 1, EINVAL, LIGHT "hit,backlight-microamp=20000", "microamp must be 5000, " },
		{ 1, EINVAL, LIGHT "backlight-gpios=bridge:12", "cannot go with backlight-gpios" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++) {
		const char *setting = mistakes[i].setting;

		rig_begin();
		EXPECT_EQ(mistakes[i].error,
			  make(mistakes[i].i2c ? ON_BRIDGE : ON_GPIO("bridge"), setting))
			TH_LOG("%s", setting);
		EXPECT_EQ(1, log_lines(mistakes[i].message)) TH_LOG("%s", setting);
		EXPECT_STREQ("0", get("live"));
		EXPECT_STREQ("", remains());
	}
}

TEST_F(configfs, refused_text_keeps_the_old_value)
{
	EXPECT_EQ(EINVAL, folder_try_set("a", "reg=0x27;reg=0x2g"));
	EXPECT_STREQ("0x27", get("reg"));
}

TEST_F(configfs, binds_and_unbinds_like_any_device)
{
	struct rig *rig = rig_panel("bridge", "backpack=common");
	char device[16];

	snprintf(device, sizeof(device), "%d-0027", sim_bus("bridge"));
	ASSERT_EQ(0, make(ON_BRIDGE, "number=3"));
	file_put("/sys/bus/i2c/drivers/textlcd/unbind", device);
	EXPECT_STREQ("0", get("live"));
	file_put("/sys/bus/i2c/drivers/textlcd/bind", device);
	rig_open_display(rig, "lcd3");
	EXPECT_STREQ("lcd3 ready", rig_shown(rig));
}

TEST_F(configfs, display_on_i2c_has_its_lines_again_when_rebound)
{
	struct rig *rig = rig_panel("bridge", "profile=st7032 native_at=0x27 reset_wired=1");
	char device[16];

	snprintf(device, sizeof(device), "%d-0027", sim_bus("bridge"));
	ASSERT_EQ(0, make(ON_BRIDGE, ST7032 "reset-gpios=!bridge:15;backlight-gpios=bridge:12"));
	file_put("/sys/bus/i2c/drivers/textlcd/unbind", device);
	file_put("/sys/bus/i2c/drivers/textlcd/bind", device);
	EXPECT_STREQ("1", get("live"));
	EXPECT_STREQ("2", shell("grep -cE 'textlcd-(reset|backlight)' /sys/kernel/debug/gpio; :"));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("Hello", rig_echo(rig, "Hello"));
	EXPECT_TRUE(rig_lit(rig));
}

TEST_F(configfs, next_device_of_the_same_name_inherits_no_lines)
{
	ASSERT_EQ(0, make(ON_BRIDGE, ST7032 "backlight-gpios=sim0:12"));
	sim_set_present("bridge", false);
	sim_set_present("bridge", true);
	ASSERT_EQ(0, folder_try_set("b", format("%s;" ST7032 "live=1", ON_BRIDGE)));
	EXPECT_STREQ("", shell("grep textlcd /sys/kernel/debug/gpio; :"));
	EXPECT_EQ(0, rmdir(CONFIGFS "/a"));
	EXPECT_STREQ("1", file_text(CONFIGFS "/b/live"));
}

TEST_F(configfs, client_is_under_its_adapter_and_not_for_delete_device)
{
	int bus = sim_bus("bridge");

	ASSERT_EQ(0, make(ON_BRIDGE, ""));
	EXPECT_EQ(ENOENT,
		  file_try_put(format("/sys/bus/i2c/devices/i2c-%d/delete_device", bus), "0x27"));
	EXPECT_STREQ("lcd0", shell("ls /sys/bus/i2c/devices/i2c-%d/%d-0027/textlcd", bus, bus));
}

/* The chip's driver, like most before Linux 6.17, fails only the calls that set a direction. */
TEST_F(configfs, notices_an_expander_whose_driver_hides_failed_writes)
{
	struct rig *rig = rig_panel("sleepy", "");

	ASSERT_EQ(0, make(ON_GPIO("sleepy"), "rw-gpios=sleepy:9"));
	rig_open_display(rig, "lcd0");
	EXPECT_STREQ("Hello", rig_echo(rig, "Hello"));
	rig_sim(rig, "gpio_fails=1");
	put(rig->fd, "\fLost");
	EXPECT_EQ(EIO, errno_of(fsync(rig->fd)));
	EXPECT_STREQ("no-response", rig_get(rig, "status"));
	pass_time(12000 * MS);
	EXPECT_STREQ("no-response", rig_get(rig, "status"));
	EXPECT_EQ(1, log_lines("lcd0"));

	rig_sim(rig, "gpio_fails=0");
	pass_time(6000 * MS);
	EXPECT_EQ(0, errno_of(fsync(rig->fd)));
	EXPECT_STREQ("Lost", rig_text(rig));

	/* A blank screen takes no byte of data, and so no change of RS. */
	rig_sim(rig, "gpio_fails=1");
	EXPECT_EQ(EIO, file_try_write(rig->path, O_SYNC, "\f", 1));
	rig_sim(rig, "zero gpio_fails=0 plug");
	pass_time(6000 * MS);
	rig_settle(rig);
	rig_sim(rig, "zero");
}

TEST_F(configfs, notices_such_an_expander_that_has_rs_for_spi)
{
	struct rig *expander = rig_panel("sleepy", "");

	ASSERT_EQ(0, make(format(ON_SPI, sim_spi("bridge")), "rs-gpios=sleepy:8"));
	EXPECT_EQ(0, file_try_write("/dev/lcd0", O_SYNC, "Hello", 5));
	rig_sim(expander, "gpio_fails=1");
	EXPECT_EQ(EIO, file_try_write("/dev/lcd0", O_SYNC, "\fLost", 5));
}

static void check_removal(struct __test_metadata *_metadata, const char *wiring, const char *panel)
{
	struct rig *rig;
	int fd;

	ASSERT_EQ(0, make(wiring, "number=5"));
	fd = must_open("/dev/lcd5", O_WRONLY);
	sim_set_present("bridge", false);
	EXPECT_EQ(ENODEV, errno_of(write(fd, "x", 1)));
	EXPECT_STREQ("0", get("live"));
	EXPECT_FALSE(file_exists("/dev/lcd5"));
	EXPECT_EQ(ENODEV, folder_try_set("a", "live=1"));
	EXPECT_STREQ("", remains());

	sim_set_present("bridge", true);
	rig = rig_panel("bridge", panel);
	ASSERT_EQ(0, folder_try_set("a", "live=1"));
	rig_open_display(rig, "lcd5");
	EXPECT_STREQ("lcd5 ready", rig_shown(rig));
	EXPECT_EQ(ENODEV, errno_of(write(fd, "x", 1)));
}

TEST_F(configfs, goes_with_its_adapter)
{
	check_removal(_metadata, ON_BRIDGE, "backpack=common");
}

/* RS is on another panel, so that only the controller goes. */
TEST_F(configfs, goes_with_its_spi_controller)
{
	ASSERT_EQ(0, make(format(ON_SPI, sim_spi("bridge")), "rs-gpios=sim0:8"));
	sim_set_present("bridge", false);
	EXPECT_STREQ("0", get("live"));
	EXPECT_FALSE(file_exists("/dev/lcd0"));
	sim_set_present("bridge", true);
	EXPECT_EQ(0, folder_try_set("a", "live=1"));
	EXPECT_TRUE(file_exists("/dev/lcd0"));
}

TEST_F(configfs, goes_with_its_gpio_chip)
{
	check_removal(_metadata, ON_GPIO("bridge"), "");
}

TEST_HARNESS_MAIN
