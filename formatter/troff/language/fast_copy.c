#include "formatter/troff/language/fast_copy.h"

#include "formatter/troff/language/fast_names.h"

/* Copies whole blocks, and then keeps only the plain part: most runs are shorter than one. */
static inline const char *copy_plain(const struct fast_input *in, const char *at,
				     struct buffer *text, struct plain_stop stop)
{
	/* Stored text lies in a buffer, whose slack may be read too. */
	ptrdiff_t least = in->text ? 1 : PLAIN_BLOCK;

	while (PLAIN_HAS_BLOCKS && in->end - at >= least) {
		size_t plain = plain_in_block(at, stop, '\\');

		if (plain > (size_t)(in->end - at))
			plain = (size_t)(in->end - at);
		memcpy(buffer_room(text, PLAIN_BLOCK), at, PLAIN_BLOCK);
		text->length += plain;
		at += plain;
		if (plain < PLAIN_BLOCK)
			return at;
	}
	while (at < in->end && !PLAIN_ENDS_AT((unsigned char)*at, stop, '\\'))
		buffer_add_byte(text, *at++);
	return at;
}

/* Copies all of `part`, which lies in a buffer, or else none of it. */
static inline bool copy_whole(const struct fast_input *outer, struct span part, struct text *stored,
			      struct buffer *text, struct plain_stop stop)
{
	struct troff *t = outer->t;
	size_t before = text->length;

	budget_spend(&t->core, part.length);
	if (PLAIN_HAS_BLOCKS && part.length <= PLAIN_BLOCK &&
	    plain_in_block(part.start, stop, '\\') >= part.length) {
		memcpy(buffer_room(text, PLAIN_BLOCK), part.start, PLAIN_BLOCK);
		text->length += part.length;
		return true;
	}
	struct fast_input in = {t, part.start + part.length, stored, outer->depth + 1};

	if (in.depth <= FAST_COPY_DEEPEST && fast_copy_from(&in, part.start, text, stop) == in.end)
		return true;
	text->length = before;
	return false;
}

static bool copy_string(const struct fast_input *in, const char **at, struct buffer *text,
			struct plain_stop stop)
{
	struct name *name = fast_escape_name(in, at);
	const struct macro *macro = name ? *locals_string(&in->t->input, name) : NULL;

	if (!macro || macro->request || macro->has_lines)
		return false;
	const struct buffer *contents = &macro->text->contents;

	macro->text->readings++;
	return !contents->length || copy_whole(in, (struct span){contents->bytes, contents->length},
					       macro->text, text, stop);
}

bool fast_copy_argument(const struct fast_input *in, const struct arguments *arguments,
			size_t index, struct buffer *text, struct plain_stop stop)
{
	const struct argument *argument = &arguments->items[index];

	return !argument->length ||
	       copy_whole(in,
			  (struct span){arguments->text.bytes + argument->start, argument->length},
			  NULL, text, stop);
}

static bool copy_argument(const struct fast_input *in, const char **at, struct buffer *text,
			  struct plain_stop stop)
{
	int digit = fast_byte(in, *at);

	if (digit < '1' || digit > '9')
		return false;
	const struct source *caller = input_caller(&in->t->input);
	const struct arguments *arguments = caller ? caller->arguments : NULL;
	size_t index = (arguments ? arguments->first : 0) + (size_t)(digit - '1');

	++*at;
	return !arguments || index >= arguments->count ||
	       fast_copy_argument(in, arguments, index, text, stop);
}

static bool copy_register(const struct fast_input *in, const char **at, struct buffer *text,
			  struct plain_stop stop)
{
	const struct reg *reg = fast_register(in, at);

	if (reg && register_is_plain(reg)) {
		buffer_add_number(text, (int32_t)register_number(in->t, reg));
		return true;
	}
	if (!reg || !reg->predefined || !reg->predefined->text)
		return false;
	struct buffer value = {0};

	register_spell(in->t, reg, &value);
	bool is_copied = !value.length ||
			 copy_whole(in, (struct span){value.bytes, value.length}, NULL, text, stop);

	buffer_free(&value);
	return is_copied;
}

/* Copies the escape at `*at`, which moves past what has been copied; or returns false. */
static inline bool copy_escape(const struct fast_input *in, const char **at, struct buffer *text,
			       struct plain_stop stop)
{
	int letter = (unsigned char)(*at)[1];

	*at += 2;
	switch (letter) {
	case '*':
		return copy_string(in, at, text, stop);
	case '$':
		return copy_argument(in, at, text, stop);
	case 'n':
		return copy_register(in, at, text, stop);
	/* The commonest of those that copy mode leaves for later. */
	case 'f':
	case 's':
	case '(':
	case '[':
	case 'h':
	case 'v':
	case 'w':
		--*at;
		/* fall through */
	case '\\':
		buffer_add_byte(text, '\\');
		return true;
	/* The commonest of those that it reads. */
	case '-':
	case '&':
	case '|':
	case 'e':
	case '%':
	case 'c':
		buffer_add(text, (char[]){(char)BYTE_CODE, (char)letter}, 2);
		return true;
	default:
		return false;
	}
}

const char *fast_copy_from(const struct fast_input *in, const char *at, struct buffer *text,
			   struct plain_stop stop)
{
	while (at < in->end) {
		int c = (unsigned char)*at;
		const char *next = at;

		if (!PLAIN_ENDS_AT(c, stop, '\\')) {
			at = copy_plain(in, at, text, stop);
		} else if (c == BYTE_CODE && at[1] >= ' ') {
			buffer_add(text, at, 2);
			at += 2;
		} else if (c == '\\' && in->end - at >= 2 && copy_escape(in, &next, text, stop)) {
			at = next;
			text_check_size(&in->t->core, text);
		} else {
			break;
		}
	}
	text_check_size(&in->t->core, text);
	return at;
}

void fast_copy(struct troff *t, struct buffer *text, struct plain_stop stop)
{
	struct fast_input in = fast_input_at_hand(t);

	if (fast_paths_apply(t))
		t->input.at = fast_copy_from(&in, t->input.at, text, stop);
	else
		plain_copy(t, text, stop);
}
