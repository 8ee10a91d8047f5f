#include "drivers/picture/ghostscript.h"

#include "common/base/command.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

enum { MOST_SECONDS = 30, MOST_MEGABYTES = 256, BLOCK = 64 * 1024 };

static struct command command_for(const char *device)
{
	static const char *const always[] = {
		"gs",       "-q",           "-dSAFER",        "-dBATCH",          "-dNOPAUSE",
		"-K786432", "-dFIXEDMEDIA", "-sOutputFile=-", "-sstdout=%stderr",
	};
	struct command command = {0};

	for (size_t i = 0; i < COUNT_OF(always); i++)
		command_add(&command, always[i]);
	command_printf(&command, "-sDEVICE=%s", device);
	return command;
}

/* The picture is gs's standard input, since its name could be taken for an option or a pipe. */
static void add_picture(struct command *command, const struct picture_size *size)
{
	if (size->format == PICTURE_PDF) {
		command_add(command, "-dLastPage=1");
		command_add(command, "-dUseCropBox");
		command_add(command, "-dPDFFitPage");
		command_add(command, "-dPDFSTOPONERROR");
		command_add(command, "/dev/stdin");
		return;
	}
	command_add(command, "-dNOEPS");
	command_add(command, "-c");
	command_printf(command, "/showpage {} def /setpagedevice {pop} def %f %f translate",
		       -size->left, -size->bottom);
	command_add(command, "-f");
	command_add(command, "/dev/stdin");
	command_add(command, "-c");
	command_add(command, "systemdict /showpage get exec");
}

/* Returns 0, or the errno of the failure. */
static int start(const struct command *command, int input, pid_t *child, int *output)
{
	posix_spawn_file_actions_t actions;
	int ends[2];

	if (pipe(ends) != 0)
		return errno;
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addclose(&actions, ends[0]);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);

	int error = posix_spawnp(child, command->words[0], &actions, NULL, command->words, environ);

	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);
	if (error)
		close(ends[0]);
	*output = ends[0];
	return error;
}

static time_t seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec;
}

/* Reads to the end, unless a limit comes first. */
static bool collect(int descriptor, struct buffer *output, struct buffer *fault)
{
	struct pollfd source = {.fd = descriptor, .events = POLLIN};
	time_t deadline = seconds_now() + MOST_SECONDS;
	size_t most = output->length + (size_t)MOST_MEGABYTES * 1024 * 1024;

	while (seconds_now() < deadline && output->length <= most) {
		if (poll(&source, 1, 1000) <= 0)
			continue;

		ssize_t count = read(descriptor, buffer_room(output, BLOCK), BLOCK);

		if (count <= 0)
			return true;
		output->length += (size_t)count;
	}
	buffer_printf(fault, "Ghostscript went past the limit of %d seconds and %d MB of output",
		      MOST_SECONDS, MOST_MEGABYTES);
	return false;
}

static enum ghostscript_result run(const struct command *command, int input, struct buffer *output,
				   struct buffer *fault)
{
	size_t before = output->length;
	pid_t child = 0;
	int descriptor = -1;
	int status = 0;
	int error = start(command, input, &child, &descriptor);

	if (error == ENOENT) {
		buffer_add_string(fault, "it needs Ghostscript (gs), which is not installed");
		return GHOSTSCRIPT_NOT_INSTALLED;
	}
	if (error) {
		buffer_printf(fault, "cannot start Ghostscript: %s", strerror(error));
		return GHOSTSCRIPT_FAILED;
	}

	bool whole = collect(descriptor, output, fault);

	if (!whole)
		kill(child, SIGKILL);
	close(descriptor);
	waitpid(child, &status, 0);
	if (whole && status == 0 && output->length > before)
		return GHOSTSCRIPT_DONE;
	if (whole)
		buffer_add_string(fault, "Ghostscript finds an error in it");
	return GHOSTSCRIPT_FAILED;
}

/* Completes the command, runs it and frees it. */
static enum ghostscript_result convert(struct command *command, const char *path,
				       const struct picture_size *size, struct buffer *output,
				       struct buffer *fault)
{
	enum ghostscript_result result = GHOSTSCRIPT_FAILED;
	int input = open(path, O_RDONLY);

	if (input >= 0) {
		add_picture(command, size);
		result = run(command, input, output, fault);
		close(input);
	} else {
		buffer_add_string(fault, strerror(errno));
	}
	command_free(command);
	return result;
}

enum ghostscript_result ghostscript_paint(const char *path, const struct picture_size *size,
					  int width, int height, struct pixels *pixels,
					  struct buffer *fault)
{
	struct command command = command_for("pngalpha");
	struct buffer png = {0};

	command_add(&command, "-dTextAlphaBits=4");
	command_add(&command, "-dGraphicsAlphaBits=4");
	command_printf(&command, "-g%dx%d", width, height);
	command_printf(&command, "-r%fx%f", 72 * width / (size->right - size->left),
		       72 * height / (size->top - size->bottom));

	enum ghostscript_result result = convert(&command, path, size, &png, fault);

	if (result == GHOSTSCRIPT_DONE && !pixels_from_png(&png, pixels, fault))
		result = GHOSTSCRIPT_FAILED;
	buffer_free(&png);
	return result;
}

static struct command command_for_curves(const char *device, const char *image_filter,
					 const struct picture_size *size)
{
	static const char *const lossless[] = {
		"-dAutoRotatePages=/None",       "-dDownsampleColorImages=false",
		"-dDownsampleGrayImages=false",  "-dDownsampleMonoImages=false",
		"-dAutoFilterColorImages=false", "-dAutoFilterGrayImages=false",
	};
	struct command command = command_for(device);

	for (size_t i = 0; i < COUNT_OF(lossless); i++)
		command_add(&command, lossless[i]);
	command_printf(&command, "-dColorImageFilter=/%s", image_filter);
	command_printf(&command, "-dGrayImageFilter=/%s", image_filter);
	command_printf(&command, "-dDEVICEWIDTHPOINTS=%f", size->right - size->left);
	command_printf(&command, "-dDEVICEHEIGHTPOINTS=%f", size->top - size->bottom);
	return command;
}

enum ghostscript_result ghostscript_make_eps(const char *path, const struct picture_size *size,
					     struct buffer *eps, struct buffer *fault)
{
	struct command command = command_for_curves("eps2write", "LZWEncode", size);

	return convert(&command, path, size, eps, fault);
}

enum ghostscript_result ghostscript_make_pdf(const char *path, const struct picture_size *size,
					     struct buffer *pdf, struct buffer *fault)
{
	struct command command = command_for_curves("pdfwrite", "FlateEncode", size);

	command_add(&command, "-dPDFSETTINGS=/prepress"); /* embeds even the standard fonts */
	command_add(&command, "-dCompatibilityLevel=1.4");
	return convert(&command, path, size, pdf, fault);
}
