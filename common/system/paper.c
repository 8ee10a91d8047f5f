#include "common/system/paper.h"

#include "common/base/buffer.h"
#include "common/system/installation.h"

#include <stdlib.h>
#include <strings.h>

#define INCH 72.0
#define MILLIMETRE (INCH / 25.4)

static const struct {
	const char *name;
	struct paper paper;
} named_papers[] = {
	{"letter", {8.5 * INCH, 11 * INCH}},          {"legal", {8.5 * INCH, 14 * INCH}},
	{"tabloid", {11 * INCH, 17 * INCH}},          {"ledger", {17 * INCH, 11 * INCH}},
	{"statement", {5.5 * INCH, 8.5 * INCH}},      {"executive", {7.25 * INCH, 10.5 * INCH}},
	{"com10", {4.125 * INCH, 9.5 * INCH}},        {"monarch", {3.875 * INCH, 7.5 * INCH}},
	{"dl", {110 * MILLIMETRE, 220 * MILLIMETRE}},
};

/* Size 0 of the series A to D, in millimetres. Each next size is the one before cut in half. */
static const struct {
	int width, length;
} series[] = {{841, 1189}, {1000, 1414}, {917, 1297}, {771, 1090}};

/* A name comes before any other that it starts with. `z` is the scaled point of groff's devices. */
static const struct {
	const char *name;
	double points;
} units[] = {
	{"mm", MILLIMETRE}, {"cm", 10 * MILLIMETRE}, {"in", INCH}, {"pt", 1},
	{"i", INCH},        {"c", 10 * MILLIMETRE},  {"p", 1},     {"P", 12},
	{"z", 0.001},
};

bool paper_is_sane(struct paper paper)
{
	return paper.width >= PAPER_SIDE_MIN && paper.width <= PAPER_SIDE_MAX &&
	       paper.length >= PAPER_SIDE_MIN && paper.length <= PAPER_SIDE_MAX;
}

static bool parse_series(const char *name, size_t length, struct paper *paper)
{
	size_t letter = (size_t)((name[0] | 0x20) - 'a');
	bool is_ten = length == 3 && name[1] == '1' && name[2] == '0';
	bool is_digit = length == 2 && name[1] >= '0' && name[1] <= '9';

	if (letter >= COUNT_OF(series) || !(is_ten || is_digit))
		return false;
	int width = series[letter].width;
	int long_side = series[letter].length;

	for (int cuts = is_ten ? 10 : name[1] - '0'; cuts > 0; cuts--) {
		int half = long_side / 2;

		long_side = width;
		width = half;
	}
	*paper = (struct paper){width * MILLIMETRE, long_side * MILLIMETRE};
	return true;
}

static bool parse_name(const char *name, size_t length, struct paper *paper)
{
	for (size_t i = 0; i < COUNT_OF(named_papers); i++) {
		if (strlen(named_papers[i].name) == length &&
		    strncasecmp(named_papers[i].name, name, length) == 0) {
			*paper = named_papers[i].paper;
			return true;
		}
	}
	return parse_series(name, length, paper);
}

static struct paper turned(struct paper paper)
{
	return (struct paper){paper.length, paper.width};
}

static bool parse_name_and_orientation(const char *name, struct paper *paper)
{
	size_t length = strlen(name);

	if (parse_name(name, length, paper))
		return true;
	if (length < 2 || (name[length - 1] | 0x20) != 'l' || !parse_name(name, length - 1, paper))
		return false;
	*paper = turned(*paper);
	return true;
}

/* Not strtod, for which the start of `0x9i` is hexadecimal. */
static double read_decimal(const char **text)
{
	double value = 0;
	double divisor = 1;
	bool in_fraction = false;

	for (;; ++*text) {
		if (**text == '.' && !in_fraction) {
			in_fraction = true;
		} else if (**text >= '0' && **text <= '9') {
			value = value * 10 + (**text - '0');
			divisor *= in_fraction ? 10 : 1;
		} else {
			return value / divisor;
		}
	}
}

