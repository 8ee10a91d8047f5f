#include "drivers/control/link.h"

#include "common/base/buffer.h"
#include "common/base/memory.h"
#include "drivers/control/uri.h"
#include "drivers/control/words.h"

#include <stdlib.h>

enum { TARGET_MAX = 8192 };

static bool is_allowed(struct link_state *state, const struct link *link, struct place place)
{
	if (strlen(link->target) > TARGET_MAX) {
		if (!state->quiet)
			diag_error(place, "past the limit of %d bytes in a link's target",
				   TARGET_MAX);
		return false;
	}
	if (!state->untrusted || link->internal || uri_is_harmless(link->target))
		return true;
	if (!state->quiet && !state->warned_of_scheme)
		diag_warning(place,
			     "--untrusted allows only http, https and mailto links, not '%s'",
			     link->target);
	state->warned_of_scheme = true;
	return false;
}

struct link link_accept(struct link_state *state, const char *text, struct place place)
{
	bool internal = words_take(&text, "#");
	struct link link = {.target = words_clean(text), .internal = internal};

	if (*link.target && is_allowed(state, &link, place))
		return link;
	free(link.target);
	return (struct link){0};
}

void link_open(struct link_state *state, const char *target, struct place place)
{
	link_close(state);
	state->open = link_accept(state, target, place);
}

void link_close(struct link_state *state)
{
	free(state->open.target);
	free(state->open.parameters);
	state->open = (struct link){0};
	state->changes++;
}

void link_suspend(struct link_state *state)
{
	if (state->suspended)
		return;
	state->suspended = true;
	state->interrupted = state->open;
	state->open = (struct link){0};
	state->changes++;
}

void link_resume(struct link_state *state)
{
	if (!state->suspended)
		return;
	link_close(state);
	state->suspended = false;
	state->open = state->interrupted;
	state->interrupted = (struct link){0};
}

bool link_take_control(struct link_state *state, const char *arguments, struct place place)
{
	if (words_take(&arguments, "open"))
		link_open(state, arguments, place);
	else if (words_take(&arguments, "close"))
		link_close(state);
	else if (words_take(&arguments, "suspend"))
		link_suspend(state);
	else if (words_take(&arguments, "resume"))
		link_resume(state);
	else
		return false;
	return true;
}

void link_take_terminal_control(struct link_state *state, const char *arguments, struct place place)
{
	char *uri = words_next(&arguments);

	link_open(state, uri, place);
	if (state->open.target && !words_at_end(&arguments))
		state->open.parameters = words_clean(arguments);
	free(uri);
}

void link_reset(struct link_state *state)
{
	link_resume(state);
	link_close(state);
}
