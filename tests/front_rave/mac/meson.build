mac_test_arguments = [
  '-DTESTS="@0@"'.format(meson.current_source_dir()),
  '-DMAC_LIBRARY="@0@"'.format(mac_library.full_path()),
  '-DMAC_TRAP=' + get_option('mac_trap'),
]

suites += {
  'mac_bridge': executable(
    'mac_bridge',
    'bad_input.c',
    'calls.c',
    'gdevice.c',
    'guest_engines.c',
    'lifetime.c',
    'programs.c',
    'loader/fuzz_pef.c',
    'loader/pef.c',
    'mock.c',
    'random_calls.c',
    'screen.c',
    pef_loader_sources,
    c_args: mac_test_arguments,
    link_depends: mac_library,
    dependencies: test_support,
  ),
}
fuzzers += {
  'mac_bridge': files('fuzz_bridge.c', 'calls.c', 'mock.c'),
  'mac_pef': files('loader/fuzz_pef.c') + pef_loader_sources,
}

# The rest needs Unicorn, clang and llvm-link.
if is_disabler(mac_host) or is_disabler(mac_demo)
  subdir_done()
endif

tour_sources = files(
  'guest/buffers.c',
  'guest/engine.c',
  'guest/geometry.c',
  'guest/images.c',
  'guest/manager.c',
  'guest/tour.c',
)
other_trap = '0x180009C2'
mac_files = {
  'MAC_DEMO': mac_demo,
  'MAC_HOST': mac_host,
  'TRIPTYCH': triptych_command,
  'OTHER_LIBRARY': custom_target(
    output: 'other-trap.bin',
    command: [make_mac_library, other_trap],
    depend_files: mac_tool_modules,
  ),
}
foreach name, sources : {'TOUR': tour_sources + files('guest/main.c'), 'CARELESS': 'guest/careless.c'}
  mac_files += {
    name: custom_target(
      input: [sources, mac_runtime],
      output: name.to_lower() + '.bin',
      depfile: name.to_lower() + '.d',
      command: [make_mac_program, name.to_lower(), '@INPUT@'],
      depend_files: mac_tool_modules,
    ),
  }
endforeach

mac_test_arguments += '-DOTHER_TRAP="@0@"'.format(other_trap)
mac_test_files = [mac_library]
foreach name, file : mac_files
  mac_test_arguments += '-D@0@="@1@"'.format(name, file.full_path())
  mac_test_files += file
endforeach

mac_programs = executable(
  'mac_programs',
  'host.c',
  tour_sources,
  c_args: mac_test_arguments,
  dependencies: test_support,
)
test(
  'PowerPC programs in the example host',
  mac_programs,
  depends: mac_test_files,
  suite: 'mac',
  env: drivers['llvmpipe'],
  timeout: 900,
)
alias_target('mac', mac_programs, mac_test_files)
