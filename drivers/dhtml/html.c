#include "drivers/dhtml/html.h"

#include "drivers/dhtml/page.h"

#include <ctype.h>
#include <stdlib.h>

static const char stylesheet[] =
	":root{color-scheme:light dark}\n"
	"body{max-width:46em;margin:0 auto;padding:1em;font:1.05em/1.45 "
	"Georgia,serif;overflow-wrap:break-word}\n"
	"h1,h2,h3,h4,h5,h6{line-height:1.2;margin:1.3em 0 .5em}\n"
	"h1{font-size:1.7em}h2{font-size:1.25em}h3{font-size:1.1em}h4,h5,h6{font-size:1em}\n"
	"p,pre,dl,ul,ol,.table{margin:.7em 0}\n"
	"pre,code,.code{font:.9em/1.35 ui-monospace,monospace}.code pre{font-size:1em}\n"
	"pre,.table,math[display=block]{overflow-x:auto;overflow-y:hidden}\n"
	"p:has(>math[display=block]+.gap){display:flex;align-items:center}"
	"math[display=block]{flex:1}\n"
	"dt{margin-top:.7em}dt+dt{margin-top:0}dd>:first-child,td>:first-child,li>:first-child{"
	"margin-top:0}\n"
	"dd,.indent,.display,blockquote{margin-inline:min(2em,4vw) "
	"0}ul,ol{padding-inline-start:min(2em,7vw)}\n"
	".plain{list-style:none}.large{font-size:1.4em}.gap{margin-inline:.4em}\n"
	"h1,.author,.caption,.centred,figure{text-align:center}.right{text-align:end}\n"
	"figure{margin:1em 0}img,svg{max-width:100%;height:auto}svg{font-family:Times,serif}\n"
	"table{border-collapse:collapse}th,td{padding:.2em .6em;vertical-align:top}\n"
	"th{border-bottom:1px solid}th:not([class]){text-align:start}\n"
	".ruled td,.ruled th,.box{border:1px solid #888}.box{padding:0 .7em}\n"
	".entry{margin:.2em 0;margin-inline-start:calc((var(--level) - 1)*1.5em)}\n"
	"header,footer,.notes{font-size:.88em}header,footer{display:flex;flex-wrap:wrap;opacity:."
	"75}\n"
	"header .gap,footer .gap{flex:1}footer,.notes{border-top:1px solid #888;margin-top:2em}\n"
	".notes>div{display:flex;gap:.5em;align-items:baseline}.notes>div>div{min-width:0}\n"
	".ink{color:var(--ink)}sup,sub{line-height:0}\n"
	"@media(prefers-color-scheme:dark){.ink{color:color-mix(in srgb,var(--ink) 45%,#fff)}\n"
	"svg,img{color:#000;background:#eee}}\n";

/* A heading's id comes from its words without its number, so that it outlasts a renumbering. */
static void name_heading(struct page *page, element_index index)
{
	enum { LONGEST_ID = 60 };
	const struct element *heading = document_element(page->document, index);
	const char *anchor = element_attribute(heading, "anchor");
	struct buffer words = {0};

	document_add_words(page->document, heading, &words);
	if (words.length > LONGEST_ID)
		words.length = LONGEST_ID + strcspn(buffer_string(&words) + LONGEST_ID, " ");
	const char *name = buffer_string(&words);
	size_t number = strspn(name, "0123456789.");
	char *id = (char *)page_claim_id(page,
					 name + (number && name[number] == ' ' ? number + 1 : 0));

	table_enter(&page->heading_ids, &index, sizeof index)->value = id;
	if (anchor)
		table_enter(&page->aliases, anchor, strcspn(anchor, " "))->value = id;
	buffer_free(&words);
}

static void add_first_text(const struct document *document, const struct element *span,
			   struct buffer *words)
{
	for (uint32_t at = span->first_content; at && !words->length;
	     at = document->pieces[at].next) {
		if (document->pieces[at].kind == PIECE_TEXT)
			buffer_add_string(words, piece_text(document, &document->pieces[at]));
	}
}

/* The document's own title, or else the first words of its header, or its first title or heading.
 */
