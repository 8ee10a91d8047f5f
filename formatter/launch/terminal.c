#include "formatter/launch/terminal.h"

#include "common/base/memory.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool terminal_is_device(const char *name)
{
	static const char *const devices[] = {"utf8", "ascii", "latin1", "37", "lp", "think"};

	for (size_t i = 0; name && i < COUNT_OF(devices); i++) {
		if (strcmp(name, devices[i]) == 0)
			return true;
	}
	return false;
}

/* A locale that is not installed still tells its encoding by its name, as in en_GB.UTF-8. */
static const char *locale_encoding(void)
{
	static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};

	if (setlocale(LC_CTYPE, ""))
		return nl_langinfo(CODESET);
	for (size_t i = 0; i < COUNT_OF(variables); i++) {
		const char *name = getenv(variables[i]);

		if (name && *name) {
			const char *dot = strchr(name, '.');

			return dot ? dot + 1 : name;
		}
	}
	return "";
}

const char *terminal_default_device(void)
{
	static const char *const variables[] = {"GROFF_TYPESETTER", "TYPESETTER"};

	for (size_t i = 0; i < COUNT_OF(variables); i++) {
		const char *name = getenv(variables[i]);

		if (terminal_is_device(name))
			return name;
	}
	const char *encoding = locale_encoding();

	if (strcasecmp(encoding, "UTF-8") == 0 || strcasecmp(encoding, "utf8") == 0)
		return "utf8";
	if (strcasecmp(encoding, "ISO-8859-1") == 0 || strcasecmp(encoding, "ISO-8859-15") == 0)
		return "latin1";
	return "ascii";
}
