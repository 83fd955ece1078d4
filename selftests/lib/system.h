/* SPDX-License-Identifier: GPL-2.0-only */
/* Files, time, the log and chance. What must work and does not ends the process. */
#ifndef _SELFTESTS_SYSTEM_H
#define _SELFTESTS_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF(n)	__attribute__((__format__(__printf__, n, (n) + 1)))

#define US	1000LL
#define MS	1000000LL

/* 0, or the errno of a call that returns -1. */
#define errno_of(call)	((call) < 0 ? errno : 0)

/* The strings that these return last for the next few calls. */
PRINTF(1) const char *format(const char *pattern, ...);
const char *file_text(const char *path);
PRINTF(1) const char *shell(const char *pattern, ...);

int file_try_write(const char *path, int flags, const void *bytes, size_t count);
int file_try_put(const char *path, const char *text);
void file_put(const char *path, const char *text);
bool file_exists(const char *path);
int must_open(const char *path, int flags);
void put(int fd, const char *text);

int64_t now_ns(void);
void sleep_until(int64_t ns);
void pass_time(int64_t ns);
void suspend_for(unsigned int seconds);

void log_mark(void);
int log_lines(const char *containing);

void random_seed(uint64_t seed);
uint32_t random_below(uint32_t limit);

#endif /* _SELFTESTS_SYSTEM_H */
