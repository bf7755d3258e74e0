suites += {'layout': executable('layout', 'layout.c', dependencies: test_support)}

# A sanitized library cannot be linked into a plain program.
if get_option('b_sanitize') == 'none'
  executable('lone_api', 'lone_api.c', dependencies: public['rave'])
  test(
    'installed',
    find_program('installed.sh'),
    args: [meson.project_source_root(), meson.project_build_root()],
    suite: 'llvmpipe',
    env: drivers['llvmpipe'],
    timeout: 900,
  )
endif
