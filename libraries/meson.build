# All three APIs must share one device, and no private name may be exported. So libtriptych holds
# all the code, and each API's library only sends the dynamic linker there: it is an ELF filter, a
# DLL of forwarders or a dylib that re-exports.

pkgconfig = import('pkgconfig')
abi = on_windows ? {'name_prefix': ''} : {'soversion': 0, 'version': meson.project_version()}

implementation = static_library(
  'implementation',
  core_sources,
  shader_sources,
  back_gl_sources,
  window_sources,
  host_sources,
  front_cif_sources,
  front_rave_sources,
  front_warp3d_sources,
  mac_bridge_sources,
  amiga_bridge_sources,
  include_directories: includes,
  dependencies: [core_dependencies, back_gl_dependencies, window_dependencies],
)

# For the command and the plug-in, which see private names.
internals = declare_dependency(
  link_with: implementation,
  include_directories: includes,
  dependencies: [core_dependencies, back_gl_dependencies],
)

exports = custom_target(
  input: [
    host_exports,
    front_cif_exports,
    front_rave_exports,
    front_warp3d_exports,
    mac_bridge_exports,
    amiga_bridge_exports,
  ],
  output: 'triptych' + export_list[0],
  command: [python, generate_exports, '@OUTPUT@', '@INPUT@'],
)
libtriptych = shared_library(
  'triptych',
  link_whole: implementation,
  link_args: [export_list[1] + exports.full_path(), stay_loaded],
  link_depends: exports,
  dependencies: [core_dependencies, back_gl_dependencies, window_dependencies],
  install: true,
  kwargs: abi,
)

beside_itself = on_macos ? '@loader_path/' : '$ORIGIN'
libraries = {'triptych': [libtriptych, 'The host API of Triptych']}
foreach name, api : {
  'ati3dcif': [front_cif_exports, 'ATI3DCIF on OpenGL 3.3'],
  'rave': [front_rave_exports, 'RAVE 1.6 on OpenGL 3.3'],
  'warp3d': [front_warp3d_exports, 'Warp3D on OpenGL 3.3'],
}
  names = custom_target(
    input: api[0],
    output: name + (on_windows ? '.forward.def' : '_names.c'),
    command: [python, generate_exports, '@OUTPUT@', '@INPUT@'],
  )
  if on_windows
    redirection = names.full_path()
  elif on_macos
    redirection = '-Wl,-reexport_library,' + libtriptych.full_path()
  else
    redirection = '-Wl,--filter=libtriptych.so.@0@'.format(abi['soversion'])
  endif
  filter = shared_library(
    name,
    on_linux ? names : 'nothing.c',
    c_args: '-w',
    link_args: redirection,
    link_depends: [libtriptych, names],
    override_options: on_macos ? ['b_asneeded=false'] : [], # Or LLD drops the re-export.
    build_rpath: beside_itself,
    install_rpath: beside_itself,
    install: true,
    kwargs: abi,
  )
  libraries += {name: [filter, api[1]]}
endforeach

public = {}
foreach name, library : libraries
  public += {name: declare_dependency(link_with: library[0], include_directories: public_includes)}
  meson.override_dependency(name, public[name])
  pkgconfig.generate(name: name, description: library[1], libraries: ['-L${libdir}', '-l' + name])
endforeach

install_subdir('../include', install_dir: get_option('includedir'), strip_directory: true)
# AmigaOS and Mac OS ignore letter case, so source spells these in two ways. A checkout cannot hold both.
install_data(
  '../include/Warp3D/Warp3D.h',
  '../include/proto/Warp3D.h',
  '../include/RAVE.h',
  rename: ['warp3d/warp3d.h', 'proto/warp3d.h', 'Rave.h'],
  install_dir: get_option('includedir'),
)
