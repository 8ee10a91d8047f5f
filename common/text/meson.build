common_sources += files(
  'bidi.c',
  'glyph_name.c',
  'text_encoding.c',
  'text_reader.c',
  'thai.c',
  'unicode.c',
)

glyph_names = files('glyph_names.txt')
common_sources += custom_target('tables', input: glyph_names,
                                output: ['unicode_tables.h', 'glyph_name_tables.h'],
                                command: [find_program('make_tables.py'), '@INPUT@', '@OUTPUT@'])

# Only their headers: the libraries are loaded when a document needs them.
text_headers = []
foreach name : ['fribidi', 'libthai']
  text_headers += dependency(name, include_type: 'system').partial_dependency(compile_args: true)
endforeach