static void add_title(struct page *page)
{
	const struct document *document = page->document;
	struct buffer words = {0};

	if (document->title)
		buffer_add_string(&words, document->title);
	for (element_index i = 0; i < document->structure.count && !words.length; i++) {
		const struct element *element = document_element(document, i);

		if (element->kind == ELEMENT_TITLE || element->kind == ELEMENT_HEADING)
			document_add_words(document, element, &words);
		if (element->kind == ELEMENT_HEADER && element->first)
			add_first_text(document, document_element(document, element->first),
				       &words);
	}
	page_add_string(page, words.length ? buffer_string(&words) : "Untitled");
	buffer_free(&words);
}

static bool runs_from_right(const char *language)
{
	static const char *const languages[] = {"ar", "fa", "he", "ur", "yi"};

	for (size_t i = 0; i < COUNT_OF(languages); i++) {
		if (strncmp(language, languages[i], 2) == 0 && !isalpha((unsigned char)language[2]))
			return true;
	}
	return false;
}

static void write_head(struct page *page)
{
	const struct document *document = page->document;
	const char *language = document->language ? document->language : "en";

	page_add_markup(page, "<!DOCTYPE html>\n<html lang=\"");
	page_add_string(page, language);
	page_add_markup(page, runs_from_right(language) ? "\" dir=\"rtl\">\n" : "\">\n");
	page_add_markup(page, "<head>\n<meta charset=\"utf-8\">\n"
			      "<meta name=\"viewport\" content=\"width=device-width, "
			      "initial-scale=1\">\n<title>");
	add_title(page);
	page_add_markup(page, "</title>\n");
	if (document->author) {
		page_add_markup(page, "<meta name=\"author\" content=\"");
		page_add_string(page, document->author);
		page_add_markup(page, "\">\n");
	}
	if (document->options->stylesheet) {
		page_add_markup(page, "<link rel=\"stylesheet\" href=\"");
		page_add_string(page, document->options->stylesheet);
		page_add_markup(page, "\">\n");
	} else {
		buffer_printf(&page->out, "<style>\n%s</style>\n", stylesheet);
	}
	page_add_markup(page, "</head>\n<body>\n");
}

/* Their ids have an =, which no name of the document's is left with. A note may add more notes. */
static void write_notes(struct page *page)
{
	if (!page->note_count)
		return;
	page_add_markup(page, "<section class=\"notes\" role=\"doc-endnotes\">\n");
	for (size_t i = 1; i <= page->note_count; i++) {
		buffer_printf(&page->out,
			      "<div id=\"note=%zu\"><a href=\"#mark=%zu\" "
			      "role=\"doc-backlink\">\u2191</a><div>",
			      i, i);
		blocks_write(page, document_element(page->document, page->notes[i - 1]));
		page_add_markup(page, "</div></div>\n");
	}
	page_add_markup(page, "</section>\n");
}

static bool has_letter(const char *text)
{
	while (*text && !isalpha((unsigned char)*text) && (unsigned char)*text < 0x80)
		text++;
	return *text;
}

/* There are no pages to head, but a running head may have words that nothing else has. */
static void write_margins(struct page *page)
{
	const struct document *document = page->document;
	struct table shown = {0};

	for (uint32_t at = document->margin.first_content; at; at = document->pieces[at].next) {
		const struct piece *piece = &document->pieces[at];
		size_t count = shown.count;

		if (piece->kind == PIECE_TEXT && has_letter(piece_text(document, piece)))
			table_enter(&shown, piece_text(document, piece), piece->length);
		if (shown.count == count)
			continue;
		page_add_markup(page, count ? " <span class=\"gap\"> </span> " : "<footer>");
		page_add_text(page, piece_text(document, piece), piece->length);
	}
	if (shown.count)
		page_add_markup(page, "</footer>\n");
	table_free(&shown, NULL);
}

void html_write(const struct document *document, struct buffer *html)
{
	struct page page = {.document = document};

	for (element_index i = 0; i < document->structure.count; i++) {
		if (document_element(document, i)->kind == ELEMENT_HEADING &&
		    document_element(document, i)->has_content)
			name_heading(&page, i);
	}
	if (!document->options->is_fragment)
		write_head(&page);
	blocks_write(&page, document_element(document, 0));
	write_notes(&page);
	write_margins(&page);
	if (!document->options->is_fragment)
		page_add_markup(&page, "</body>\n</html>\n");
	*html = page.out;
	table_free(&page.ids, free);
	table_free(&page.heading_ids, NULL);
	table_free(&page.aliases, NULL);
	free(page.notes);
}
