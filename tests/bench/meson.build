suites += {
  'bench': executable(
    'bench',
    'bench.c',
    c_args: trace_test_arguments,
    link_depends: triptych_command,
    dependencies: test_support,
  ),
}

# For tools/bench/instructions.py. They link the libraries that programs link.
foreach name, sources : {
  'count_apis': scene_sources,
  'count_amiga': '../front_warp3d/amiga/mock_amiga.c',
  'count_mac': '../front_rave/mac/mock.c',
}
  program = executable(
    name,
    name + '.c',
    'count.c',
    sources,
    include_directories: includes,
    dependencies: [libm, public['triptych'], public['ati3dcif'], public['rave'], public['warp3d']],
  )
  test(name, program, suite: 'llvmpipe', env: drivers['llvmpipe'] + {'TRIPTYCH_BACKEND': 'null'})
endforeach

long_play = executable(
  'long_play',
  'long_play.c',
  include_directories: includes,
  dependencies: [tiny_png, public['ati3dcif']],
)
test(
  'long play',
  long_play,
  args: [meson.current_build_dir(), '2'],
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)
