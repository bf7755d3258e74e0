# One file that needs no other part of Triptych, named as uaenative.library looks for it.
plugin_cpu = {'x86_64': 'x86-64', 'x86': 'x86', 'arm': 'arm'}.get(host_machine.cpu_family(), 'unknown')
plugin_name = 'triptych-@0@-@1@'.format(host_machine.system(), plugin_cpu)

if on_windows
  amiga_plugin = shared_module(
    plugin_name,
    'pin.c',
    'plugin.c',
    front_warp3d_sources,
    amiga_bridge_sources,
    name_prefix: '',
    dependencies: windows_engine,
    build_by_default: false,
  )
else
  plugin_exports = custom_target(
    input: 'exports.txt',
    output: 'plugin.map',
    command: [python, generate_exports, '@OUTPUT@', '@INPUT@'],
  )
  amiga_plugin = shared_module(
    plugin_name,
    'pin.c',
    'plugin.c',
    name_prefix: '',
    link_args: [
      '-Wl,--version-script=' + plugin_exports.full_path(),
      '-Wl,-Bsymbolic',
      '-Wl,-z,nodelete',
    ],
    link_depends: plugin_exports,
    dependencies: internals,
  )
endif
alias_target('amiga_plugin', amiga_plugin)
