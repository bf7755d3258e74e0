if not on_windows
  blit_fuzzer = files('fuzz_blit.c', '../../../front_cif/win32/ddraw/blit.c')
  fuzzers += {'blit': blit_fuzzer}
  suites += {
    'blitter': executable(
      'blitter',
      'blitter.c',
      blit_fuzzer,
      c_args: '-DCORPUS="@0@"'.format(meson.current_source_dir() / 'corpus'),
      dependencies: test_support,
    ),
  }
  executable(
    'judge_race',
    'bench/judge.c',
    objects: triptych_command.extract_objects(
      'command.c',
      bench_tool_sources,
      conform_sources,
      scene_sources,
      trace_tool_sources,
    ),
    dependencies: internals,
    build_by_default: false,
  )
  subdir_done()
endif
if host_machine.cpu_family() != 'x86'
  subdir_done()
endif

# The DLLs go beside the programs, as a player puts them beside a game.
copies = []
foreach file : [ati3dcif_dll, ddraw_dll, windows_demo]
  copies += custom_target(
    input: file,
    output: fs.name(file.full_path()),
    command: ['cp', '@INPUT@', '@OUTPUT@'],
    build_by_default: true,
  )
endforeach

support = declare_dependency(
  link_with: static_library(
    'support',
    imports_sources,
    'support/cif.c',
    'support/harness.c',
    'support/stage.c',
    include_directories: includes,
  ),
  include_directories: includes,
  dependencies: [
    windows_guids,
    cc.find_library('ddraw'),
    cc.find_library('ntdll'),
    cc.find_library('ole32'),
    cc.find_library('version'),
    cc.find_library('vfw32'),
    cc.find_library('winmm'),
  ],
)
by_variables = files('support/bind_by_variables.c')
by_import = [files('support/bind_by_import.c'), ati3dcif_imports]
late_cleaner = shared_library('late_cleaner', 'late_cleaner.c', include_directories: includes)

programs = {}
foreach name, sources : {
  'directdraw': [
    by_import,
    'against_wine.c',
    'demo.c',
    'displays.c',
    'driver.c',
    'gdi.c',
    'late_exit.c',
    'looks.c',
    'mouse.c',
    'objects.c',
    'old_compilers.c',
    'screen.c',
    'surfaces.c',
    'wild_calls.c',
    'window.c',
    'windows95.c',
    'with_3d.c',
  ],
  'game_by_import': [by_import, 'game.c'],
  'game_by_variables': [by_variables, 'game.c'],
  'loading': [by_variables, 'loading.c'],
}
  programs += {
    name: executable(
      name,
      sources,
      dependencies: support,
      link_with: late_cleaner,
      link_args: '-Wl,--stack,0x100000',
    ),
  }
endforeach

executable(
  'race',
  by_import,
  'bench/floor.c',
  'bench/race.c',
  'bench/through_dlls.c',
  '../../../tools/bench/workload.c',
  '../../../tools/cli/command.c',
  '../../../tools/scene/format.c',
  dependencies: [support, glad, cc.find_library('opengl32'), dependency('threads')],
)

executable(
  'long_play',
  '../../bench/long_play.c',
  '../../support/tiny_png.c',
  ati3dcif_imports,
  include_directories: includes,
  dependencies: [zlib, cc.find_library('psapi')],
)

under_wine = find_program('under_wine.sh')
wine_prefix = meson.project_build_root() / 'wine'
wine_test = {'suite': 'windows', 'is_parallel': false, 'timeout': 900, 'depends': copies}
foreach name, program : programs
  test(name, under_wine, args: [wine_prefix, program], kwargs: wine_test)
endforeach
test(
  'replay',
  find_program('replay_trace.sh'),
  args: [
    wine_prefix,
    meson.current_build_dir(),
    meson.project_build_root() / '../native/tools/cli/triptych',
  ],
  kwargs: wine_test,
)
