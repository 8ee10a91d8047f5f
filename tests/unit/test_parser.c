/* The parser of the intermediate output, by a log of what it hands over. */
#include "common/base/buffer.h"
#include "common/parser/parser.h"
#include "tests/unit/check.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define CLASSIC "x T utf\nx res 720 1 1\nx init\np1\nx font 1 R\nf1 s10 V100 H0\n"
#define GNU "x T ps\nx res 72000 1 1\nx init\np1\nx font 1 TR\nf1 s10000 V100 H0\n"
#define STOP "\nx stop\n"

#define CHECK_LOG(input, expected) \
	do { \
		char *log = parse(input); \
		CHECK_STRING(log, expected); \
		free(log); \
	} while (0)

static struct search_path font_path;

static void log_glyphs(void *log, const struct parser_state *state, const struct glyph_run *run)
{
	buffer_printf(log, "[%s %d v%d:", run->typeface->name, state->size, state->v);
	for (size_t i = 0; i < run->count; i++) {
		const struct glyph *glyph = run->glyphs[i].glyph;

		buffer_add_string(log, run->glyphs[i].after_space ? " _" : " ");
		for (size_t k = 0; k < glyph->text_length; k++)
			buffer_add_utf8(log, glyph->text[k]);
		buffer_printf(log, "@%d", run->glyphs[i].h);
	}
	buffer_add_byte(log, ']');
}

static void log_drawing(void *log, const struct parser_state *state, const struct drawing *drawing)
{
	buffer_printf(log, "[D%c*%zu %d,%d]", drawing->kind, drawing->count, state->h, state->v);
}

static void log_unknown(void *log, const struct parser_state *state, const char *text)
{
	(void)state;
	buffer_printf(log, "[?%s]", text);
}

/* The control `state` logs what is in force. */
static void log_control(void *log, const struct parser_state *state, const char *text)
{
	if (strcmp(text, "state") != 0)
		buffer_printf(log, "[X %s]", text);
	else
		buffer_printf(log, "[%d,%d t%d H%d S%d m%d:%d F%d:%d]", state->h, state->v,
			      state->thickness, state->height, state->slant, state->stroke.scheme,
			      state->stroke.components[0], state->fill.scheme,
			      state->fill.components[0]);
}

static void log_page_end(void *log, const struct parser_state *state)
{
	buffer_printf(log, "/%d", state->page);
}

static char *parse(const char *input)
{
	static const struct parser_handlers handlers = {
		.end_page = log_page_end,
		.glyphs = log_glyphs,
		.draw = log_drawing,
		.draw_unknown = log_unknown,
		.control = log_control,
	};
	struct buffer log = {0};
	struct parser *parser = parser_open(&font_path, &handlers, &log);
	FILE *file = tmpfile();

	fputs(input, file);
	rewind(file);
	parser_read(parser, fileno(file), "input");
	fclose(file);
	parser_close(parser);
	return buffer_take(&log);
}

static void test_classic_text(void)
{
	CHECK_LOG(CLASSIC "ch\n50e44l28l28o50,w50wn120 0" STOP,
		  "[R 10 v100: h@0 e@50 l@94 l@122 o@150 ,@200 _w@250]/1");
	CHECK_LOG(CLASSIC "c110é10210#h-5Cem h5N65" STOP,
		  "[R 10 v100: 1@0 é@10 2@20 #@30 —@25 A@30]/1");
}

/*
 * Glyphs take the fast paths only once they are known, so the second line does and the first not.
 */
static void test_fast_paths_equal_the_general(void)
{
	CHECK_LOG(CLASSIC "ca10bw20ccd\nV200H0ca10bw20ccd" STOP,
		  "[R 10 v100: a@0 b@10 _c@30 d@30][R 10 v200: a@0 b@10 _c@30 d@30]/1");
	CHECK_LOG(GNU "u10 ab\nwtc\nV200H0u10 ab\nwtc" STOP,
		  "[TR 10000 v100: a@0 b@4450 _c@9460][TR 10000 v200: a@0 b@4450 _c@9460]/1");
}

