project(
  'triptych',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=1.0',
  default_options: ['c_std=c11', 'buildtype=debugoptimized', 'warning_level=3'],
)

cc = meson.get_compiler('c')
fs = import('fs')
python = find_program('python3')
on_windows = host_machine.system() == 'windows'
on_macos = host_machine.system() == 'darwin'
on_linux = not (on_windows or on_macos)

add_project_arguments(
  on_macos ? '-D_DARWIN_C_SOURCE' : '-D_GNU_SOURCE',
  '-DTRIPTYCH_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-fno-math-errno',
    '-fno-semantic-interposition',
    '-fvect-cost-model=dynamic',
  ),
  language: 'c',
)
public_includes = include_directories('include')
includes = [include_directories('.'), public_includes]
libm = cc.find_library('m', required: false)

subdir('tools/build')
subdir('core')
subdir('shaders')
subdir('back_gl')
subdir('front_cif')
subdir('front_warp3d')
subdir('front_warp3d/amiga/bridge')

if get_option('plugin_only')
  subdir('front_warp3d/amiga/plugin')
  subdir_done()
endif

# 32-bit Windows gets the DLLs for games, and every other system the libraries and the command.
if on_windows and host_machine.cpu_family() == 'x86'
  subdir('front_cif/win32')
else
  subdir('front_rave')
  subdir('front_rave/mac/bridge')
  subdir('host')
  subdir('libraries')
  if meson.is_subproject()
    subdir_done()
  endif
  if on_linux
    subdir('front_rave/mac')
  endif
  subdir('tools')
  subdir('examples')

  # Laid out as in the checkout, so that the manual's links still lead somewhere.
  manual = get_option('datadir') / 'doc' / 'triptych'
  install_data('README.md', 'presets.ini', install_dir: manual)
  install_subdir('docs', install_dir: manual)
  install_subdir('examples', install_dir: manual, exclude_files: ['meson.build', 'mac_host/meson.build'])
endif
subdir('front_warp3d/amiga')
if not on_macos
  subdir('tests')
endif
