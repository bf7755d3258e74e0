test(
  'command',
  executable(
    'cli',
    'command.c',
    'demo.c',
    c_args: trace_test_arguments,
    link_depends: triptych_command,
    dependencies: test_support,
  ),
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)
