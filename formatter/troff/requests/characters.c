/* Translating, defining and classifying characters (manual, §10.5). */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

enum translation { COVERS_TRANSPARENT = 1, IS_UNDONE_BY_ASCIIFY = 2 };

static void translate_character(struct troff *t, struct character *from, unsigned kind)
{
	const struct token *token = &t->token;
	const struct character *to = token_character(t);

	from->translation = to == from ? NULL : to;
	from->translates_transparent = kind & COVERS_TRANSPARENT;
	from->stands_for = 0;
	if (!to && token->kind == TOKEN_ESCAPE && strchr("~&%:", token->letter))
		from->stands_for = token->letter;
	else if (!to)
		from->stands_for = ' ';
	if (to && (kind & IS_UNDONE_BY_ASCIIFY)) {
		character_edit(&t->fonts, to)->untranslated =
			from != to && from->unicode ? from : NULL;
		if (from->hyphenation_code)
			character_edit(&t->fonts, to)->hyphenation_code = from->hyphenation_code;
	}
}

/* The space itself can be translated to one thing only: nothing. */
static void translate(struct troff *t, unsigned kind)
{
	token_skip_spaces(t);
	while (!token_ends_line(&t->token)) {
		const struct character *from = token_character(t);
		bool is_space = t->token.kind == TOKEN_SPACE;

		if (!from && !is_space) {
			report_mistake(&t->core, "%s cannot be translated",
				       token_describe(t, &t->token));
			break;
		}
		token_next(t);
		if (is_space)
			character_edit(&t->fonts, &t->fonts.characters.ascii[' '])->stands_for =
				token_is_escape(&t->token, '&') ? '&' : 0;
		else
			translate_character(t, character_edit(&t->fonts, from), kind);
		if (!token_ends_line(&t->token))
			token_next(t);
	}
}

static void translate_everywhere(struct troff *t)
{
	translate(t, COVERS_TRANSPARENT);
}

static void translate_input(struct troff *t)
{
	translate(t, COVERS_TRANSPARENT | IS_UNDONE_BY_ASCIIFY);
}

static void translate_unless_transparent(struct troff *t)
{
	translate(t, 0);
}

/* The rest of the line, after the character that it defines. */
static struct text *read_definition(struct troff *t)
{
	if (!token_ends_line(&t->token) && t->token.kind != TOKEN_SPACE &&
	    t->token.kind != TOKEN_TAB) {
		report_mistake(&t->core, "a space must follow the character that is being defined");
		return NULL;
	}
	if (t->token.kind == TOKEN_TAB)
		token_set(&t->token, TOKEN_SPACE);
	const struct buffer *contents = operand_text(t, true);
	struct text *text = text_new();

	buffer_add(&text->contents, contents->bytes, contents->length);
	text_changed(&t->core, text);
	return text;
}

static void replace_definition(struct troff *t, struct character *character, struct text *text,
			       enum definition_kind kind)
{
	text_release(&t->core, character->definition);
	character->definition = text;
	character->definition_kind = kind;
}

static void define(struct troff *t, enum definition_kind kind)
{
	const struct character *character = operand_character(t, REQUIRED);
	struct text *text = character ? read_definition(t) : NULL;

	if (text)
		replace_definition(t, character_edit(&t->fonts, character), text, kind);
}

static void define_always(struct troff *t)
{
	define(t, DEFINED_ALWAYS);
}

static void define_if_absent(struct troff *t)
{
	define(t, DEFINED_IF_ABSENT);
}

static void define_as_special(struct troff *t)
{
	define(t, DEFINED_AS_SPECIAL);
}

/* .utf8conv is .char for Unicode terminals alone; with no text it removes the definition. */
static void convert_for_unicode(struct troff *t)
{
	const struct character *character = operand_character(t, REQUIRED);

	if (!character || !t->core.device->terminal || !t->core.device->unicode)
		return;
	struct text *text = read_definition(t);

	if (!text)
		return;
	if (!text->contents.length) {
		text_release(&t->core, text);
		text = NULL;
	}
	replace_definition(t, character_edit(&t->fonts, character), text, DEFINED_ALWAYS);
}

static void replace_font_definition(struct troff *t, const struct mount *mount,
				    enum override_kind kind, const struct character *character,
				    struct text *text)
{
	struct override *override = mount_override(&t->fonts, mount, kind, character, NULL);

	text_release(&t->core, override->definition);
	override->definition = text;
}

/* neatroff's .ochar with no text removes the definition. */
static void define_for_font(struct troff *t, enum override_kind kind)
{
	const struct mount *mount = request_font(t);
	const struct character *character = mount ? operand_character(t, REQUIRED) : NULL;
	struct text *text = character ? read_definition(t) : NULL;

	if (!text)
		return;
	if (kind == OVERRIDE_OWN_DEFINITION && !text->contents.length) {
		text_release(&t->core, text);
		text = NULL;
	}
	replace_font_definition(t, mount, kind, character, text);
}

REQUEST_VARIANT(define_where_font_lacks, define_for_font, OVERRIDE_DEFINITION)
REQUEST_VARIANT(define_over_font, define_for_font, OVERRIDE_OWN_DEFINITION)

static void remove_definitions(struct troff *t)
{
	for (const struct character *character; (character = operand_character(t, OPTIONAL));)
		replace_definition(t, character_edit(&t->fonts, character), NULL, DEFINED_ALWAYS);
}

static void remove_font_definitions(struct troff *t)
{
	const struct mount *mount = request_font(t);

	for (const struct character *character;
	     mount && (character = operand_character(t, OPTIONAL));)
		replace_font_definition(t, mount, OVERRIDE_DEFINITION, character, NULL);
}

