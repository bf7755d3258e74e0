command_sources = []
command_dependencies = [internals]
if on_windows
  command_sources += import('windows').compile_resources(
    'triptych.rc',
    depend_files: 'triptych.manifest',
  )
  command_dependencies += [cc.find_library('shlwapi'), cc.find_library('ws2_32')]
endif

triptych_command = executable(
  'triptych',
  'command.c',
  'info.c',
  'main.c',
  scene_sources,
  command_sources,
  on_linux ? bench_tool_sources : files('../bench/elsewhere.c'),
  conform_tool_sources,
  demo_tool_sources,
  serve_tool_sources,
  trace_tool_sources,
  dependencies: command_dependencies,
  install: true,
)
install_man('triptych.1')
