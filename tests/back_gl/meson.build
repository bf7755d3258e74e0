if not xvfb_run.found()
  subdir_done()
endif

# A process finds its drivers once, so each test has its own.
test(
  'drivers',
  xvfb_run,
  args: [
    ['-a', '-s', '-screen 0 64x64x24 -noreset'],
    executable(
      'back_gl',
      'drivers.c',
      'host_egl.c',
      stand_in_egl_source,
      dependencies: [stage_support, dependency('dl'), dependency('egl')],
      export_dynamic: true,
    ),
  ],
  suite: 'llvmpipe',
  env: drivers['llvmpipe'] + {'CK_FORK': 'yes'},
  timeout: 900,
)
