desktop_support = declare_dependency(
  link_with: static_library(
    'desktop',
    'desktop.c',
    include_directories: includes,
    dependencies: [check, dependency('x11')],
  ),
  dependencies: [stage_support, dependency('x11')],
)

examples = [game_example]
example_paths = ['-DGAME_EXAMPLE="@0@"'.format(game_example.full_path())]
if sdl2.found()
  examples += sdl2_example
  example_paths += '-DSDL2_EXAMPLE="@0@"'.format(sdl2_example.full_path())
endif

window_tests = executable(
  'window',
  'examples.c',
  'exits.c',
  'gamepads.c',
  'hosts.c',
  'input.c',
  'look.c',
  'monitors.c',
  'sharing.c',
  'showing.c',
  c_args: [example_paths, '-DODD_HOST="@0@"'.format(odd_host.full_path())],
  link_depends: examples + [odd_host],
  dependencies: [desktop_support, dependency('dl'), dependency('glfw3')],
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
  foreach name, other : {
    'copied to from another driver': ['llvmpipe', {'CK_RUN_CASE': 'showing', 'TRIPTYCH_GPU': 'software'}],
    'on gl31': ['gl31', {'CK_RUN_CASE': 'look'}],
    'on bottom_edge': ['bottom_edge', {'CK_RUN_CASE': 'showing'}],
  }
    test(
      'window ' + name,
      xvfb_run,
      args: ['-a', '-s', '-screen 0 640x480x24 -noreset', window_tests],
      suite: other[0],
      env: drivers[other[0]] + other[1],
      timeout: 900,
    )
  endforeach
  test(
    'lost display',
    lost_display,
    suite: 'llvmpipe',
    env: drivers['llvmpipe'] + {'CK_FORK': 'yes'},
    timeout: 900,
  )
endif
