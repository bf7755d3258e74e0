suites += {
  'core': executable(
    'core',
    'costs.c',
    'decoding.c',
    'embedding.c',
    'habits.c',
    'limits.c',
    'logging.c',
    'packs.c',
    'quality.c',
    dependencies: [stage_support, dependency('egl'), dependency('threads')],
  ),
}

test(
  'shortage',
  executable(
    'shortage',
    'shortage.c',
    link_whole: [harness, stage],
    dependencies: [check, internals],
    link_args: ['-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc'],
  ),
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)

test(
  'no driver',
  executable('no_driver', 'no_driver.c', dependencies: stage_support),
  suite: 'llvmpipe',
  env: drivers['llvmpipe'] + {'__EGL_VENDOR_LIBRARY_FILENAMES': '/dev/null'},
)
