# One file that needs no other part of Triptych, named as uaenative.library looks for it. That has
# no word for 64-bit ARM.
plugin_cpu = {'x86_64': 'x86-64', 'x86': 'x86', 'arm': 'arm'}.get(host_machine.cpu_family(), 'unknown')
plugin_name = 'triptych-@0@-@1@'.format(on_macos ? 'macos' : host_machine.system(), plugin_cpu)

if is_variable('internals')
  plugin_parts = internals
else
  plugin_parts = [
    declare_dependency(sources: [front_warp3d_sources, amiga_bridge_sources]),
    get_variable(
      'windows_engine',
      declare_dependency(
        sources: [core_sources, shader_sources, back_gl_sources],
        include_directories: includes,
        dependencies: [core_dependencies, back_gl_dependencies],
      ),
    ),
  ]
endif

plugin_exports = custom_target(
  input: 'exports.txt',
  output: 'plugin' + export_list[0],
  command: [python, generate_exports, '@OUTPUT@', '@INPUT@'],
)
amiga_plugin = shared_library(
  plugin_name,
  'pin.c',
  'plugin.c',
  name_prefix: '',
  link_args: [export_list[1] + plugin_exports.full_path(), stay_loaded],
  link_depends: plugin_exports,
  dependencies: plugin_parts,
  build_by_default: not on_windows,
)
alias_target('amiga_plugin', amiga_plugin)
