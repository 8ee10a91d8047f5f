/* Environments: the settings that text is set with, and the line being collected (manual, §17). */
#ifndef FORMATTER_TROFF_LINE_ENVIRONMENT_H
#define FORMATTER_TROFF_LINE_ENVIRONMENT_H

#include "formatter/troff/fonts/type_cache.h"
#include "formatter/troff/line/character_sets.h"
#include "formatter/troff/line/headline.h"

/* The numbers are those of the .j register; the lowest bit is what .na clears. */
enum adjust {
	ADJUST_LEFT = 0,
	ADJUST_BOTH = 1,
	ADJUST_CENTRE = 3,
	ADJUST_RIGHT = 5,
	ADJUST_BY_PARAGRAPH = 8
};

enum hyphenation_mode {
	HYPHENATE_NOT_LAST_LINE = 2,
	HYPHENATE_NOT_LAST_TWO = 4,
	HYPHENATE_NOT_FIRST_TWO = 8,
	HYPHENATE_LAST_ONE = 16,
	HYPHENATE_FIRST_ONE = 32,
};

/* An environment that has not chosen a direction has the document's. */
enum direction { DIRECTION_USUAL, DIRECTION_FROM_LEFT, DIRECTION_FROM_RIGHT };

enum tab_kind { TAB_NONE, TAB_LEFT, TAB_CENTRE, TAB_RIGHT };

struct hyphenation_settings {
	int32_t mode;
	int32_t default_mode; /* what a bare .hy selects */
	int32_t costs[3];     /* .hycost: of a hyphen, a second in a row, and any later one */
	int32_t most_lines;   /* in a row; negative for any number */
	int32_t shortest_word;
	int32_t penalty, repeat_penalty, last_word_penalty;
	units margin, space;
};

/* .letadj. The limits are in hundredths of a per cent, as the document gave them. */
struct letter_settings {
	int32_t least_space, least_stretch, most_space, most_stretch;
	int32_t threshold; /* the word space, as for .ss, beyond which letters stretch */
};

struct numbering {
	bool is_on;
	int32_t interval, separation, indent;
	struct type type;
};

/* All of this is plain data, so that an environment is copied by assignment. */
struct settings {
	struct type type;
	int32_t previous_position, requested_size, previous_size, previous_requested_size;
	const struct name *previous_family;
	const struct paint *previous_paint[2];

	struct restorable line_length, title_length, indent, right_indent;
	struct restorable vertical_spacing, post_spacing, line_spacing;
	int32_t word_space, sentence_space, least_word_space; /* twelfths of the font's space */
	int32_t space_shrink_percent;                         /* .ssh */
	struct {
		int32_t least_percent, cost;
	} last_line; /* .pmll */
	int32_t adjust;
	enum direction direction; /* of paragraphs */
	bool is_reversed;         /* \< or \> has made the text run against that */
	int32_t unfilled_adjust;  /* ADJUST_CENTRE, ADJUST_RIGHT or 0 */
	int32_t penalty;          /* for a break after any word */
	int control, no_break_control;
	bool fills, by_paragraph, line_tabs, spreads_broken_lines, has_character_sets;

	const struct blob *tab_stops; /* see tabs.h */
	const struct character *tab_fill, *leader_fill, *hyphen_indicator;
	struct hyphenation_settings hyphenation;
	struct language *language; /* NULL for that of .hla */
	struct letter_settings letters;
	struct numbering numbering;
	struct item margin_character;
	units margin_distance;
	bool has_margin_character;
	const struct blob *prefix;                    /* items */
	const struct blob *character_sets[SET_COUNT]; /* NULL where the characters' flags hold */
};

/* A right or centred tab, whose motion is known only once the text after it is. */
struct open_tab {
	enum tab_kind kind;
	size_t index; /* of the item that will be its motion */
	units start, distance;
	const struct character *fill;
	struct type type;
};

struct open_field {
	bool is_open, has_padding;
	size_t index;
	units start, distance;
};

struct waiting_line;

