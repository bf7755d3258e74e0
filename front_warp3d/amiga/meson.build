subdir('plugin')

m68k_gcc = find_program('m68k-linux-gnu-gcc', required: false, native: true)
if on_windows or not m68k_gcc.found()
  subdir_done()
endif

# Meson has one compiler for each machine, so each 68k file is one command, and then a conversion.
m68k_link = [
  m68k_gcc,
  ['-std=c11', '-O2', '-Wall', '-Wextra', '-Wshadow', '-Wmissing-prototypes'],
  get_option('werror') ? ['-Werror'] : [],
  ['-ffreestanding', '-fno-strict-aliasing', '-fno-pic', '-fomit-frame-pointer', '-fno-delete-null-pointer-checks'],
  ['-fno-asynchronous-unwind-tables', '-fno-tree-loop-distribute-patterns'],
  ['-ffunction-sections', '-fdata-sections', '-Wa,--register-prefix-optional,--noexecstack'],
  ['-nostdlib', '-static', '-Wl,--emit-relocs,--gc-sections,--build-id=none,-z,noexecstack'],
  ['-Wl,--no-warn-rwx-segments', '-T', files('m68k/hunks.ld')],
  ['-I', meson.project_source_root(), '-I', meson.project_source_root() / 'include'],
  '-DTP_VERSION="@0@"'.format(meson.project_version()),
  ['-o', '@OUTPUT@', '@INPUT@'],
]
m68k_headers = files(
  '../../include/Warp3D/Warp3D.h',
  '../../include/Warp3D/constants.h',
  '../../include/Warp3D/modes.h',
  '../../include/Warp3D/platform.h',
  '../../include/Warp3D/structures.h',
  'library/answers.h',
  'library/contexts.h',
  'library/library.h',
  'library/link.h',
  'library/rtg.h',
  'm68k/resident.h',
  'm68k/stub.inc',
  'm68k/system.h',
  'protocol.h',
  'vectors.def',
)
elf_to_hunks = [python, files('m68k/elf_to_hunks.py'), '@INPUT@', '@OUTPUT@']

m68k_system = files('m68k/memory.c', 'm68k/system.S')
m68k_program = [files('m68k/program.S'), m68k_system]
m68k_resident = [files('m68k/resident.S', 'm68k/resident.c'), m68k_system]
warp3d_stubs = files('m68k/warp3d_stubs.S')
m68k_with_fpu = ['-m68020', '-m68881']

# The library runs on any 68k, if only to say that there is no driver.
warp3d_library_flags = ['-m68000', '-DLIBRARY_VERSION=5']
warp3d_library_sources = [
  m68k_resident,
  files(
    'library/answers.c',
    'library/contexts.c',
    'library/draws.c',
    'library/gates.S',
    'library/host.c',
    'library/library.c',
    'library/link.c',
    'library/modes.c',
    'library/program.c',
    'library/requester.c',
    'library/rtg.c',
    'library/setters.c',
    'library/textures.c',
  ),
]

amiga_files = {}
foreach name, recipe : {
  'Warp3D.library': [warp3d_library_sources, warp3d_library_flags],
  'TriptychDemo': [[m68k_program, warp3d_stubs, files('demo/demo.c')], m68k_with_fpu],
}
  elf = custom_target(
    input: recipe[0],
    output: name + '.elf',
    command: [m68k_link, recipe[1]],
    depend_files: m68k_headers,
  )
  amiga_files += {
    name: custom_target(input: elf, output: name, command: elf_to_hunks, build_by_default: true),
  }
endforeach
