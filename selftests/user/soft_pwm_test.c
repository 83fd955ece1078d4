// SPDX-License-Identifier: GPL-2.0-only
/* Dimming by a timer on plain GPIOs, and by PWM beside a backpack. */

#include <time.h>

#include "lib/test.h"

#define SPAN	(1000 * MS)

RIG_FIXTURE(dimming);

/* The share of a second for which the red, green and blue pins pulse, in percent. */
static const char *duties(struct rig *rig)
{
	const __u64 *lit = rig->state.counters.lit_ns;

	rig_settle(rig);
	pass_time(10 * MS);
	rig_sim(rig, "zero");
	pass_time(SPAN);
	rig_look(rig);
	return format("%.0f %.0f %.0f", 100.0 * (double)lit[0] / SPAN,
		      100.0 * (double)lit[1] / SPAN, 100.0 * (double)lit[2] / SPAN);
}

static long timer_interrupts(void)
{
	return strtol(shell("awk '/arch_timer/ { print $2 }' /proc/interrupts"), NULL, 10);
}

static long interrupts_in_a_second(void)
{
	long before = timer_interrupts();

	pass_time(SPAN);
	return timer_interrupts() - before;
}

TEST_F(dimming, level_is_the_duty_cycle_at_200_hz)
{
	static const int levels[] = { 1, 30, 50, 99 };
	struct rig *rig = rig_up("soft-pwm", "");
	struct textlcd_info info;

	ASSERT_EQ(0, ioctl(rig->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING, info.capabilities);
	for (size_t i = 0; i < ARRAY_SIZE(levels); i++) {
		rig_set(rig, "backlight", format("%d", levels[i]));
		EXPECT_STREQ(format("%d 0 0", levels[i]), duties(rig));
		EXPECT_EQ(40, (rig->state.counters.light_changes + 5) / 10);
		EXPECT_STREQ("text", rig_echo(rig, "text"));
	}
}

TEST_F(dimming, three_gpios_mix_a_colour)
{
	struct rig *rig = rig_up("soft-pwm-rgb", "");

	rig_set(rig, "color", "#cc6633");
	EXPECT_STREQ("80 40 20", duties(rig));
	rig_set(rig, "backlight", "50");
	EXPECT_STREQ("40 20 10", duties(rig));
	rig_set(rig, "backlight", "100");
	rig_set(rig, "color", "orange");
	EXPECT_STREQ("0 50 0", duties(rig));
	EXPECT_EQ(1 << LCDSIM_LED, rig->state.pins & (1 << LCDSIM_LED | 1 << LCDSIM_BLUE));
}

TEST_F(dimming, no_timer_runs_when_fully_on_or_off)
{
	struct rig *rig = rig_up("soft-pwm", "");
	long idle;

	rig_set(rig, "repair_interval_ms", "0");
	idle = interrupts_in_a_second();
	for (int on = 0; on < 2; on++) {
		rig_set(rig, "backlight", "50");
		EXPECT_GT(interrupts_in_a_second(), idle + 300);
		rig_set(rig, "backlight", on ? "100" : "0");
		rig_settle(rig);
		EXPECT_LT(interrupts_in_a_second(), idle + 100);
		EXPECT_EQ(on, rig_lit(rig));
	}
}

TEST_F(dimming, no_timer_runs_in_suspend)
{
	struct rig *rig = rig_up("soft-pwm", "");

	rig_set(rig, "backlight", "50");
	rig_settle(rig);
	rig_sim(rig, "zero");
	suspend_for(2);
	EXPECT_LT(rig_look(rig)->counters.light_changes, 200);
	EXPECT_STREQ("50 0 0", duties(rig));
}

TEST_F(dimming, no_timer_outlives_the_display)
{
	for (int retained = 0; retained < 2; retained++) {
		struct rig *rig = rig_up(retained ? "soft-pwm-rgb" : "soft-pwm", "");

		rig_set(rig, "backlight", "10");
		rig_settle(rig);
		pass_time(50 * MS);
		rig_unbind(rig);
		rig_sim(rig, "zero");
		pass_time(50 * MS);
		EXPECT_EQ(retained, rig_lit(rig));
		EXPECT_EQ(0, rig->state.counters.light_changes);
		EXPECT_EQ(0, rig_finish());
	}
}

TEST_F(dimming, needs_high_resolution_timers)
{
	struct rig *rig = rig_new("soft-pwm", "");
	struct timespec step;

	clock_getres(CLOCK_MONOTONIC, &step);
	EXPECT_EQ(step.tv_nsec > 1 ? EINVAL : 0, rig_try_bind_to(rig, "textlcd"));
	EXPECT_EQ(step.tv_nsec > 1, log_lines("needs CONFIG_HIGH_RES_TIMERS"));
}

TEST_F(dimming, backpack_keeps_its_pin_on_while_pwm_dims)
{
	struct rig *rig = rig_up("i2c-pwm", "");

	rig_set(rig, "backlight", "30");
	EXPECT_EQ(30, rig_settle(rig)->pwm_percent[1]);
	EXPECT_TRUE(rig_lit(rig));
	rig_set(rig, "backlight", "0");
	EXPECT_EQ(0, rig_settle(rig)->pwm_percent[1]);
	EXPECT_FALSE(rig_lit(rig));
}

TEST_HARNESS_MAIN
