host_tests = executable(
  'host',
  'folders.c',
  'fuzz_settings.c',
  'log.c',
  'options.c',
  'picture.c',
  'radeon.c',
  'screenshot.c',
  'settings_file.c',
  c_args: [
    '-DCORPUS="@0@/corpus"'.format(meson.current_source_dir()),
    '-DSAMPLE_SETTINGS="@0@"'.format(sample_settings.full_path()),
  ],
  link_depends: sample_settings,
  dependencies: [stage_support, tiny_png, dependency('egl')],
)
suites += {'host': host_tests}
fuzzers += {'settings': files('fuzz_settings.c')}

subdir('on_screen')
