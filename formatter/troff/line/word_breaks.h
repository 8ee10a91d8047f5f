/* The places to break in a language that puts no spaces between its words. */
#ifndef FORMATTER_TROFF_LINE_WORD_BREAKS_H
#define FORMATTER_TROFF_LINE_WORD_BREAKS_H

struct setter;

/* Puts spaces of no width between the Thai words that end the line, which must be shaped. */
void word_breaks_find(struct setter *setter);

#endif
