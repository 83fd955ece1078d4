// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl run, and Debian's own programs on it. This needs "tools/vm/programs real". */

#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#include "command.h"

FIXTURE(programs) {
	struct rig *rig;
};

FIXTURE_SETUP(programs)
{
	rig_begin();
	self->rig = rig_up("gpio4", "");
	ASSERT_STREQ("",
		     shell("[ -d /dev/pts ] || { mkdir /dev/pts; mount -t devpts pts /dev/pts; }"));
	unsetenv("LC_ALL");
	/* A guest that has just booted would wait for entropy. */
	setenv("PYTHONHASHSEED", "0", 1);
}

FIXTURE_TEARDOWN(programs)
{
	EXPECT_EQ(0, rig_finish());
}

static void write_script(const char *text)
{
	file_try_write("/tmp/script", O_CREAT | O_TRUNC, text, strlen(text));
}

/* Starts a command as from a user's terminal, whose other end is *@keyboard. */
static pid_t type_command(const char *command, int *keyboard)
{
	pid_t pid = forkpty(keyboard, NULL, NULL, &(struct winsize){ 24, 80 });

	if (!pid)
		_exit(execl("/bin/sh", "sh", "-c", format("exec %s", command), NULL));
	return pid;
}

TEST_F(programs, status_and_errors_come_back)
{
	EXPECT_HAS("usage: lcdctl run", shell("lcdctl run"));
	EXPECT_HAS("cannot run none: No such file or directory [exit 127]",
		   shell("lcdctl run none"));
	EXPECT_HAS("Permission denied [exit 126]", shell("lcdctl run /tmp"));
	EXPECT_STREQ("lcd0 ready", rig_shown(self->rig));
	EXPECT_STREQ("oops [exit 3]",
		     shell("lcdctl run -- sh -c 'echo out; echo oops >&2; exit 3'"));
	EXPECT_STREQ("out", rig_text(self->rig));
	EXPECT_STREQ("-d 1 --help", after(self->rig, "lcdctl run -d 0 echo -d 1 --help"));
	EXPECT_STREQ("2997\n2998\n2999\n3000", after(self->rig, "lcdctl run seq 3000"));
}

TEST_F(programs, signals_are_passed_on)
{
	write_script("trap 'echo usr1' USR1; trap 'exit 7' TERM; while :; do sleep 0.1; done");
	EXPECT_STREQ(" [exit 7]", shell("lcdctl run sh /tmp/script & sleep 1; kill -USR1 $!; "
					"sleep 1; kill $!; wait $!"));
	EXPECT_STREQ("usr1", rig_text(self->rig));
	EXPECT_STREQ(" [exit 143]", shell("lcdctl run sleep 99 & sleep 1; kill $!; wait $!"));
}

TEST_F(programs, control_c_ends_it_and_the_terminal_is_as_it_was)
{
	int keyboard;
	pid_t pid = type_command("lcdctl run sh -c 'echo go; sleep 99; :'", &keyboard);
	struct termios modes;

	EXPECT_STREQ("go", once_it_shows(self->rig, "go"));
	ASSERT_EQ(0, tcgetattr(keyboard, &modes));
	EXPECT_EQ(0, modes.c_lflag & (ICANON | ECHO));
	put(keyboard, "\003");
	EXPECT_EQ(128 + SIGINT, exit_status(pid));
	ASSERT_EQ(0, tcgetattr(keyboard, &modes));
	EXPECT_EQ(ICANON | ECHO, modes.c_lflag & (ICANON | ECHO));
}

TEST_F(programs, a_pipe_is_the_input_and_lines_show_at_once)
{
	write_script("import sys\nfor line in sys.stdin: print(line.strip().upper())");
	shell("{ echo one; sleep 2; } | lcdctl run python3 /tmp/script >/dev/null 2>&1 & echo $! >/tmp/pid");
	EXPECT_STREQ("ONE", once_it_shows(self->rig, "ONE"));
	EXPECT_STREQ("", shell("kill $(cat /tmp/pid)"));
}

