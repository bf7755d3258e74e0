embed_text = files('embed_text.py')
generate_glad = files('generate_glad.py')
generate_exports = files('generate_exports.py')
describe_settings = files('describe_settings.py')

# How each linker is told which names to export: the ending of its list, and the flag before that.
export_list = {'windows': ['.def', ''], 'darwin': ['.txt', '-Wl,-exported_symbols_list,']}.get(
  host_machine.system(),
  ['.map', '-Wl,--version-script='],
)
# A host may unload us while the render thread runs. On Windows that thread holds the library, and
# macOS never unloads one that has thread-local variables.
stay_loaded = on_linux ? ['-Wl,-Bsymbolic', '-Wl,-z,nodelete'] : []