/* Points in the unit, or 0 if there is none. */
static double read_unit(const char **text)
{
	for (size_t i = 0; i < COUNT_OF(units); i++) {
		size_t length = strlen(units[i].name);

		if (strncmp(*text, units[i].name, length) == 0) {
			*text += length;
			return units[i].points;
		}
	}
	return 0;
}

/* The two sides in the order given. The first may leave its unit to the second. */
static bool parse_sides(const char *text, struct paper *paper)
{
	double first = read_decimal(&text);
	double first_unit = read_unit(&text);

	if (*text != 'x' && *text != ',')
		return false;
	text++;
	double second = read_decimal(&text);
	double second_unit = read_unit(&text);

	*paper = (struct paper){first * (first_unit > 0 ? first_unit : second_unit),
				second * second_unit};
	return !*text && paper_is_sane(*paper);
}

bool paper_parse_control(const char *text, struct paper *paper)
{
	struct paper found;

	if (!parse_name_and_orientation(text, &found) && !parse_sides(text, &found))
		return false;
	*paper = found;
	return true;
}

bool paper_parse(const char *text, struct paper *paper)
{
	if (!paper_parse_control(text, paper))
		return false;
	if (strchr(text, ','))
		*paper = turned(*paper);
	return true;
}

/* The file of papersize(5) holds one name, among blank lines and comments. */
static bool read_setting(const char *path, struct paper *paper)
{
	struct buffer contents = {0};
	bool found = false;

	if (buffer_add_file(&contents, path) == 0) {
		char *name = buffer_string(&contents);

		while (*(name += strspn(name, " \t\r\n")) == '#')
			name += strcspn(name, "\n");
		name[strcspn(name, " \t\r\n")] = '\0';
		found = paper_parse(name, paper);
	}
	buffer_free(&contents);
	return found;
}

/* Where libpaper 2 keeps a user's own choice. */
static bool read_user_setting(struct paper *paper)
{
	const char *folder = getenv("XDG_CONFIG_HOME");
	const char *home = getenv("HOME");
	struct buffer path = {0};

	if (folder && *folder)
		buffer_printf(&path, "%s/papersize", folder);
	else if (home)
		buffer_printf(&path, "%s/.config/papersize", home);
	bool found = path.length && read_setting(buffer_string(&path), paper);

	buffer_free(&path);
	return found;
}

static bool read_system_setting(struct paper *paper)
{
	struct search_path files = {0};
	bool found = false;

	if (read_setting("/etc/papersize", paper))
		return true;
	installation_add_prefixed(&files, (const char *[]){"etc/papersize"}, 1);
	for (size_t i = 0; i < files.count && !found; i++)
		found = read_setting(files.directories[i], paper);
	search_path_free(&files);
	return found;
}

/* Goes by the locale's name, as in `de_CH.UTF-8`: only glibc's locales know their paper. */
static void follow_locale(struct paper *paper)
{
	static const char *const variables[] = {"LC_ALL", "LC_PAPER", "LANG"};
	static const char letter_countries[][3] = {"BZ", "CA", "CL", "CO", "CR", "GT", "MX",
						   "NI", "PA", "PH", "PR", "SV", "US", "VE"};
	const char *locale = NULL;

	for (size_t i = 0; i < COUNT_OF(variables) && !(locale && *locale); i++)
		locale = getenv(variables[i]);
	const char *country = locale ? locale + strcspn(locale, "_.@") : "";

	if (*country++ != '_')
		return;
	for (size_t i = 0; i < COUNT_OF(letter_countries); i++) {
		if (strncmp(country, letter_countries[i], 2) == 0)
			return;
	}
	paper_parse("a4", paper);
}

struct paper paper_default(bool environment)
{
	struct paper paper = named_papers[0].paper;

	if (!environment) {
		read_system_setting(&paper);
		return paper;
	}
	const char *name = getenv("PAPERSIZE");
	const char *setting = getenv("PAPERCONF");

	if (name && paper_parse(name, &paper))
		return paper;
	if (setting ? !read_setting(setting, &paper)
		    : !read_user_setting(&paper) && !read_system_setting(&paper))
		follow_locale(&paper);
	return paper;
}
