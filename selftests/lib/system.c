// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

#define STRING_SIZE	4096

static char *next_string(void)
{
	static char strings[32][STRING_SIZE];
	static unsigned int next;

	return strings[next++ % 32];
}

const char *format(const char *pattern, ...)
{
	char *text = next_string();
	va_list arguments;

	va_start(arguments, pattern);
	vsnprintf(text, STRING_SIZE, pattern, arguments);
	va_end(arguments);
	return text;
}

/* Without a final newline. */
static char *read_all(FILE *file)
{
	char *text = next_string();
	size_t length = fread(text, 1, STRING_SIZE - 32, file);

	text[length - (length && text[length - 1] == '\n')] = '\0';
	return text;
}

const char *file_text(const char *path)
{
	FILE *file = fopen(path, "r");
	const char *text;

	if (!file)
		err(1, "%s", path);
	text = read_all(file);
	fclose(file);
	return text;
}

/* Gives a command's output and errors, and " [exit N]" if it failed. */
const char *shell(const char *pattern, ...)
{
	char command[STRING_SIZE] = "exec 2>&1; ";
	va_list arguments;
	FILE *output;
	char *text;
	int status;

	va_start(arguments, pattern);
	vsnprintf(command + strlen(command), STRING_SIZE - 32, pattern, arguments);
	va_end(arguments);

	output = popen(command, "r");
	if (!output)
		err(1, "%s", command);
	text = read_all(output);
	status = pclose(output);
	if (status)
		snprintf(text + strlen(text), 32, " [exit %d]",
			 WIFEXITED(status) ? WEXITSTATUS(status) : -1);
	return text;
}

/* Returns 0 or an errno. */
int file_try_write(const char *path, int flags, const void *bytes, size_t count)
{
	int fd = open(path, O_WRONLY | flags, 0644);
	ssize_t written;
	int error;

	if (fd < 0)
		return errno;
	written = write(fd, bytes, count);
	error = written < 0 ? errno : (size_t)written < count ? ENOSPC : 0;
	close(fd);
	return error;
}

/* As "printf text > path" does. */
int file_try_put(const char *path, const char *text)
{
	return file_try_write(path, O_TRUNC, text, strlen(text));
}

void file_put(const char *path, const char *text)
{
	errno = file_try_put(path, text);
	if (errno)
		err(1, "write '%s' to %s", text, path);
}

bool file_exists(const char *path)
{
	return access(path, F_OK) == 0;
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

void put(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		err(1, "write '%s'", text);
}

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

void sleep_until(int64_t ns)
{
	struct timespec until = { ns / (1000 * MS), ns % (1000 * MS) };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR)
		;
}

/* For when time itself is the subject. It costs nothing in a guest that counts instructions. */
void pass_time(int64_t ns)
{
	sleep_until(now_ns() + ns);
}

/* Freezes the tasks and suspends the devices. The kernel's test mode then resumes by itself. */
void suspend_for(unsigned int seconds)
{
	file_put("/sys/module/suspend/parameters/pm_test_delay", format("%u", seconds));
	file_put("/sys/power/pm_test", "devices");
	file_put("/sys/power/state", "freeze");
}

static int log_fd = -1;
static char *log_seen[256];
static size_t log_count;

void log_mark(void)
{
	if (log_fd >= 0)
		close(log_fd);
	log_fd = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(log_fd, 0, SEEK_END);
	while (log_count)
		free(log_seen[--log_count]);
}

/* Counts the kernel's messages since log_mark(). */
int log_lines(const char *containing)
{
	char record[STRING_SIZE];
	ssize_t length;
	int count = 0;

	while (log_count < sizeof(log_seen) / sizeof(*log_seen) &&
	       (length = read(log_fd, record, sizeof(record) - 1)) > 0) {
		record[length] = '\0';
		log_seen[log_count++] = strndup(record, strcspn(record, "\n"));
	}
	for (size_t i = 0; i < log_count; i++)
		count += !!strstr(log_seen[i], containing);
	return count;
}

static uint64_t random_state;

void random_seed(uint64_t seed)
{
	random_state = seed;
}

/* The same on every libc: the upper half of a 64-bit linear congruential generator. */
uint32_t random_below(uint32_t limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 32) * limit >> 32;
}
