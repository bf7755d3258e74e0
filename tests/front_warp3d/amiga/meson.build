mock_amiga = files('mock_amiga.c')

plugin_host = executable(
  'plugin_host',
  'loader.c',
  'plugin_host.c',
  mock_amiga,
  include_directories: includes,
  dependencies: on_windows ? [] : dependency('dl'),
  build_by_default: not on_windows,
)
if on_windows
  alias_target('amiga_tests', plugin_host, amiga_plugin)
  test(
    'the plug-in under Wine',
    find_program(meson.project_source_root() / 'tests/front_cif/win32/under_wine.sh'),
    args: [meson.project_build_root() / 'wine', plugin_host, amiga_plugin],
    suite: 'amiga',
    is_parallel: false,
    timeout: 900,
  )
  subdir_done()
endif

test(
  'the Amiga plug-in',
  plugin_host,
  args: amiga_plugin,
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)

suites += {
  'amiga_bridge': executable(
    'amiga_bridge',
    'bitmaps.c',
    'fixture.c',
    'lifetime.c',
    'properties.c',
    'programs.c',
    'queue.c',
    'random_calls.c',
    'structures.c',
    'wild.c',
    mock_amiga,
    c_args: '-DCORPUS="@0@"'.format(meson.current_source_dir() / 'corpus'),
    dependencies: test_support,
  ),
}
fuzzers += {'amiga': files('fuzz_amiga.c', 'mock_amiga.c', 'random_calls.c')}

fs_uae = find_program('fs-uae', required: false)
xvfb_run = find_program('xvfb-run', required: false)
x11 = dependency('x11', required: false)
if not (m68k_gcc.found() and fs_uae.found() and xvfb_run.found() and x11.found())
  subdir_done()
endif

more_system = files('m68k/more_system.S')
test_program = [m68k_program, more_system, files('m68k/by_number.S', 'm68k/report.c')]
board_program = [test_program, files('m68k/screen.c')]
test_library = [m68k_resident, more_system, files('m68k/stand_in_gates.S')]
stand_in = [test_library, files('m68k/stand_in.c')]
stand_in_asl = [test_library, files('m68k/stand_in_asl.c')]
test_headers = files(
  'exercise.h',
  'm68k/more_system.h',
  'm68k/report.h',
  'm68k/screen.h',
  'm68k/stand_in.h',
  'probe.h',
  'repeats.h',
)

guests = []
foreach name, recipe : {
  'on_board': [[board_program, files('exercise.c', 'm68k/on_board.c', 'repeats.c')], m68k_with_fpu],
  'counted': [[board_program, files('m68k/counted.c')], m68k_with_fpu],
  'asl.library': [stand_in_asl, ['-DLIBRARY_VERSION=38', '-DREQUESTER']],
  'agl.library': [stand_in_asl, ['-DLIBRARY_VERSION=4', '-DREQUESTER', '-DAGL']],
  'no_driver': [[test_program, files('m68k/no_driver.c')], '-m68000'],
  'cybergraphics.library': [stand_in, ['-m68020', '-DLIBRARY_VERSION=41']],
  'Picasso96API.library': [stand_in, ['-m68020', '-DLIBRARY_VERSION=2', '-DPICASSO']],
  'mismatched.library': [warp3d_library_sources, [warp3d_library_flags, '-DAMIGA_PROTOCOL=0']],
}
  elf = custom_target(
    input: recipe[0],
    output: name + '.elf',
    command: [m68k_link, recipe[1]],
    depend_files: [m68k_headers, test_headers],
  )
  guests += custom_target(input: elf, output: name, command: elf_to_hunks)
endforeach

probe = shared_module(
  'probe',
  'probe.c',
  '../../../front_warp3d/amiga/plugin/pin.c',
  '../../../front_warp3d/amiga/plugin/plugin.c',
  name_prefix: '',
  c_args: '-Dtriptych_warp3d=probed_warp3d',
  link_args: ['-Wl,-Bsymbolic', '-Wl,-z,nodelete'],
  dependencies: internals,
  build_by_default: false,
)

paths = []
foreach name, path : {
  'GUESTS': meson.current_build_dir(),
  'PLUGIN': amiga_plugin.full_path(),
  'PRODUCT': fs.parent(amiga_files['Warp3D.library'].full_path()),
  'SCREENSHOT': meson.current_build_dir() / 'screenshot.png',
  'TRIPTYCH': triptych_command.full_path(),
}
  paths += '-D@0@="@1@"'.format(name, path)
endforeach

fs_uae_test = executable(
  'fs_uae',
  'emulator.c',
  'exercise.c',
  'fs_uae.c',
  'repeats.c',
  c_args: paths,
  dependencies: [test_support, x11],
  build_by_default: false,
)
fs_uae_needs = [
  fs_uae_test,
  guests,
  probe,
  amiga_plugin,
  amiga_files['Warp3D.library'],
  amiga_files['TriptychDemo'],
  triptych_command,
]
alias_target('amiga_tests', fs_uae_needs)
test(
  'FS-UAE',
  xvfb_run,
  args: ['--auto-servernum', '--server-args=-screen 0 640x480x24 -noreset', fs_uae_test],
  depends: fs_uae_needs,
  suite: 'amiga',
  env: drivers['llvmpipe'],
  is_parallel: false,
  timeout: 1800,
)
