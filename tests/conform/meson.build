# Each driver gets other seeds.
first_seed = 1
foreach driver, environment : drivers
  test(
    'scenes on ' + driver,
    triptych_command,
    args: 'conform',
    suite: driver,
    env: environment,
    timeout: 900,
  )
  test(
    'random scenes on ' + driver,
    triptych_command,
    args: ['conform', '--random', '20', '--seed', first_seed.to_string()],
    suite: driver,
    env: environment,
    timeout: 900,
  )
  first_seed += 100
endforeach

test(
  'scenes at scale 3 with 4x MSAA',
  triptych_command,
  args: 'conform',
  suite: 'llvmpipe',
  env: drivers['llvmpipe'] + {'TRIPTYCH_SCALE': '3', 'TRIPTYCH_MSAA': '4'},
  timeout: 900,
)

# The suite's own parts. Little of it depends on the driver, so it runs on one.
test(
  'conform on llvmpipe',
  executable(
    'conform',
    'cases.c',
    'command.c',
    'reference.c',
    'report.c',
    'scene.c',
    'support.c',
    '../../core/base/utf8.c',
    conform_sources,
    dependencies: [stage_support, stb],
  ),
  depends: triptych_command,
  suite: 'llvmpipe',
  env: drivers['llvmpipe'],
  timeout: 900,
)
