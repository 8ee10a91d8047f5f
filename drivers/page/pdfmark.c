/* The pdfmark forms for destinations, outlines, links, page labels and document information. */
#include "drivers/control/words.h"
#include "drivers/page/run.h"
#include "drivers/page/token.h"

#include <math.h>
#include <stdlib.h>

/* The keys that matter, at whatever depth. The first four are in the order of enum page_info. */
enum key {
	KEY_TITLE,
	KEY_AUTHOR,
	KEY_SUBJECT,
	KEY_KEYWORDS,
	KEY_DESTINATION,
	KEY_URI,
	KEY_FILE,
	KEY_LABEL,
	KEY_LEVEL,
	KEY_CHILDREN,
	KEY_RECTANGLE,
	KEY_FIT_WIDTH,
	KEY_POSITION,
	KEY_COUNT
};

static const char *const key_names[KEY_COUNT] = {
	"Title", "Author", "Subject", "Keywords", "Dest", "URI", "File",
	"Label", "Level",  "Count",   "Rect",     "FitH", "XYZ",
};

struct value {
	char *text;
	double numbers[4]; /* distances are in points */
	size_t count;
};

struct mark {
	struct value values[KEY_COUNT];
	struct buffer kind; /* the name before `pdfmark` */
};

static struct value *value_named(struct mark *mark, const char *name)
{
	for (size_t key = 0; key < KEY_COUNT; key++) {
		if (strcmp(name, key_names[key]) == 0)
			return &mark->values[key];
	}
	return NULL;
}

/* Adds a token to the value being read, and returns the value that the next one belongs to. */
static struct value *add_token(struct mark *mark, struct value *value, struct token *token)
{
	const char *text = buffer_string(&token->text);
	bool names_anchor = token->kind == TOKEN_NAME && value == &mark->values[KEY_DESTINATION];

	if (value && (token->kind == TOKEN_STRING || names_anchor)) {
		free(value->text);
		value->text = string_copy(text);
		return NULL;
	}
	if (token->kind == TOKEN_NAME) {
		mark->kind.length = 0;
		buffer_add_string(&mark->kind, text);
		return value_named(mark, text);
	}
	if (value && token->kind == TOKEN_NUMBER && value->count < COUNT_OF(value->numbers))
		value->numbers[value->count++] = token->number;
	return value;
}

static bool is_constant(const char *word)
{
	return strcmp(word, "null") == 0 || strcmp(word, "true") == 0 ||
	       strcmp(word, "false") == 0 || strcmp(word, "cvn") == 0;
}

/* Reads up to the first operator that would have to be run, and says if that is `pdfmark`. */
static bool read_mark(struct mark *mark, const char **cursor, double unit)
{
	struct token token = {0};
	struct value *value = NULL;

	for (token_read(&token, cursor); token.kind != TOKEN_END; token_read(&token, cursor)) {
		const char *text = buffer_string(&token.text);

		if (token.kind == TOKEN_NUMBER && words_take(cursor, "u"))
			token.number *= unit;
		if (token.kind != TOKEN_WORD)
			value = add_token(mark, value, &token);
		else if (!is_constant(text))
			break;
	}
	bool complete = strcmp(buffer_string(&token.text), "pdfmark") == 0;

	buffer_free(&token.text);
	return complete;
}

static void free_mark(struct mark *mark)
{
	for (size_t key = 0; key < KEY_COUNT; key++)
		free(mark->values[key].text);
	buffer_free(&mark->kind);
}

/* A view's height is from the bottom of the paper, but for gropdf from its top, and so negative. */
static struct point view_of(const struct run *run, const struct mark *mark)
{
	const struct value *fit = &mark->values[KEY_FIT_WIDTH];
	const struct value *position = &mark->values[KEY_POSITION];
	struct point at = run_position(run);

	if (!fit->count && position->count < 2)
		return at;
	double height = fit->count ? fit->numbers[0] : position->numbers[1];
	bool from_top = height < 0 || strcmp(run->state->device->name, "pdf") == 0;

