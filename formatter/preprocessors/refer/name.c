#include "formatter/preprocessors/refer/name.h"

#include "common/text/unicode.h"
#include "formatter/preprocessors/refer/budget.h"
#include "formatter/preprocessors/refer/token.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

enum { MONTHS = 12, LAST_DAY = 31 };

struct span name_last(const char *name)
{
	struct span last = {name, 0};
	bool after_space = false;
	bool shielded = false; /* a comma after \& is part of the name */

	for (struct token token; *name; name = token.end) {
		token = token_at(name);
		if (*name == ',' && !shielded)
			break;
		if (token.kind != TOKEN_SPACE) {
			if (after_space)
				last.start = name;
			last.length = (size_t)(token.end - last.start);
		}
		after_space = token.kind == TOKEN_SPACE;
		shielded = name[0] == '\\' && name[1] == '&';
	}
	return last;
}

void name_add_reversed(struct buffer *out, const char *name)
{
	struct span last = name_last(name);
	size_t first_length = (size_t)(last.start - name);

	while (first_length && name[first_length - 1] == ' ')
		first_length--;
	buffer_add(out, last.start, last.length);
	if (first_length)
		buffer_add_string(out, ", ");
	buffer_add(out, name, first_length);
	buffer_add_string(out, last.start + last.length);
}

static bool starts_with_capital(const char *text)
{
	struct token token = *text ? token_at(text) : (struct token){.kind = TOKEN_OTHER};

	return token.kind == TOKEN_LETTER && unicode_lower(token.character) != token.character;
}

/* Adds the initials of one first name, such as Jean-Paul or C.D., and returns where it ends. */
static const char *add_initials(struct buffer *out, const char *word, const char *before_hyphen)
{
	bool is_initial = true;

	for (struct token token; *word && out->length <= FIELD_BYTES_MAX; word = token.end) {
		token = token_at(word);
		if (token.kind == TOKEN_SPACE)
			break;
		if (is_initial) {
			token_add(out, token);
			is_initial = *token.end && token_at(token.end).kind == TOKEN_ACCENT;
		} else if ((token.kind == TOKEN_HYPHEN || token.kind == TOKEN_TIE ||
			    *word == '.') &&
			   starts_with_capital(token.end)) {
			if (*word != '.')
				buffer_add_string(out, before_hyphen);
			token_add(out, token);
			is_initial = true;
		}
	}
	return word;
}

void name_add_abbreviated(struct buffer *out, const char *name,
			  const char *const endings[INITIAL_ENDINGS])
{
	const char *last = name_last(name).start;

	while (name < last && out->length <= FIELD_BYTES_MAX) {
		if (starts_with_capital(name)) {
			name = add_initials(out, name, endings[BEFORE_HYPHEN]);
			name += strspn(name, " \t\n");
			buffer_add_string(out, endings[name >= last ? BEFORE_LAST_NAME
						       : starts_with_capital(name) ? BEFORE_INITIAL
										   : BEFORE_OTHER]);
			continue;
		}
		for (bool more = true; more && name < last;) {
			struct token token = token_at(name);

			token_add(out, token);
			more = token.kind != TOKEN_SPACE;
			name = token.end;
		}
	}
	buffer_add_string(out, last);
}

/* The next run of digits that is not part of an escape; empty at the end of the text. */
static struct span next_number(const char *text)
{
	while (*text && !isdigit((unsigned char)*text))
		text = token_at(text).end;
	return (struct span){text, strspn(text, "0123456789")};
}

struct span date_year(const char *date)
{
	struct span number = next_number(date);

	while (number.length && number.length != 3 && number.length != 4 &&
	       !(number.length == 2 && strtol(number.start, NULL, 10) > LAST_DAY))
		number = next_number(number.start + number.length);
	return number;
}

int date_day(const char *date)
{
	for (struct span number = next_number(date); number.length;
	     number = next_number(number.start + number.length)) {
		long day = strtol(number.start, NULL, 10);

		if (number.length <= 2 && day <= LAST_DAY)
			return (int)day;
	}
	return 0;
}

const char *month_name(int month)
{
	static const char *const names[MONTHS] = {"January",   "February", "March",    "April",
						  "May",       "June",     "July",     "August",
						  "September", "October",  "November", "December"};

	assert(month >= 1 && month <= MONTHS);
	return names[month - 1];
}

int date_month(const char *date)
{
	while (*date) {
		size_t length = 0;

		while (isalpha((unsigned char)date[length]))
			length++;
		for (int month = 1; length >= 3 && month <= MONTHS; month++)
			if (strncasecmp(date, month_name(month), length) == 0)
				return month;
		date = length ? date + length : token_at(date).end;
	}
	return 0;
}
