#include "common/base/cli.h"

#include "common/base/buffer.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static const char *invocation;

const char *cli_invocation(void)
{
	return invocation;
}

void cli_set_invocation(const char *name)
{
	invocation = name;
}

void cli_usage_error(const char *format, ...)
{
	struct buffer text = {0};
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(&text, format, arguments);
	va_end(arguments);
	diag_error(NOWHERE, "%s; try '%s --help'", buffer_string(&text), diag_program());
	buffer_free(&text);
	exit(EXIT_USAGE);
}

static _Noreturn void finish_answer(void)
{
	if (fflush(stdout) != 0)
		diag_fatal(NOWHERE, "cannot write to standard output: %s", strerror(errno));
	exit(EXIT_WHOLE);
}

void cli_print_version(void)
{
	printf("%s %s\n", diag_program(), VERSION);
	finish_answer();
}

int cli_next(const struct cli *cli, int argc, char **argv)
{
	if (!invocation)
		cli_set_invocation(argv[0]);
	opterr = 0;
	int option = getopt_long(argc, argv, cli->letters, cli->long_options, NULL);
	const char *fault = option == ':' ? "needs an argument" : "is not understood";

	switch (option) {
	case OPTION_HELP:
		fputs(cli->help, stdout);
		finish_answer();
	case OPTION_VERSION:
		cli_print_version();
	case ':':
	case '?':
		if (optopt > 0 && optopt < OPTION_HELP)
			cli_usage_error("option '-%c' %s", optopt, fault);
		cli_usage_error("option '%s' %s", argv[optind - 1], fault);
	default:
		return option;
	}
}

long cli_number(const char *option, const char *text, long least, long most)
{
	char *end;

	errno = 0;
	long number = strtol(text, &end, 10);

	if (errno || end == text || *end || number < least || number > most)
		cli_usage_error("%s takes a number from %ld to %ld, not '%s'", option, least, most,
				text);
	return number;
}
