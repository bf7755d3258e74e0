host_tests = executable(
  'host',
  'fuzz_settings.c',
  'log.c',
  'options.c',
  'radeon.c',
  'screenshot.c',
  'settings_file.c',
  c_args: [
    '-DCORPUS="@0@/corpus"'.format(meson.current_source_dir()),
    '-DSAMPLE_SETTINGS="@0@"'.format(sample_settings.full_path()),
  ],
  link_depends: sample_settings,
  dependencies: stage_support,
)
suites += {'host': host_tests}
fuzzers += {'settings': files('fuzz_settings.c')}

window_tests = executable('window', 'window.c', dependencies: [stage_support, dependency('x11')])
if xvfb_run.found()
  test(
    'window',
    xvfb_run,
    args: ['-a', '-s', '-screen 0 640x480x24 -noreset', window_tests],
    suite: 'llvmpipe',
    env: drivers['llvmpipe'],
    timeout: 900,
  )
endif
