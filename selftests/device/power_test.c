// SPDX-License-Identifier: GPL-2.0-only
/* The supply, suspend and unbinding. */

#include "lib/test.h"

#define TEXT	"Asleep €\n\1" ESC "[LG11f111f111f111f11;" ESC "[?25h"

WIRED_FIXTURE(power);
WIRINGS(power, cut_by_the_board, "gpio4", "suspend_cuts_power=1");
WIRINGS(power, cut_by_the_regulator, "supplied", "");
WIRING(power, backpack, "i2c", "suspend_cuts_power=1");
WIRING(power, pwm, "dimmed", "suspend_cuts_power=1");
WIRING(power, mcp23008, "i2c-mcp23008", "suspend_cuts_power=1");
WIRING(power, aip31068, "i2c-aip31068", "suspend_cuts_power=1");
WIRING(power, st7032, "st7032-reset", "");
WIRING(power, st7036, "spi-16x3", "suspend_cuts_power=1");
WIRING(power, ssd1311, "ssd1311-5v", "suspend_cuts_power=1");

TEST_F(power, resume_restores_everything)
{
	struct rig *rig = self->rig;
	struct lcdsim_state before;

	rig_set(rig, "repair_interval_ms", "0");
	rig_echo(rig, TEXT);
	before = rig->state;

	suspend_for(0);
	EXPECT_STREQ("", rig_text(rig));

	/* Those that power their own glass take longer. */
	pass_time((*rig_get(rig, "controller") == 'S' ? 400 : 300) * MS);
	EXPECT_EQ(0, memcmp(&before.glass, &rig_look(rig)->glass, sizeof(before.glass)));
	EXPECT_EQ(0, memcmp(before.pwm_percent, rig->state.pwm_percent, 2));
	EXPECT_EQ(0, memcmp(before.light, rig->state.light, sizeof(before.light)));
	EXPECT_EQ(before.pins & LCDSIM_LIGHT_PINS, rig->state.pins & LCDSIM_LIGHT_PINS);
}

TEST_F(power, unbind_leaves_the_panel_blank_and_dark)
{
	struct rig *rig = self->rig;
	bool supplied = strstr(variant->node, "supplied") || strstr(variant->node, "st7032");

	rig_unbind(rig);
	EXPECT_STREQ("", rig_text(rig));
	EXPECT_FALSE(rig_lit(rig));
	EXPECT_EQ(-1, rig->state.pwm_percent[0]);
	EXPECT_EQ(-1, rig->state.pwm_percent[1]);
	EXPECT_EQ(!supplied, rig->state.powered);
}

RIG_FIXTURE(active_low);

/* What a disabled output does is undefined, so it must be held high. */
TEST_F(active_low, pwm_backlight_stays_dark_after_unbind)
{
	struct rig *rig = rig_up("preset", "");

	rig_unbind(rig);
	EXPECT_EQ(100, rig_look(rig)->pwm_percent[1]);
	EXPECT_EQ(-1, rig->state.pwm_percent[0]);
}

TEST_HARNESS_MAIN
