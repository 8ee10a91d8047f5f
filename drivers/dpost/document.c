/* The whole file, by Adobe's Document Structuring Conventions 3.0. */
#include "drivers/dpost/job.h"

#include <math.h>

#define PROCEDURES "procset dpost 1.0 0"

enum { SENT_TOGETHER = 1 << 16 };

static const char prologue[] =
#include "drivers/dpost/prologue.inc"
	;

static void write_date(const struct job *job, struct writer *writer)
{
	time_t now = page_options_time(&job->options);
	struct tm parts;
	char date[sizeof "9999-12-31T23:59:59Z"];

	if (gmtime_r(&now, &parts) && strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &parts))
		writer_line(writer, "%%%%CreationDate: %s", date);
}

/* The margin keeps a coordinate that is whole but for rounding from costing another point. */
static void write_bounds(const struct bounds *bounds, struct writer *writer)
{
	const double margin = 0.005;

	writer_line(writer, "%%%%BoundingBox: %lld %lld %lld %lld",
		    llround(floor(bounds->least.x + margin)),
		    llround(floor(bounds->least.y + margin)),
		    llround(ceil(bounds->most.x - margin)), llround(ceil(bounds->most.y - margin)));
	writer_line(writer, "%%%%HiResBoundingBox: %.2f %.2f %.2f %.2f", bounds->least.x,
		    bounds->least.y, bounds->most.x, bounds->most.y);
}

static void write_media(const struct job *job, struct writer *writer)
{
	writer_line(writer, "%%%%BoundingBox: 0 0 %.0f %.0f", job->largest_paper.width,
		    job->largest_paper.length);
	writer_line(writer, "%%%%DocumentMedia: Default %.0f %.0f 0 () ()", job->first_paper.width,
		    job->first_paper.length);
	if (job->copies > 1)
		writer_line(writer, "%%%%Requirements: numcopies(%ld)", job->copies);
}

static void write_comments(const struct job *job, struct writer *writer)
{
	writer_line(writer, "%%!PS-Adobe-3.0%s", job->encapsulated ? " EPSF-3.0" : "");
	writer_line(writer, "%%%%Creator: dpost %s", VERSION);
	write_date(job, writer);
	if (job->marks.information[INFO_TITLE])
		writer_text_comment(writer, "Title", job->marks.information[INFO_TITLE]);
	writer_line(writer, "%%%%LanguageLevel: %d", job->images.needs.level_3 ? 3 : 2);
	if (job->encapsulated)
		write_bounds(&job->bounds, writer);
	else if (job->sheet_count)
		write_media(job, writer);
	writer_line(writer, "%%%%Pages: %zu", job->sheet_count);
	writer_line(writer, "%%%%PageOrder: Ascend");
	needs_write(&job->images.needs, writer, fonts_write_needed(&job->fonts, writer));
	writer_line(writer, "%%%%DocumentSuppliedResources: " PROCEDURES);
	fonts_write_supplied(&job->fonts, writer);
	writer_line(writer, "%%%%EndComments");
}

static void write_prologue(const struct job *job, struct writer *writer)
{
	writer_line(writer, "%%%%BeginProlog");
	writer_line(writer, "%%%%BeginResource: " PROCEDURES);
	writer_lines(writer, prologue, strlen(prologue));
	writer_line(writer, "%%%%EndResource");
	fonts_write_subsets(&job->fonts, writer);
	writer_line(writer, "%%%%EndProlog");
}

static void write_setup(const struct job *job, struct writer *writer)
{
	writer_line(writer, "%%%%BeginSetup");
	writer_line(writer, "dpost begin");
	if (!job->encapsulated && job->sheet_count) {
		writer_line(writer, "%%%%BeginFeature: *PageSize Default");
		writer_line(writer, "%.0f %.0f paper", job->first_paper.width,
			    job->first_paper.length);
		writer_line(writer, "%%%%EndFeature");
	}
	if (!job->encapsulated && job->copies > 1)
		writer_line(writer, "userdict/#copies %ld put", job->copies);
	fonts_write_setup(&job->fonts, writer);
	writer_line(writer, "end");
	if (job->unit > 0) {
		writer_line(writer, "grops begin/u{%.9g mul}bind def", job->unit);
		writer_lines(writer, job->definitions.code.bytes, job->definitions.code.length);
		writer_lines(writer, job->setup.code.bytes, job->setup.code.length);
		writer_line(writer, "end");
	}
	writer_line(writer, "%%%%EndSetup");
}

static void send(struct job *job, struct writer *writer)
{
	output_file_write(&job->output, writer->code.bytes, writer->code.length);
	writer->code.length = writer->line_start = 0;
}

static bool write_sheet(struct job *job, size_t index, size_t ordinal, struct writer *writer)
{
	size_t at = job->sheets[index].start;
	size_t end = index + 1 < job->sheet_count ? job->sheets[index + 1].start
						  : job->spool.length + job->pages.code.length;

	writer_line(writer, "%%%%Page: %ld %zu", job->sheets[index].number, ordinal);
	while (at < end && !job->output.failure) {
		size_t length = end - at < SENT_TOGETHER ? end - at : SENT_TOGETHER;

		if (!spool_read(&job->spool, &job->pages, at, length, &writer->code))
			return false;
		at += length;
		if (writer->code.length >= SENT_TOGETHER)
			send(job, writer);
	}
	writer->line_start = writer->code.length;
	return true;
}

bool document_write(struct job *job)
{
	struct writer writer = {0};
	bool is_whole = true;

	write_comments(job, &writer);
	write_prologue(job, &writer);
	write_setup(job, &writer);
	for (size_t i = 0; i < job->sequence.count && is_whole; i++)
		is_whole = write_sheet(job, job->sequence.order[i], i + 1, &writer);
	writer_line(&writer, "%%%%Trailer");
	marks_order_outline(&job->marks, &job->sequence);
	if (!job->encapsulated)
		marks_write_document(&job->marks, &writer);
	writer_line(&writer, "%%%%EOF");
	if (is_whole)
		send(job, &writer);
	buffer_free(&writer.code);
	return is_whole;
}
