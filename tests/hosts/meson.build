test(
  'what the plug-in needs',
  find_program('plugin_needs.sh'),
  args: amiga_plugin,
  suite: get_option('b_sanitize') == 'none' ? ['llvmpipe', 'port'] : 'unsanitized',
)

# Under an emulated CPU, each new shader takes a second or so. These scenes cover what differs
# between CPUs: vector code, the conversion of pixels and the rounding of positions.
test(
  'some scenes',
  triptych_command,
  args: ['conform', 'fill', 'texel', 'target', 'primitive', 'mixed', 'key', 'depth/clamped*'],
  suite: 'port',
  env: drivers['llvmpipe'],
  timeout: 1800,
)
test('the Amiga bridge', suites['amiga_bridge'], suite: 'port', env: drivers['llvmpipe'], timeout: 1800)
test(
  'the plug-in by its name',
  plugin_host,
  args: amiga_plugin,
  suite: 'port',
  env: drivers['llvmpipe'],
  timeout: 1800,
)
alias_target('port_tests', triptych_command, suites['amiga_bridge'], plugin_host, amiga_plugin)
