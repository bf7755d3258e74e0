trace_sources = files('file.c', 'recorder.c')
trace_dependencies = [zlib]
