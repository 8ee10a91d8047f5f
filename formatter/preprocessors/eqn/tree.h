/* An equation as the parser leaves it. It says what was meant, and suits any of the writers. */
#ifndef FORMATTER_PREPROCESSORS_EQN_TREE_H
#define FORMATTER_PREPROCESSORS_EQN_TREE_H

#include <stdbool.h>
#include <stdint.h>

/* What a part of an equation does, which decides the space beside it. `type` names these. */
enum role {
	ROLE_ORDINARY,
	ROLE_OPERATOR,
	ROLE_BINARY,
	ROLE_RELATION,
	ROLE_OPENING,
	ROLE_CLOSING,
	ROLE_PUNCTUATION,
	ROLE_INNER,
	ROLE_SUPPRESS,
	ROLE_COUNT
};

enum gap { GAP_NONE, GAP_THIN, GAP_MEDIUM, GAP_THICK };

/* FACE_USUAL is italic for letters and quoted text, and roman for the rest. */
enum face { FACE_USUAL, FACE_ITALIC, FACE_ROMAN, FACE_BOLD, FACE_NAMED };

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/*
 * Each kind's comment names the members that it uses. Kinds up to NODE_TAB have no parts, and those
 * from NODE_FONT on change only how their body looks.
 */
enum node_kind {
	NODE_CHARACTER, /* code, text, is_letter, and symbol if it is one of eqn's own */
	NODE_TEXT,      /* text, which is troff input; face */
	NODE_SPACE,     /* gap */
	NODE_TAB,
	NODE_ROW,      /* body is the first of a list */
	NODE_SCRIPTS,  /* body, and lower or upper or both */
	NODE_LIMITS,   /* the same */
	NODE_FRACTION, /* upper, lower, is_small */
	NODE_ROOT,     /* body */
	NODE_FENCE,    /* body; code and closer are the brackets, or 0 */
	NODE_MATRIX,   /* body is the first of a list of columns; is_pile */
	NODE_COLUMN,   /* body is the first of a list of cells; alignment; y is extra distance */
	NODE_ACCENT,   /* body, is_under; accent, or else upper is the mark */
	NODE_BAR,      /* body, is_under */
	NODE_PRIME,    /* body; upper is the mark */
	NODE_FONT,     /* body, face; text is the name of FACE_NAMED */
	NODE_SIZE,     /* body; text is as for .ps */
	NODE_FAT,      /* body */
	NODE_MOVE,     /* body; x and y in hundredths of an em, y upwards */
	NODE_CENTRE,   /* body */
	NODE_SPECIAL,  /* body; text is a troff macro's name */
	NODE_MARK,     /* body */
	NODE_LINEUP,   /* body */
	NODE_KIND_COUNT
};

struct node {
	enum node_kind kind;
	enum role role;
	struct node *body, *lower, *upper;
	struct node *next; /* in a list */
	const char *text;
	const struct symbol *symbol;
	const struct accent *accent;
	uint32_t code, closer; /* Unicode; a character's is 0 if only troff knows it */
	int x, y;
	enum face face;
	enum gap gap;
	enum alignment alignment;
	bool is_letter, is_small, is_under, is_pile;
	int levels; /* of nodes within it; the parser bounds this, so that writers may recurse */
};

struct equation {
	const struct node *root; /* NULL if it holds only commands */
	bool is_display;
	bool has_space;               /* `space` has replaced the usual room above and below */
	int space_above, space_below; /* hundredths of an em */
};

/* A walk along a row that works out the spacing. Starts zeroed but for `in_script`. */
struct spacing {
	bool in_script;
	bool started;
	enum role role; /* of the last node, as its neighbours have made it */
};

/* The gap before `node`, which is the next of its row. */
enum gap spacing_next(struct spacing *spacing, const struct node *node);

/* Whether the node is the character with this code. `node` may be NULL. */
bool node_is(const struct node *node, uint32_t code);

/* What follows the number that starts at `node` in a list; `node` itself if none starts there. */
const struct node *node_after_number(const struct node *node);

/* The node within any changes of font, size or position. */
const struct node *node_bare(const struct node *node);

#endif
