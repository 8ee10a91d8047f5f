/* font-digest FONT-DIRECTORY DEVICE FONT...: writes the fonts' digests, for the build. */
#include "common/base/cli.h"
#include "common/font/font_digest.h"
#include "common/system/output_file.h"

static void write_digest(struct device *device, const char *name)
{
	const struct font *font = font_open(device, name);
	struct buffer digest = {0};
	struct buffer path = {0};
	struct output_file file;

	if (!font || !font_digest_make(font, &digest))
		diag_fatal(NOWHERE, "cannot make a digest of the font '%s'", name);
	buffer_printf(&path, "%s.digest", font->tables->path);
	if (output_file_open(&file, buffer_string(&path), true)) {
		output_file_write(&file, digest.bytes, digest.length);
		output_file_close(&file);
	}
	buffer_free(&digest);
	buffer_free(&path);
}

int main(int argc, char **argv)
{
	struct search_path font_path = {0};

	diag_set_program("font-digest");
	if (argc < 3)
		diag_fatal(NOWHERE, "usage: font-digest FONT-DIRECTORY DEVICE FONT...");
	search_path_add(&font_path, argv[1]);
	struct device *device = device_open(&font_path, argv[2]);

	for (int i = 3; device && i < argc; i++)
		write_digest(device, argv[i]);
	if (device)
		device_close(device);
	search_path_free(&font_path);
	return diag_exit_status();
}
