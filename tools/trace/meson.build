# Apart from the command line, so that the tests and the fuzzer can link it.
trace_library_sources = files(
  'check_draw.c',
  'checker.c',
  'describe.c',
  'listing.c',
  'player.c',
  'problem.c',
  'reader.c',
  'schema.c',
  'stream.c',
  'survey.c',
)
trace_tool_sources = trace_library_sources + files('dump.c', 'input.c', 'replay.c', 'viewer.c')
