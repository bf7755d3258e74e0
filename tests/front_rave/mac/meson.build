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
server_test_sources = files('server/guest.c', 'server/noise.c') + server_sources
suites += {
  'mac_server': executable(
    'mac_server',
    'server/streams.c',
    server_test_sources,
    c_args: mac_test_arguments,
    link_whole: harness,
    dependencies: [check, internals],
  ),
}
fuzzers += {
  'mac_server': files('server/fuzz_server.c') + server_test_sources,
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
  'guest/route.c',
  'guest/tour.c',
)
transcript_sources = files('guest/print.c', 'guest/tour.c')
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
guest_programs = {
  'TOUR': tour_sources + files('guest/main.c', 'guest/print.c'),
  'CARELESS': 'guest/careless.c',
  'AWKWARD': ['guest/awkward.c', transcript_sources],
  'CROWD': ['guest/crowd.c', 'guest/crowd_main.c', transcript_sources],
  'DESKTOP': ['guest/desktop.c', transcript_sources],
  'IDENTITY': ['guest/identity.c', transcript_sources],
  'ORDINARY': ['guest/ordinary.c', transcript_sources],
  'PATIENT': 'guest/patient.c',
  'SURVIVOR': ['guest/survivor.c', transcript_sources],
}
foreach name, sources : guest_programs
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

subdir('stand_in')
mac_files += {
  'MAC_DIAGNOSTIC': mac_diagnostic,
  'MAC_ENGINE': mac_engine,
  'STAND_IN': stand_in,
  'STAND_IN_MANAGER': stand_in_manager,
}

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
mac_targets = [mac_programs, mac_test_files]

# The engine's tests need genisoimage, and to run they need QEMU and hfsutils too.
if not is_disabler(mac_disc)
  rig_sources = files(
    'served/boot_image.c',
    'served/rig.c',
    '../../../examples/mac_host/pef.c',
    '../../../examples/mac_host/pef_relocate.c',
    '../../../examples/mac_host/pef_unpack.c',
  )
  mac_engine_tests = executable(
    'mac_engine',
    'served/disc.c',
    'served/qemu.c',
    rig_sources,
    c_args: [mac_test_arguments, '-DMAC_DISC="@0@"'.format(mac_disc.full_path())],
    dependencies: test_support,
  )
  test(
    'the engine in QEMU',
    mac_engine_tests,
    depends: [mac_test_files, mac_disc],
    suite: 'mac',
    env: drivers['llvmpipe'],
    timeout: 900,
  )
  mac_speed = executable(
    'mac_speed',
    'guest/crowd.c',
    'guest/tour.c',
    'served/speed.c',
    rig_sources,
    c_args: mac_test_arguments,
    dependencies: test_support,
  )
  mac_targets += [mac_disc, mac_engine_tests, mac_speed]
endif
alias_target('mac', mac_targets)