static void set_flags(struct troff *t)
{
	int32_t flags;

	if (!operand_number(t, 0, &flags))
		return;
	for (const struct character *character; (character = operand_character(t, OPTIONAL));) {
		character_set_flags(&t->fonts, character,
				    (unsigned)flags & (CHARACTER_STOPS_HYPHENATION - 1));
		if (character->translation)
			character_edit(&t->fonts, character->translation)->flags = character->flags;
	}
}

static void define_class(struct troff *t)
{
	const struct name *name = operand_long_name(t, REQUIRED);
	struct buffer *ranges = &t->interpreter.definition;

	ranges->length = 0;
	for (const struct character *first; name && (first = operand_character(t, OPTIONAL));) {
		const struct character *last =
			token_take(t, '-') ? operand_character(t, REQUIRED) : first;

		if (first->members)
			buffer_add(ranges, first->members->bytes, first->members->length);
		else if (last && first->unicode && last->unicode)
			buffer_add(ranges, &(struct code_range){first->unicode, last->unicode},
				   sizeof(struct code_range));
		else
			report_warning(&t->core, WARN_SYNTAX,
				       "a member of a class must have a code point");
		text_check_size(&t->core, ranges);
	}
	if (name)
		character_edit(&t->fonts, character_named(&t->fonts, name->text))->members =
			pool_blob(&t->core, ranges->bytes, ranges->length);
}

static void map_accent(struct troff *t)
{
	const struct name *from = operand_long_name(t, REQUIRED);
	const struct name *to = from ? operand_long_name(t, REQUIRED) : NULL;

	if (to)
		character_edit(&t->fonts, character_named(&t->fonts, from->text))->accent =
			character_named(&t->fonts, to->text);
}

/* The characters of one operand or, if `spaced`, of all that are left. Escapes are passed over. */
static const struct blob *read_set(struct troff *t, bool spaced)
{
	struct buffer *members = &t->interpreter.definition;

	members->length = 0;
	for (bool more = operand_follows(t); more;
	     token_next(t), more = spaced ? operand_follows(t) : token_character(t) != NULL) {
		const struct character *character = token_character(t);

		if (character)
			buffer_add(members, &character, sizeof(struct character *));
		if (members->length > LIMIT_NAME_BYTES)
			limit_exceeded(&t->core, "the characters in a list",
				       LIMIT_NAME_BYTES / sizeof(struct character *));
	}
	return pool_blob(&t->core, members->bytes, members->length);
}

static void list_set(struct troff *t, enum character_set set)
{
	const struct blob *members = read_set(t, true);

	character_set_use(&t->setter.env->settings, set, members);
}

/* neatroff's lists hold in every environment. */
static void list_set_everywhere(struct troff *t, enum character_set set)
{
	character_set_use_everywhere(&t->setter, set, read_set(t, true));
}

static void list_sentence_characters(struct troff *t)
{
	character_set_use_everywhere(&t->setter, SET_ENDS_SENTENCE, read_set(t, false));
	character_set_use_everywhere(&t->setter, SET_TRANSPARENT, read_set(t, false));
}

REQUEST_VARIANT(list_sentence_ends, list_set, SET_ENDS_SENTENCE)
REQUEST_VARIANT(list_transparent, list_set, SET_TRANSPARENT)
REQUEST_VARIANT(list_break_characters, list_set, SET_BREAKS_AFTER)
REQUEST_VARIANT(list_unhyphenated, list_set, SET_STOPS_HYPHENATION)
REQUEST_VARIANT(list_dashes, list_set_everywhere, SET_BREAKS_AFTER)
REQUEST_VARIANT(list_hyphenation_stops, list_set_everywhere, SET_STOPS_HYPHENATION)
REQUEST_VARIANT(list_connected, list_set, SET_CONNECTS)

static void set_quotes(struct troff *t)
{
	const struct character *opening = operand_character(t, OPTIONAL);
	const struct character *closing = opening ? operand_character(t, REQUIRED) : NULL;
	const struct character *single = closing ? operand_character(t, OPTIONAL) : NULL;
	struct font_settings *settings = fonts_edit(&t->fonts);

	settings->quotes.opening = closing ? opening : NULL;
	settings->quotes.closing = closing;
	settings->quotes.single_opening = single;
}

const struct request character_requests[] = {
	{"breakchar", list_break_characters, REQUEST_UNCOMMON | REQUEST_CHANGES_HYPHENS},
	{"cflags", set_flags, 0},
	{"char", define_always, 0},
	{"class", define_class, 0},
	{"composite", map_accent, 0},
	{"connectchar", list_connected, REQUEST_UNCOMMON},
	{"eos", list_sentence_characters, REQUEST_UNCOMMON},
	{"fchar", define_if_absent, 0},
	{"fschar", define_where_font_lacks, 0},
	{"hydash", list_dashes, REQUEST_UNCOMMON | REQUEST_CHANGES_HYPHENS},
	{"hystop", list_hyphenation_stops, REQUEST_UNCOMMON | REQUEST_CHANGES_HYPHENS},
	{"nhychar", list_unhyphenated, REQUEST_UNCOMMON | REQUEST_CHANGES_HYPHENS},
	{"ochar", define_over_font, REQUEST_UNCOMMON},
	{"rchar", remove_definitions, 0},
	{"rfschar", remove_font_definitions, 0},
	{"schar", define_as_special, 0},
	{"sentchar", list_sentence_ends, REQUEST_UNCOMMON},
	{"tr", translate_everywhere, 0},
	{"transchar", list_transparent, REQUEST_UNCOMMON},
	{"trin", translate_input, 0},
	{"trnt", translate_unless_transparent, 0},
	{"utf8conv", convert_for_unicode, REQUEST_UNCOMMON},
	{"quotes", set_quotes, REQUEST_UNCOMMON},
	{0},
};