	return (struct point){fit->count ? 0 : position->numbers[0],
			      fmax(0, (from_top ? 0 : run_paper(run).length) - height)};
}

/* Adobe's form gives each bookmark the number of its children, and gropdf's gives its level. */
static double level_of(struct run *run, const struct mark *mark)
{
	double children = mark->values[KEY_CHILDREN].numbers[0];

	if (mark->values[KEY_LEVEL].count)
		return mark->values[KEY_LEVEL].numbers[0];
	while (run->child_depth && run->children[run->child_depth - 1] <= 0)
		run->child_depth--;
	int level = run->child_depth + 1;

	if (run->child_depth)
		run->children[run->child_depth - 1]--;
	if (run->child_depth < NAVIGATION_LEVELS_MAX)
		run->children[run->child_depth++] = (long)fmin(fabs(children), INT32_MAX);
	return children < 0 ? -level : level;
}

/* To be freed; NULL if the annotation is not a link. */
static char *target_of(const struct mark *mark)
{
	const char *file = mark->values[KEY_FILE].text;
	const char *destination = mark->values[KEY_DESTINATION].text;
	struct buffer target = {0};

	if (mark->values[KEY_URI].text)
		return string_copy(mark->values[KEY_URI].text);
	if (file)
		buffer_add_string(&target, file);
	if (destination)
		buffer_printf(&target, "#%s", destination);
	return file || destination ? buffer_take(&target) : NULL;
}

static bool take_annotation(struct run *run, const struct mark *mark)
{
	const double *sides = mark->values[KEY_RECTANGLE].numbers;
	char *target = mark->values[KEY_RECTANGLE].count == 4 ? target_of(mark) : NULL;

	if (!target)
		return false;
	navigation_add_link(&run->navigation, target,
			    (struct box){sides[0], sides[1], sides[2], sides[3]},
			    run->state->place);
	free(target);
	return true;
}

static void take_information(struct run *run, const struct mark *mark)
{
	for (int key = 0; key < INFO_LANGUAGE && run->painter->information; key++) {
		if (!mark->values[key].text)
			continue;
		char *text = words_clean(mark->values[key].text);

		run->painter->information(run->context, (enum page_info)key, text);
		free(text);
	}
}

static bool take_mark(struct run *run, struct mark *mark)
{
	const char *kind = buffer_string(&mark->kind);
	const char *title = mark->values[KEY_TITLE].text;
	const char *destination = mark->values[KEY_DESTINATION].text;
	const char *label = mark->values[KEY_LABEL].text;

	if (strcmp(kind, "DEST") == 0 && destination)
		navigation_add_anchor(&run->navigation, destination, view_of(run, mark));
	else if (strcmp(kind, "OUT") == 0 && title)
		navigation_add_bookmark(&run->navigation, title,
					run->repeating ? 1 : level_of(run, mark), destination,
					view_of(run, mark));
	else if (strcmp(kind, "PAGELABEL") == 0 && label)
		navigation_set_label(&run->navigation, label);
	else if (strcmp(kind, "DOCINFO") == 0)
		take_information(run, mark);
	else
		return (strcmp(kind, "ANN") == 0 || strcmp(kind, "LNK") == 0) &&
		       take_annotation(run, mark);
	return true;
}

const char *pdfmark_take(struct run *run, const char *code)
{
	for (const char *rest = code; words_take(&rest, "[");) {
		struct mark mark = {0};
		bool taken = read_mark(&mark, &rest, run->unit) && take_mark(run, &mark);

		free_mark(&mark);
		if (!taken)
			break;
		code = rest;
	}
	return code;
}

void pdfmark_open_link(struct run *run, const char *annotation)
{
	struct mark mark = {0};

	read_mark(&mark, &annotation, run->unit);
	char *target = target_of(&mark);

	if (target)
		link_open(&run->navigation.link, target, run->state->place);
	free(target);
	free_mark(&mark);
}