TEST_F(programs, each_character_takes_the_columns_of_wcwidth)
{
	static const char *const cases[][2] = {
		{ "漢|ア|ガ|", "? |ｱ |ｶﾞ|" },
		{ "カ\u3099|e\u0301|\u200b|", "ｶﾞ|é||" },
		{ "🇩🇪|👩🏽\u200d🚀|ﬁ|㎏|", "? |?     |f|kg|" },
		{ "a\u00ad|℃|", "a |ﾟ|" },
		{ "\\033%%@\\337\\261\\033%%G漢|\\351", "ﾟｱ? |é" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_STREQ(cases[i][1],
			     after(self->rig, format("lcdctl run printf '%s'", cases[i][0])));
	EXPECT_STREQ("? C.UTF-8", after(self->rig, "LANG=xx lcdctl run sh -c 'echo 漢$LC_ALL'"));
	ASSERT_EQ(0, rename("/usr/lib/locale", "/usr/lib/away"));
	EXPECT_STREQ("?|é", after(self->rig, "lcdctl run echo '漢|é'"));
	ASSERT_EQ(0, rename("/usr/lib/away", "/usr/lib/locale"));
}

TEST_F(programs, tput_knows_the_size)
{
	int keyboard;

	write_script("echo $(tput cols)x$(tput lines) $(stty size); tput cup 3 17; printf end");
	EXPECT_EQ(0, exit_status(type_command("lcdctl run sh /tmp/script", &keyboard)));
	EXPECT_STREQ("20x4 4 20\n\n\n                 end", rig_text(self->rig));
}

TEST_F(programs, watch_fills_the_panel)
{
	int keyboard;
	pid_t pid;

	write_script("seq 3; echo 0123456789abcdefghij; echo more");
	pid = type_command("lcdctl run /usr/bin/watch -t -n 1 sh /tmp/script", &keyboard);
	EXPECT_STREQ("1\n2\n3\n0123456789abcdefghij", once_it_shows(self->rig, "j"));
	put(keyboard, "\003");
	EXPECT_EQ(0, exit_status(pid));
}

TEST_F(programs, dialog_draws_a_box_and_takes_keys)
{
	int keyboard;
	pid_t pid;

	EXPECT_STREQ("+------------------+\n| Backing up       |\n|                  |\n+------------------+",
		     after(self->rig, "lcdctl run dialog --infobox 'Backing up' 4 20"));
	pid = type_command("lcdctl run dialog --title 'Reboot?' --yesno '' 4 20", &keyboard);
	EXPECT_STREQ("+----Reboot?-------+\n+------------------+\n| < Yes > < No  >  |\n+------------------+",
		     once_it_shows(self->rig, "No"));
	put(keyboard, ESC "[C\r");
	EXPECT_EQ(1, exit_status(pid));
}

TEST_F(programs, dialog_ends_with_the_keys_of_another_descriptor)
{
	const char *dialog = "lcdctl run dialog --input-fd 3";

	EXPECT_STREQ("", shell("printf y | %s --title 'Reboot?' --yesno '' 4 20 3<&0", dialog));
	EXPECT_STREQ(" [exit 1]", shell("printf n | %s --yesno '' 4 20 3<&0", dialog));
	EXPECT_HAS("[exit 255]", shell(": | %s --menu Pick 4 20 1 a one 3<&0", dialog));
}

TEST_F(programs, python_curses_changes_the_right_cell)
{
	write_script("import curses\n"
	       "def main(screen):\n"
	       "    screen.addstr(2, 0, str(screen.getmaxyx()))\n"
	       "    for rpm in 100, 200:\n"
	       "        screen.addstr(0, 0, f'🎵 fan {rpm} rpm')\n"
	       "        screen.refresh()\n"
	       "curses.wrapper(main)\n");
	EXPECT_STREQ("♪  fan 200 rpm\n\n(4, 20)",
		     after(self->rig, "lcdctl run python3 /tmp/script"));
}

TEST_F(programs, lcdd_shows_a_client)
{
	int keyboard;
	pid_t pid;

	write_script("[server]\nDriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/\nDriver=curses\nUser=root\n"
	       "Bind=127.0.0.1\nHeartbeat=off\nForeground=yes\nHello=Hello\n"
	       "[curses]\nSize=20x4\nTopLeftX=0\nTopLeftY=0\nDrawBorder=no\n");
	ASSERT_STREQ("", shell("ip link set lo up; echo root:x:0:0::/:/bin/sh >/etc/passwd"));
	pid = type_command("lcdctl run /usr/sbin/LCDd -c /tmp/script", &keyboard);
	EXPECT_STREQ("Hello", once_it_shows(self->rig, "Hello"));
	shell("{ printf 'hello\\nscreen_add s\\nwidget_add s w string\\nwidget_set s w 15 4 corner\\n'; sleep 8; } | nc 127.0.0.1 13666 >/dev/null 2>&1 &");
	EXPECT_STREQ("\n\n\n              corner", once_it_shows(self->rig, "corner"));
	kill(pid, SIGTERM);
	EXPECT_EQ(0, exit_status(pid));
}

TEST_F(programs, the_python_example_runs)
{
	const struct lcdsim_cell *icon = &self->rig->state.glass.cells[0];

	write_script("48312");
	EXPECT_STREQ("₀ 48.3ﾟC\n█████",
		     after(self->rig, "thermometer.py /tmp/script & sleep 2.5; kill $!"));
	EXPECT_EQ(0, memcmp("\x04\x0a\x0a\x0a\x0e\x1f\x1f\x0e", icon->dots, 8));
}

TEST_F(programs, the_python_example_keeps_its_top_row_when_the_bar_overflows)
{
	ASSERT_EQ(0, rig_finish());
	self->rig = rig_up("g16x2", "");
	write_script("170000");
	EXPECT_STREQ("₀ 170.0ﾟC\n████████████████",
		     after(self->rig, "thermometer.py /tmp/script & sleep 2.5; kill $!"));
}

TEST_F(programs, row_shows_unbuffered_python_and_only_an_empty_line_clears_it)
{
	static const char *const steps[][2] = {
		{ "python3 -u -c 'print(\"Hello\")'", "Hello" }, { ":", "Hello" }, { "echo", "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		EXPECT_STREQ("", shell("%s >%s", steps[i][0], rig_attribute(self->rig, "row0")));
		EXPECT_STREQ(steps[i][1], rig_shown(self->rig));
	}
}

TEST_F(programs, print_converts_with_iconv)
{
	EXPECT_STREQ("ЖЯ",
		     after(self->rig, "printf '\\366\\361' | lcdctl print --encoding koi8-r"));
	EXPECT_STREQ("ｱ\nb",
		     after(self->rig, "printf '\\203A\\r\\nb' | lcdctl print -e SHIFT_JIS"));
	EXPECT_STREQ("ca", after(self->rig, "lcdctl print -e CP1258 ca"));
	EXPECT_HAS("not SHIFT_JIS at byte 2 [exit 1]",
		   shell("printf 'a\\203' | lcdctl print -e SHIFT_JIS"));
	EXPECT_HAS("cannot convert from 'morse'", shell("lcdctl print -e morse x"));
	EXPECT_STREQ("ca", rig_text(self->rig));
}

TEST_F(programs, follow_converts_across_reads_and_survives_noise)
{
	int input;
	pid_t pid = spawn("lcdctl print --follow -e SHIFT_JIS", &input);

	put(input, "a\xff" "b\n\x83");
	EXPECT_STREQ("a?b", once_it_shows(self->rig, "b"));
	put(input, "A\n");
	EXPECT_STREQ("ｱ", once_it_shows(self->rig, "ｱ"));
	close(input);
	EXPECT_EQ(0, exit_status(pid));
	EXPECT_STREQ("ca", after(self->rig, "printf ca | lcdctl print --follow -e CP1258"));
}

TEST_F(programs, bar_does_not_wait_for_a_person)
{
	int keyboard;

	EXPECT_EQ(2, exit_status(type_command("lcdctl bar", &keyboard)));
}

TEST_F(programs, print_tells_a_person_when_it_guesses)
{
	char said[256] = "";
	int keyboard;

	type_command("sh -c 'printf caf\\\\351 | lcdctl print'", &keyboard);
	ASSERT_GT(read(keyboard, said, 1), 0);
	EXPECT_STREQ("café", once_it_shows(self->rig, "caf"));
	ASSERT_GT(read(keyboard, said, sizeof(said) - 1), 0);
	EXPECT_HAS("read as Windows-1252; --encoding", said);
}

TEST_HARNESS_MAIN
