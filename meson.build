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

add_project_arguments(
  '-D_GNU_SOURCE',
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

if on_windows
  subdir('front_cif/win32')
else
  subdir('front_rave')
  subdir('front_rave/mac/bridge')
  subdir('host')
  subdir('libraries')
  if meson.is_subproject()
    subdir_done()
  endif
  subdir('front_rave/mac')
  subdir('tools')
  subdir('examples')
endif
subdir('front_warp3d/amiga')
subdir('tests')
