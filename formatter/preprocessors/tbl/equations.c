#include "formatter/preprocessors/tbl/equations.h"

#include "formatter/preprocessors/library/syntax.h"

void equations_follow(struct equations *equations, const char *line)
{
	static const char keyword[] = "delim";

	if (line_calls(line, equations->is_open ? "EN" : "EQ", true)) {
		equations->is_open = !equations->is_open;
		return;
	}
	for (; equations->is_open && *line != '\n'; line++) {
		if (strncmp(line, keyword, strlen(keyword)) != 0 ||
		    !strchr(" \t", line[strlen(keyword)]))
			continue;
		const char *word = line + strlen(keyword) + strspn(line + strlen(keyword), " \t");
		size_t length = strcspn(word, " \t\n");
		bool is_known =
			length < sizeof equations->delimiters && strncmp(word, "on", 2) != 0;

		memset(equations->delimiters, 0, sizeof equations->delimiters);
		memcpy(equations->delimiters, word, is_known ? length : 0);
	}
}

void equations_suspend(struct code *code)
{
	code_line(code, ".ig\n.EQ\ndelim off\n.EN\n..");
}

/*
 * Delimiters that the document has not given may come from eqn's command line, and `delim on`
 * brings them back. But a classic eqn then takes o and n for delimiters. It also takes any line
 * that starts with .EQ for one, so a second block that only it can see turns those off again.
 */
void equations_resume(struct code *code, const struct equations *equations)
{
	if (equations->delimiters[0])
		code_line(code, ".ig\n.EQ\ndelim %s\n.EN\n..", equations->delimiters);
	else
		code_line(code, ".ig\n.EQ\ndelim on\n.EN\n.EQ-\ndelim off\n.EN-\n..");
}
