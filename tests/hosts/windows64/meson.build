xvfb_run = find_program('xvfb-run', required: false, disabler: true)
programs = [
  triptych_command,
  executable(
    'headers',
    'headers.c',
    dependencies: [public['triptych'], public['ati3dcif'], public['rave'], public['warp3d']],
  ),
  executable(
    'sharing',
    'sharing.c',
    dependencies: [public['triptych'], public['warp3d'], cc.find_library('opengl32')],
  ),
  plugin_host,
  amiga_plugin,
]
alias_target('port_tests', programs)
test(
  '64-bit Wine',
  xvfb_run,
  args: [
    ['-a', '-s', '-screen 0 1280x600x24 -noreset'],
    [python.full_path(), files('under_wine.py'), meson.project_build_root()],
  ],
  depends: programs,
  suite: 'port',
  timeout: 1800,
)
