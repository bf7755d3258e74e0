stand_in = custom_target(
  input: ['files.c', 'heap.c', 'machine.c', 'processes.c', 'registry.c', 'screen.c', mac_runtime],
  output: 'system.bin',
  depfile: 'system.d',
  command: [make_mac_program, '--exports', '[A-Z].*', 'InterfaceLib', '@INPUT@'],
  depend_files: mac_tool_modules,
)

# Core refuses a big-endian host, but the little of it that the manager uses does not care.
stand_in_manager = custom_target(
  input: [
    'manager.c',
    '../../../../core/base/buffer.c',
    '../../../../core/base/handle.c',
    '../../../../core/base/pointer_set.c',
    '../../../../front_rave/manager/calls.c',
    '../../../../front_rave/manager/contexts.c',
    '../../../../front_rave/manager/engines.c',
    '../../../../front_rave/manager/fallbacks.c',
    '../../../../front_rave/manager/notifications.c',
    mac_runtime,
  ],
  output: 'manager.bin',
  depfile: 'manager.d',
  command: [
    make_mac_program,
    '--exports', 'QA.*',
    '--flag=-I' + meson.current_source_dir() / 'libc',
    '--flag=-U__BYTE_ORDER__',
    '--flag=-D__BYTE_ORDER__=__ORDER_LITTLE_ENDIAN__',
    'QuickDraw™ 3D Accelerator',
    '@INPUT@',
  ],
  depend_files: mac_tool_modules,
)
