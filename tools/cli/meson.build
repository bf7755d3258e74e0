triptych_command = executable(
  'triptych',
  'command.c',
  'info.c',
  'main.c',
  scene_sources,
  bench_tool_sources,
  conform_tool_sources,
  demo_tool_sources,
  serve_tool_sources,
  trace_tool_sources,
  dependencies: internals,
  install: true,
)
install_man('triptych.1')
