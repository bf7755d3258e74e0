tiny_png = declare_dependency(sources: files('../support/tiny_png.c'), dependencies: zlib)

suites += {
  'core': executable(
    'core',
    'costs.c',
    'covering.c',
    'decoding.c',
    'embedding.c',
    'habits.c',
    'limits.c',
    'logging.c',
    'memory.c',
    'packs.c',
    'quality.c',
    'scattered.c',
    'shader_cache.c',
    dependencies: [stage_support, tiny_png, dependency('egl'), dependency('threads')],
  ),
}

fuzzers += {'png': files('fuzz_png.c')}

test(
  'core from inside',
  executable(
    'inside',
    'png_files.c',
    'reset.c',
    'shader_list.c',
    c_args: '-DCORPUS="@0@/corpus"'.format(meson.current_source_dir()),
    link_whole: [harness, stage],
    dependencies: [check, internals],
  ),
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)

odd_host = executable(
  'odd_host',
  'odd_host.c',
  link_with: stage,
  include_directories: includes,
  dependencies: [
    libm,
    dependency('threads'),
    public['triptych'],
    public['ati3dcif'],
    public['rave'],
    public['warp3d'],
  ],
)
test(
  'survival',
  executable(
    'survival',
    'survival.c',
    c_args: '-DODD_HOST="@0@"'.format(odd_host.full_path()),
    link_depends: [odd_host, triptych_command],
    dependencies: test_support,
  ),
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)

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
