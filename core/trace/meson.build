trace_sources = files('file.c', 'recorder.c')

# The DLLs must need nothing that Windows lacks.
if on_windows
  trace_dependencies = [cc.find_library('z', static: true)]
else
  trace_dependencies = [dependency('zlib')]
endif
