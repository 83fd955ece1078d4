// SPDX-License-Identifier: GPL-2.0-only
/* A temporary display, on which the driver tries a guess. However setup ends, it is removed. */

#include <sys/ioctl.h>

#include "dialogue.h"
#include "uapi/textlcd.h"

#define TRIAL_NAME	"lcdctl-setup"
/* These fill a controller's 80 cells. The top row then ends in the panel's number of columns. */
#define RULER		"-------8------16--20--24--------------40"
#define FILLER		"textlcd  textlcd  textlcd  textlcd  ----"

void trial_end(void)
{
	configfs_detach(TRIAL_NAME);
}

/* A run that was killed may have left its display. */
void trial_start(void)
{
	need_configfs();
	trial_end();
	atexit(configfs_roll_back);
	atexit(trial_end);
}

/* Shows @text, or else the ruler. Takes the highest number, so no service for lcd0 starts. */
static int open_trial(struct display trial, const char *text)
{
	const int *size = trial.values[KEY_SIZE].numbers;
	int number = settings[KEY_NUMBER].max, fd;
	const char *ruler = "";

	exit_if_interrupted();
	trial_end();
	while (number && exists(format(CLASS "/lcd%d", number)))
		number--;
	trial.name = TRIAL_NAME;
	for_each_key(key)
		if (settings[key].part == PART_OWNER)
			set_value(&trial, key, NULL);
	if (!text && !display_controller(&trial)->native)
		set_size(&trial, "40x2");
	for (int row = 0; row < size[1]; row++)
		ruler = append(ruler, "\\n", format("%.*s", size[0], row ? FILLER : RULER));
	set_value(&trial, KEY_NUMBER, format("%d", number));
	set_value(&trial, KEY_BOOT_MESSAGE, text ?: ruler);
	if (!configfs_attach(&trial, "the display"))
		exit(EXIT_FAILURE);

	fd = open(format("/dev/lcd%d", number), O_RDWR);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot open /dev/lcd%d (is devtmpfs mounted on /dev?)", number);
	return fd;
}

/* Shows the ruler. Returns false if the driver can tell that it did not get there. */
bool trial_show(const struct display *display)
{
	close(open_trial(*display, NULL));
	return configfs_answers(TRIAL_NAME);
}

/* Has the driver write patterns to the panel's memory, and read them. */
bool trial_reads_back(const struct display *display)
{
	struct display reading = *display;
	struct textlcd_diagnosis found;
	bool passed;
	int fd;

	set_value(&reading, KEY_READ_ENABLE, "yes");
	fd = open_trial(reading, NULL);
	passed = fsync(fd) == 0 && ioctl(fd, TEXTLCD_DIAGNOSE, &found) == 0 &&
		!found.stuck_low && !found.stuck_high && !found.bad_cells;
	close(fd);
	trial_end();
	return passed;
}

/* Asks for the size unless it is known. Given the advice @if_blank, it shows the ruler first. */
void trial_ask_size(struct display *display, const char *if_blank)
{
	const char *question = format("Its columns and rows%s:", if_blank ?
				      ", such as 16x2, or none if you see no ruler" : "");

	if (text_of(display, KEY_SIZE))
		return;
	if (!dialogue_asks()) {
		say("Taking the size to be 16x2; --size gives another.");
		set_size(display, "16x2");
		return;
	}
	if (if_blank && !trial_show(display))
		say("The display does not answer.");
	if (if_blank)
		say("The display should now show a ruler, whose top row ends in its number of columns.");
	do {
		set_size(display, ask_key(KEY_SIZE, question, if_blank ? "none" : "16x2"));
		if (!text_of(display, KEY_SIZE))
			say("%s", if_blank);
		else if (check_key(display, KEY_SIZE))
			say("No: the size %s.", check_key(display, KEY_SIZE));
	} while (!text_of(display, KEY_SIZE) || check_key(display, KEY_SIZE));

	if (if_blank && flag_of(display, KEY_SPLIT_ROW) &&
	    confirm("Does the row end in 16, and not in textlcd?", false))
		set_value(display, KEY_SPLIT_ROW, NULL);
}

/* Asks only on a terminal, as scripts that pipe in their answers do not expect this question. */
void trial_ask_rom(struct display *display)
{
	const struct controller *controller = display_controller(display);
	const char *rows = "", *usual = text_of(display, KEY_CHARACTER_ROM) ?: *controller->roms;

	if (!dialogue_asks() || !isatty(STDIN_FILENO) || !controller->roms[1] ||
	    controller->traits & HAS_PICKS_ROM)
		return;
	close(open_trial(*display, ROM_SAMPLE_TEXT));
	configfs_answers(TRIAL_NAME);
	for (const char *const *rom = controller->roms; *rom; rom++)
		rows = format("%s  %-9s %s\n", rows, *rom, rom_cells(*rom));
	say("The display now shows two characters, which tell its character ROM:");
	set_value(display, KEY_CHARACTER_ROM, ask_row(rows, "Which ROM is it?", usual, NULL, NULL));
}