/* The line that is being collected. */
struct line {
	struct item_list list;
	units width;
	units indent, room;            /* as they were when the line began */
	units input_start;             /* where in it the current input line began */
	size_t unbreakable;            /* its first so many items are known to have no break */
	size_t hyphenated;             /* its first so many items have been hyphenated */
	int64_t first_tag, statements; /* see tags.h: at its start, and how many it has seen */
	bool has_begun;
	bool drops_spaces; /* it follows a break made by filling, so no space starts it */
	bool spreads;      /* \p */
	bool has_thai; /* in its last word, which has yet to be cut into the words of that language
			*/
	bool has_forced_break; /* \j */
	bool is_interrupted, was_interrupted, outlives_input;
	struct open_tab tab;
	struct open_field field;
};

/* What lasts from one line to the next. A box leaves this alone as it puts the line aside. */
struct flow {
	units temporary_indent, temporary_right_indent;
	bool has_temporary_indent, has_temporary_right_indent;
	units last_text_length;
	int32_t lines_to_centre, lines_to_right, lines_to_break, lines_to_underline;
	int32_t lines_unnumbered, hyphenated_lines;
	int32_t position_before_underline;
	bool underlines_spaces, owes_margin_character;
	const struct blob *spans; /* .pshape: struct line_span */
	size_t span_index;        /* how many lines have gone out since .pshape */
	struct name *input_trap;
	int32_t lines_to_input_trap;
	bool input_trap_skips_interrupted;
	size_t waiting_depth; /* they go out when no more than this many traps are running */
	struct waiting_line *waiting, *last_waiting; /* finished while a trap was about to run */
};

struct environment {
	struct settings settings;
	struct line line;
	struct flow flow;
	struct headline headline;
	struct buffer context; /* code points: what direction.c must know of the paragraph so far */
	struct name *name;
	struct place left_at; /* where it was last left with a line half collected */
	bool is_scratch;
	bool is_compared; /* its text is never printed, so a missing glyph does not matter */
	struct environment *older; /* the one with a name that was made before it */
	struct environment *outer; /* of a scratch environment; or the next spare one */
};

struct environments {
	struct environment **stack;
	size_t depth, capacity;
	struct environment *newest, *spare;
	struct settings initial;
	struct settings *inline_stack;
	size_t inline_depth, inline_capacity;
	struct item_list finished; /* the line on its way out */
	struct buffer space_masks; /* room for spread_over */
	int32_t next_line_number;
	bool usually_from_right;
	bool has_chosen_direction; /* by .<< or .>>, after which \< and \> are escapes */
	bool all_by_paragraph;
	bool spreads_from_left; /* alternates, so that the wider spaces do not make rivers */
};

void environments_set_up(struct setter *setter);

/* Makes it the current one, leaving the stack alone. */
void environment_select(struct setter *setter, struct environment *environment);

/* Gives the current environment another's settings, and an empty line (.evc). */
void environment_copy(struct setter *setter, const struct environment *original);

/* Fits the page to a paper, and the lines of this and every new environment to the page. */
void environment_use_paper(struct setter *setter, units width, units length);

/* Made with the initial settings if it is new. */
struct environment *environment_named(struct setter *setter, struct name *name);

void environment_push(struct setter *setter, struct environment *environment);
bool environment_pop(struct setter *setter);

/* A copy of the current settings with an empty line, which is never broken or output. */
void environment_enter_scratch(struct setter *setter);
void environment_leave_scratch(struct setter *setter);

/* Says that the scratch line will be compared with another, and never printed. */
void environment_only_compare(struct setter *setter);

/* Changes of font, size and colour within a title or \Z last beyond it. */
void environment_leave_scratch_keeping_type(struct setter *setter);

/* At the end of the run, reports the text that no break has sent out. */
void environments_report_unsent(struct setter *setter);

/* Heirloom's \@{ and \@}. */
void environment_push_inline(struct setter *setter);
void environment_pop_inline(struct setter *setter);

#endif
