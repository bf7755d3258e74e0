# The loader needs no Unicorn, so its tests run everywhere.
pef_loader_sources = files('memory.c', 'pef.c', 'pef_relocate.c', 'pef_unpack.c')

mac_host = disabler()
unicorn = dependency('unicorn', version: '>=2', include_type: 'system', required: false)
if unicorn.found()
  mac_host = executable(
    'mac-host',
    'cpu.c',
    'main.c',
    'process.c',
    'rave.c',
    'screen.c',
    'toolbox.c',
    pef_loader_sources,
    c_args: '-DMAC_TRAP=' + get_option('mac_trap'),
    dependencies: [public['triptych'], unicorn, stb, libm],
  )
endif
