desktop_support = declare_dependency(
  link_with: static_library(
    'desktop',
    'desktop.c',
    include_directories: includes,
    dependencies: [check, dependency('x11')],
  ),
  dependencies: [stage_support, dependency('x11')],
)

window_tests = executable(
  'window',
  'gamepads.c',
  'hosts.c',
  'input.c',
  'look.c',
  'showing.c',
  dependencies: [desktop_support, dependency('glfw3')],
)
lost_display = executable(
  'lost_display',
  'lost_display.c',
  dependencies: [desktop_support, dependency('threads')],
)

if xvfb_run.found()
  test(
    'window',
    xvfb_run,
    args: ['-a', '-s', '-screen 0 640x480x24 -noreset', window_tests],
    suite: 'llvmpipe',
    env: drivers['llvmpipe'],
    timeout: 900,
  )
  test(
    'lost display',
    lost_display,
    suite: 'llvmpipe',
    env: drivers['llvmpipe'] + {'CK_FORK': 'yes'},
    timeout: 900,
  )
endif
