// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <linux/i2c-dev.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "load.h"

/* Returns 0 in a child that ends with its parent. */
pid_t fork_bound(void)
{
	pid_t child = fork();

	if (!child)
		prctl(PR_SET_PDEATHSIG, SIGKILL);
	return child;
}

void end_child(pid_t child)
{
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
}

/* To the scheduler these are "while :; do :; done". QEMU counts a nop without running it. */
void load_start(pid_t loops[LOAD_LOOPS])
{
	for (int i = 0; i < LOAD_LOOPS; i++) {
		loops[i] = fork_bound();
		while (!loops[i])
			__asm__ volatile(".rept 400; nop; .endr");
	}
}

void load_stop(const pid_t loops[LOAD_LOOPS])
{
	for (int i = 0; i < LOAD_LOOPS; i++)
		end_child(loops[i]);
}

/* Time that the CPU has not spent idle: user space, kernel, interrupts and simulator alike. */
double cpu_ns(void)
{
	FILE *file = fopen("/proc/timer_list", "r");
	long long now = 0, idle = -1;
	char line[256];

	if (!file)
		err(1, "/proc/timer_list");
	while (fgets(line, sizeof(line), file)) {
		if (strstr(line, "now at"))
			now = strtoll(line + strlen("now at"), NULL, 10);
		if (strstr(line, ".idle_sleeptime"))
			idle = strtoll(strchr(line, ':') + 1, NULL, 10);
	}
	fclose(file);
	/* The newest kernels only sample idle time. Add up the tasks, to 10 ms each. */
	if (idle < 0)
		return 10 * MS * strtod(shell("awk '{ n += $14 + $15 } END { print n }' %s",
					      "/proc/[0-9]*/stat"), NULL);
	return (double)(now - idle);
}

/* A screen in the form that both drivers take. A tick changes one digit. */
const char *screen(int n, bool tick)
{
	char rows[4][21] = {};

	for (int i = 0; i < CELLS; i++)
		rows[i / 20][i % 20] = (char)('A' + (i + (tick ? 0 : n)) % 26);
	if (tick)
		rows[3][19] = (char)('0' + n % 10);
	return format("\033[H%s\n%s\n%s\n%s", rows[0], rows[1], rows[2], rows[3]);
}

void check_glass(struct rig *rig, const char *written)
{
	const struct lcdsim_cell *cell = rig_look(rig)->glass.cells;

	for (written += strlen("\033[H"); *written; written++)
		if (*written != '\n' && (!cell->driven || cell++->code != (uint8_t)*written))
			errx(1, "%s shows the wrong text", rig->device);
}

static int compare_times(const void *a, const void *b)
{
	const double *left = a, *right = b;

	return (*left > *right) - (*left < *right);
}

/* The frames change every cell, and follow one another after 10 to 110 ms. */
struct frame_times time_frames(struct rig *rig, int count)
{
	double times[count];

	random_seed(1);
	for (int n = 0; n < count; n++) {
		const char *text = screen(n, false);
		int64_t start;

		pass_time(10 * MS + random_below(100000) * US);
		start = now_ns();
		put(rig->fd, text);
		/* The in-tree driver has no need of this, and refuses it. */
		fsync(rig->fd);
		times[n] = (double)((int64_t)rig_look(rig)->changed_ns - start);
		check_glass(rig, text);
	}
	qsort(times, count, sizeof(*times), compare_times);
	return (struct frame_times){ times[count / 2], times[count - 1] };
}

/* A writer that always has new text waiting for all but the last row, and leaves the CPU idle. */
pid_t flood_start(struct rig *rig)
{
	const struct lcdsim_glass *glass = &rig_look(rig)->glass;
	pid_t writer = fork_bound();

	if (writer)
		return writer;
	for (int n = 0;; n++) {
		char text[LCDSIM_CELLS + 8] = "\033[H", *end = text + strlen(text);

		for (int y = 0; y < glass->rows - 1; y++) {
			memset(end, 'A' + (n + y) % 23, glass->columns);
			end[glass->columns] = '\n';
			end += glass->columns + 1;
		}
		put(rig->fd, text);
		pass_time(MS);
	}
}

/* The longest that it takes, in @span ns, to write a byte to another chip on the display's bus. */
int64_t neighbour_wait(const struct rig *rig, int64_t span)
{
	const char *client = rig->device;
	int64_t end = now_ns() + span, worst = 0;
	int fd;

	if (strcmp(rig->bus, "i2c") != 0)
		client = shell("cd /sys/bus/i2c/drivers/pcf857x && echo *-0027");
	fd = must_open(format("/dev/i2c-%ld", strtol(client, NULL, 10)), O_RDWR);
	if (ioctl(fd, I2C_SLAVE, NEIGHBOUR))
		err(1, "I2C_SLAVE");
	while (now_ns() < end) {
		int64_t start = now_ns();

		put(fd, "x");
		if (now_ns() - start > worst)
			worst = now_ns() - start;
		pass_time(random_below(6000) * US);
	}
	close(fd);
	return worst;
}
