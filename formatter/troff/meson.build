subdir('hyphen')

troff_sources = files(
  'command_line.c',
  'main.c',
  'run.c',
  'core/core.c',
  'core/dialect.c',
  'core/files.c',
  'core/limits.c',
  'core/names.c',
  'core/report.c',
  'fonts/character.c',
  'fonts/compound.c',
  'fonts/face.c',
  'fonts/fallback.c',
  'fonts/fonts.c',
  'fonts/glyph_search.c',
  'fonts/group.c',
  'fonts/joining.c',
  'fonts/measure.c',
  'fonts/pairs.c',
  'fonts/reading.c',
  'fonts/shaping.c',
  'fonts/type_cache.c',
  'input/arguments.c',
  'input/blame.c',
  'input/locals.c',
  'input/source.c',
  'items/edges.c',
  'items/item.c',
  'items/paint.c',
  'items/pool.c',
  'language/arguments.c',
  'language/arithmetic.c',
  'language/braces.c',
  'language/colour.c',
  'language/condition.c',
  'language/copy.c',
  'language/definition.c',
  'language/escape.c',
  'language/escape_build.c',
  'language/escape_device.c',
  'language/escape_type.c',
  'language/expression.c',
  'language/fast_arguments.c',
  'language/fast_condition.c',
  'language/fast_copy.c',
  'language/fast_expression.c',
  'language/fast_lines.c',
  'language/fast_names.c',
  'language/fast_text.c',
  'language/interpreter.c',
  'language/operands.c',
  'language/predefined.c',
  'language/registers.c',
  'language/slips.c',
  'language/token.c',
  'language/waiting.c',
  'line/breaks.c',
  'line/built.c',
  'line/character_sets.c',
  'line/direction.c',
  'line/diverting.c',
  'line/environment.c',
  'line/fill.c',
  'line/first_fit.c',
  'line/glyphs.c',
  'line/headline.c',
  'line/hyphenate.c',
  'line/line.c',
  'line/paragraph.c',
  'line/send.c',
  'line/setter.c',
  'line/spaces.c',
  'line/spread.c',
  'line/style.c',
  'line/tabs.c',
  'line/tags.c',
  'line/word_breaks.c',
  'output/commands.c',
  'output/preview.c',
  'output/reorder.c',
  'output/writer.c',
  'page/diversion.c',
  'page/page.c',
  'page/traps.c',
  'requests/characters.c',
  'requests/colours.c',
  'requests/control.c',
  'requests/debugging.c',
  'requests/direction.c',
  'requests/diversions.c',
  'requests/environments.c',
  'requests/files.c',
  'requests/filling.c',
  'requests/fonts.c',
  'requests/hyphenation.c',
  'requests/inspection.c',
  'requests/macros.c',
  'requests/page.c',
  'requests/paper.c',
  'requests/registers.c',
  'requests/requests.c',
  'requests/spacing.c',
  'requests/streams.c',
  'requests/strings.c',
  'requests/syntax.c',
  'requests/tabs.c',
  'requests/titles.c',
  'requests/traps.c',
  'requests/typography.c',
  'store/macros.c',
  'store/memo.c',
  'store/register.c',
  'store/text.c',
)

colour_names = get_option('colour_names')
foreach prefix : package_prefixes
  foreach folder : ['share/X11', 'lib/X11', 'share/netpbm']
    if colour_names == '' and fs.is_file(prefix / folder / 'rgb.txt')
      colour_names = prefix / folder / 'rgb.txt'
    endif
  endforeach
endforeach
if colour_names == ''
  error('rgb.txt is missing: install it (./dev packages), or give its path with -Dcolour_names')
endif
troff_sources += custom_target(input: colour_names, output: 'colour_names.inc',
                               command: [find_program('items/make_colours.py'), '@INPUT@', '@OUTPUT@'])

# The formatter's stages call each other for every word, so it gains a tenth from inlining across
# files. The other programs gain too little to be worth the slower link.
across_files = []
is_tuned = (cc.get_id() == 'gcc' and get_option('optimization') == '3'
            and get_option('b_sanitize') == 'none')
if is_tuned
  # gcc's usual limit on growth is reached before the smallest and busiest functions are inlined.
  inlining = ['--param=inline-unit-growth=300', '--param=large-function-growth=500']
  across_files = declare_dependency(compile_args: ['-flto', inlining],
                                    link_args: ['-flto=auto', inlining])
endif
programs += {'troff': {'sources': troff_sources, 'dependencies': [hyphen, common, across_files]}}

# With -dumpdir, gcc takes the two compilations of a file for one, and keeps its counts there.
counts_folder = ['-dumpdir', 'training/']
counts_branches = declare_dependency(compile_args: ['-fprofile-generate', counts_folder],
                                     link_args: '-fprofile-generate')
uses_counts = ['-fprofile-use', '-fprofile-partial-training', counts_folder]
trainer = find_program('train.py')
trains_troff = (get_option('training') and is_tuned and cc.version().version_compare('>=11')
                and not meson.is_cross_build() and get_option('b_pgo') == 'off'
                and not get_option('b_coverage')
                and cc.links('int main(void) { return 0; }', args: '-fprofile-generate',
                             name: 'a program that counts its branches'))
