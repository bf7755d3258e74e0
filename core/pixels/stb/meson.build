# stb's headers hold their own implementation. It is compiled in, hidden, so that no platform needs
# a library for it.
stb_folder = get_option('stb_include_dir')
if stb_folder == ''
  stb_folder = dependency('stb', native: true).get_variable('includedir')
endif
stb_arguments = ['-isystem', stb_folder]

# The DLLs must need nothing that Windows lacks.
zlib = on_windows ? cc.find_library('z', static: true) : dependency('zlib')

stb_source = fs.copyfile('stb.c.in', 'stb.c')
stb = declare_dependency(
  link_with: static_library(
    'stb',
    stb_source,
    c_args: stb_arguments + ['-w', '-fno-sanitize=undefined'],
    include_directories: includes,
    dependencies: zlib,
    gnu_symbol_visibility: 'hidden',
  ),
  compile_args: stb_arguments,
  dependencies: zlib,
)
