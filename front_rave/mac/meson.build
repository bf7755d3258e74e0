# What runs inside the Mac: the import library, and, given clang, the engine and programs.

mac_tool_modules = files(
  'tools/calls.py',
  'tools/linker.py',
  'tools/macbinary.py',
  'tools/pef.py',
  'tools/xcoff.py',
)
make_mac_library = [python, '-B', files('tools/make_library.py'), '@OUTPUT@', mac_calls]

mac_library = custom_target(
  output: 'RAVE.bin',
  command: [make_mac_library, get_option('mac_trap')],
  depend_files: mac_tool_modules,
  install: true,
  install_dir: get_option('datadir') / 'triptych',
)

mac_clang = find_program('clang', native: true, required: false, disabler: true)
llvm_link = find_program('llvm-link', native: true, required: false, disabler: true)

make_mac_program = disabler()
if mac_clang.found() and llvm_link.found()
  # Takes the program's name and then its C files.
  make_mac_program = [
    python,
    '-B',
    files('tools/make_program.py'),
    '--output=@OUTPUT@',
    '--depfile=@DEPFILE@',
    '--calls', mac_calls,
    '--clang', mac_clang,
    '--llvm-link', llvm_link,
    '--root', meson.project_source_root(),
    get_option('werror') ? ['--werror'] : [],
  ]
endif
mac_runtime = files('programs/runtime.c')

mac_demo = custom_target(
  input: ['programs/demo.c', 'programs/window.c', mac_runtime],
  output: 'RAVE-Demo.bin',
  depfile: 'RAVE-Demo.d',
  command: [make_mac_program, 'RAVE Demo', '@INPUT@'],
  depend_files: mac_tool_modules,
)

mac_diagnostic = custom_target(
  input: ['programs/diagnostic.c', 'programs/window.c', mac_runtime],
  output: 'Triptych-Check.bin',
  depfile: 'Triptych-Check.d',
  command: [make_mac_program, 'Triptych Check', '@INPUT@'],
  depend_files: mac_tool_modules,
)

mac_engine = custom_target(
  input: [
    'engine/buffers.c',
    'engine/calls.c',
    'engine/context.c',
    'engine/device.c',
    'engine/draw.c',
    'engine/engine.c',
    'engine/frames.c',
    'engine/images.c',
    'engine/link.c',
    'engine/loan.c',
    'engine/memory.c',
    'engine/objects.c',
    'engine/shared_file.c',
    'engine/state.c',
    'engine/virtio_queue.c',
    'engine/virtio_serial.c',
    '../engine/engine.c',
    '../engine/tag_table.c',
    mac_runtime,
  ],
  output: 'Triptych-Engine.bin',
  depfile: 'Triptych-Engine.d',
  command: [make_mac_program, '--engine', meson.project_version(), 'Triptych Engine', '@INPUT@'],
  depend_files: mac_tool_modules,
)

# A CD for the guest. It is HFS, so that the files keep their forks and types.
genisoimage = find_program('genisoimage', native: true, required: false, disabler: true)
mac_disc = custom_target(
  input: [mac_engine, mac_diagnostic, mac_demo],
  output: 'Triptych.iso',
  command: [genisoimage, '-quiet', '-hfs', '--macbin', '-V', 'Triptych', '-o', '@OUTPUT@', '@INPUT@'],
)
