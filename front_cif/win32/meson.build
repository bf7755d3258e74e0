# Core and the back-end, for each DLL that draws.
windows_engine = declare_dependency(
  link_with: static_library(
    'engine',
    core_sources,
    shader_sources,
    back_gl_sources,
    include_directories: includes,
    dependencies: [core_dependencies, back_gl_dependencies],
  ),
  include_directories: includes,
  dependencies: [core_dependencies, back_gl_dependencies],
)

imports_sources = files('imports.c')
if host_machine.cpu_family() != 'x86'
  subdir_done()
endif

# Each function with the bytes of its arguments.
cif_functions = {
  'ContextCreate': 0,
  'ContextDestroy': 4,
  'ContextSetState': 12,
  'GetInfo': 4,
  'Init': 0,
  'LoadObject': 12,
  'RenderBegin': 4,
  'RenderEnd': 0,
  'RenderIndexedPrim': 12,
  'RenderPrimList': 8,
  'RenderPrimMesh': 12,
  'RenderPrimStrip': 8,
  'RenderSwitch': 4,
  'Term': 0,
  'TexturePaletteAnimate': 16,
  'TexturePaletteCreate': 12,
  'TexturePaletteDestroy': 4,
  'TextureReg': 8,
  'TextureUnreg': 4,
}
wrapped_functions = ['ContextDestroy', 'Init', 'Term', 'TexturePaletteDestroy', 'TextureUnreg']
ddraw_functions = {
  'AcquireDDThreadLock': '',
  'CompleteCreateSysmemSurface': '',
  'D3DParseUnknownCommand': '',
  'DDInternalLock': '',
  'DDInternalUnlock': '',
  'DirectDrawCreate': '@12',
  'DirectDrawCreateClipper': '@12',
  'DirectDrawCreateEx': '@16',
  'DirectDrawEnumerateA': '@8',
  'DirectDrawEnumerateExA': '@12',
  'DirectDrawEnumerateExW': '@12',
  'DirectDrawEnumerateW': '@8',
  'DllCanUnloadNow': '@0',
  'DllGetClassObject': '@12',
  'ReleaseDDThreadLock': '',
}

# ATI's DLL exports each function as _F@N, and its address in the variable F_lib. Some programs
# built with MinGW want plain F.
cif_exports = ['EXPORTS']
cif_addresses = ['#include "front_cif/win32/entry.h"']
cif_imports = ['LIBRARY ati3dcif.dll', 'EXPORTS']
foreach function, bytes : cif_functions
  name = 'ATI3DCIF_' + function
  code = function in wrapped_functions ? 'wrapped_' + function : name
  size = '@' + bytes.to_string()
  cif_exports += [f'_@name@@size@ = @code@@size@', f'@name@ = @code@@size@', f'@name@_lib DATA']
  cif_addresses += f'__typeof__(&@name@) @name@_lib = @code@;'
  cif_imports += f'@name@@size@ == _@name@@size@'
endforeach

# All the code is in ati3dcif.dll, and ddraw.dll imports it. So they share one device whichever a
# game loads first, and Windows keeps the one loaded for as long as the other is.
ddraw_exports = ['EXPORTS', 'IsTriptych = triptych_DllCanUnloadNow@0']
foreach function, size : ddraw_functions
  cif_exports += f'triptych_@function@@size@'
  ddraw_exports += f'@function@ = triptych_@function@@size@'
endforeach

generated = {}
foreach file, lines : {
  'ati3dcif.def': cif_exports,
  'addresses.c': cif_addresses,
  'imported.def': cif_imports,
  'ddraw.def': ddraw_exports,
}
  text = {'LINES': '\n'.join(lines)}
  generated += {file: configure_file(input: 'lines.in', output: file, configuration: text)}
endforeach

# Installers compare file versions, so these are those of ATI's last DLL and of DirectX 6.1.
versions = {}
foreach name, about : {
  'ati3dcif': ['ATI3DCIF on OpenGL', '4.12.0.2696'],
  'ddraw': ['DirectDraw for ATI3DCIF games', '4.6.2.436'],
}
  script = configure_file(
    input: 'version.rc.in',
    output: name + '.rc',
    configuration: {
      'NAME': name,
      'DESCRIPTION': about[0],
      'FILE_TEXT': about[1],
      'FILE_VERSION': about[1].replace('.', ','),
      'PRODUCT_VERSION': meson.project_version(),
      'PRODUCT_NUMBERS': meson.project_version().replace('.', ','),
    },
  )
  versions += {name: import('windows').compile_resources(script)}
endforeach

windows_guids = [cc.find_library('dxguid'), cc.find_library('uuid')]
ati3dcif_dll = shared_library(
  'ati3dcif',
  front_cif_sources,
  imports_sources,
  'cif_memory.c',
  'com.c',
  'ddraw/blit.c',
  'ddraw/canvas.c',
  'ddraw/card.c',
  'ddraw/clipper.c',
  'ddraw/directdraw.c',
  'ddraw/display.c',
  'ddraw/formats.c',
  'ddraw/gamma.c',
  'ddraw/memory.c',
  'ddraw/modes.c',
  'ddraw/object.c',
  'ddraw/palette.c',
  'ddraw/screen.c',
  'ddraw/surface.c',
  'ddraw/surface_access.c',
  'ddraw/surface_blit.c',
  'ddraw/surface_chain.c',
  'ddraw/surface_create.c',
  'ddraw/transfer.c',
  'desktop/children.c',
  'desktop/faked_calls.c',
  'desktop/faked_mode.c',
  'desktop/gdi.c',
  'desktop/hooks.c',
  'desktop/messages.c',
  'desktop/mouse.c',
  'desktop/window.c',
  'desktop/wine.c',
  'entry.c',
  'game_modules.c',
  'loader.c',
  'startup.c',
  'windows95.c',
  generated['addresses.c'],
  versions['ati3dcif'],
  name_prefix: '',
  vs_module_defs: generated['ati3dcif.def'],
  dependencies: [windows_engine, windows_guids, cc.find_library('ntdll'), cc.find_library('winmm')],
)
ddraw_dll = shared_library(
  'ddraw',
  versions['ddraw'],
  name_prefix: '',
  vs_module_defs: generated['ddraw.def'],
  link_with: ati3dcif_dll,
  link_language: 'c',
)

# For programs that import the functions under ATI's names, as MechWarrior 2 does.
ati3dcif_imports = custom_target(
  input: generated['imported.def'],
  output: 'libati3dcif.a',
  command: [find_program('dlltool'), '--input-def', '@INPUT@', '--output-lib', '@OUTPUT@'],
)

windows_demo = executable(
  'triptych-demo',
  'demo.c',
  ati3dcif_imports,
  include_directories: public_includes,
  dependencies: cc.find_library('ddraw'),
  win_subsystem: 'windows',
)