/* A space at the start of each line keeps the parser to its general code. */
static void test_lines_of_words_equal_the_general(void)
{
	static const char *const lines[] = {
		"tab",   "tba", "wh2500", "h0",     "H72000", "wH5",         "h-9000",      "wtb",
		"tab 7", "tAé", "s12000", "s10000", "V200",   "H1073741824", "h1073741820", "h7ta"};
	struct buffer fast = {0};
	struct buffer general = {0};
	uint32_t chance = 1;

	buffer_add_string(&fast, GNU);
	buffer_add_string(&general, GNU);
	for (int i = 0; i < 5000; i++) {
		chance = chance * 1664525 + 1013904223;
		buffer_printf(&fast, "%s\n", lines[chance >> 28]);
		buffer_printf(&general, " %s\n", lines[chance >> 28]);
	}
	buffer_add_string(&fast, STOP);
	buffer_add_string(&general, STOP);
	char *expected = parse(buffer_string(&general));

	CHECK(strlen(expected) > general.length);
	CHECK_LOG(buffer_string(&fast), expected);
	free(expected);
	buffer_free(&fast);
	buffer_free(&general);
}

static void test_words(void)
{
	CHECK_LOG(GNU "tab 7\ntab\ns20000\ntab" STOP,
		  "[TR 10000 v100: a@0 b@4440 a@9440 b@13880][TR 20000 v100: a@18880 b@27760]/1");
	CHECK_LOG(GNU "t\xE9" STOP, "[TR 10000 v100: é@0]/1");
	CHECK_LOG(GNU "Cg12:u0066_0069\nCg13:" STOP, "[TR 10000 v100: fi@0 @0]/1");
}

static void test_white_space(void)
{
	CHECK_LOG(GNU "  # comment\r\n\tH 5 c a 1 0 w v\t7 C em # more\r\n" STOP,
		  "[TR 10000 v100: a@5 w@15][TR 10000 v107: —@15]/1");
	CHECK_LOG(CLASSIC "ca50 25bh100c w10c50 e" STOP, "[R 10 v100: a@0 _b@75 _c@185 e@235]/1");
}

static void test_drawings_move(void)
{
	CHECK_LOG(GNU
		  "Dl 10 20 .\nD c5\nDE 4 9\nDa 1 2 3 4\nD~ 1 1 2 2\nDP 1 2 3 4\nDC 6 0\nDt 7 0\n"
		  "Df 250 0\nx X state" STOP,
		  "[Dl*2 0,100][Dc*1 10,120][DE*2 15,120][Da*4 19,120][D~*4 23,126][DP*4 26,129]"
		  "[DC*1 30,135][43,135 t7 H0 S0 m0:0 F1:49151]/1");
	CHECK_LOG(GNU "Dz 1 2\nx X state" STOP, "[?z 1 2][1,102 t-1 H0 S0 m0:0 F0:0]/1");
}

static void test_state(void)
{
	CHECK_LOG(GNU "mr 65536 0 0\nDf -1\nx H 12000\nx Slant -10\nx X state\n"
		      "md\nDFk 1 2 3 4\nx H 10000\nx X state" STOP,
		  "[0,100 t-1 H12000 S-10 m2:65535 F2:65535][0,100 t-1 H0 S-10 m0:0 F4:1]/1");
	CHECK_LOG(GNU "x font 1 TB /fonts/B.afm 4\ns12ca\ns-23 10.5\nca" STOP,
		  "[TB 12000 v100: a@0][TB 10500 v100: a@0]/1");
}

static void test_controls_and_documents(void)
{
	CHECK_LOG(GNU "x X one # two\n+three\n+\nx quux\np2" STOP CLASSIC "ca\nx stop",
		  "[X one # two\nthree\n]/1/2[R 10 v100: a@0]/1");
	CHECK_EQUAL(diag_exit_status(), EXIT_WHOLE);
}

static void test_faults_cost_one_line(void)
{
	CHECK_LOG(CLASSIC "ca?cb\nh99999999999cc\nDl 1\nf9cd\nf1ce",
		  "[R 10 v100: a@0][R 10 v100: e@0]/1");
	CHECK_EQUAL(diag_exit_status(), EXIT_INCOMPLETE);
}

int main(void)
{
	struct buffer fonts = {0};

	buffer_printf(&fonts, "%s/share/troff/font", getenv("TEST_BUILD"));
	search_path_add(&font_path, buffer_string(&fonts));
	RUN(test_classic_text);
	RUN(test_fast_paths_equal_the_general);
	RUN(test_lines_of_words_equal_the_general);
	RUN(test_words);
	RUN(test_white_space);
	RUN(test_drawings_move);
	RUN(test_state);
	RUN(test_controls_and_documents);
	RUN(test_faults_cost_one_line);
	search_path_free(&font_path);
	buffer_free(&fonts);
	return check_status();
}
