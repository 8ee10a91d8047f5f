#include "drivers/dcairo/pdf_metadata.h"

/* Adds a property, if there is a `text` for it. `list` is the kind of list that holds that. */
static void add_property(struct buffer *xml, const char *name, const char *list, const char *text)
{
	if (!text)
		return;
	buffer_printf(xml, "<dc:%s><rdf:%s><rdf:li%s>", name, list,
		      strcmp(list, "Alt") == 0 ? " xml:lang=\"x-default\"" : "");
	for (; *text; text++) {
		if (strchr("<>&", *text))
			buffer_printf(xml, "&#%d;", *text);
		else
			buffer_add_byte(xml, *text);
	}
	buffer_printf(xml, "</rdf:li></rdf:%s></dc:%s>\n", list, name);
}

/* It names no standard, since no validator has confirmed that we meet one. */
void pdf_metadata_write(struct pdf_writer *writer, const struct contents *contents, size_t number)
{
	struct buffer xml = {0};

	buffer_add_string(
		&xml,
		"<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
		"<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\n"
		"<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
		"<rdf:Description rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\n");
	add_property(&xml, "title", "Alt", contents->information[INFO_TITLE]);
	add_property(&xml, "creator", "Seq", contents->information[INFO_AUTHOR]);
	add_property(&xml, "description", "Alt", contents->information[INFO_SUBJECT]);
	add_property(&xml, "language", "Bag", contents->information[INFO_LANGUAGE]);
	buffer_add_string(&xml,
			  "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"r\"?>");
	pdf_begin_object(writer, number);
	buffer_add_string(&writer->text, "<< /Type /Metadata /Subtype /XML");
	pdf_add_stream(writer, xml.bytes, xml.length);
	pdf_end_object(writer);
	buffer_free(&xml);
}
