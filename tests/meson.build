if on_windows
  subdir('front_cif/win32')
  subdir('front_warp3d/amiga')
  if host_machine.cpu_family() == 'x86_64'
    subdir('hosts/windows64')
  endif
  subdir_done()
endif

check = dependency('check', required: get_option('tests'))
if not check.found()
  subdir_done()
endif

subdir('support')

# Each folder adds its Check programs as name: executable, and its libFuzzer targets as name: files.
# A target's kept inputs are in the folder `corpus` beside its first file.
suites = {}
fuzzers = {}
subdir('core')
subdir('back_gl')
subdir('host')
subdir('front_cif')
subdir('front_cif/win32')
subdir('front_rave')
subdir('front_rave/mac')
subdir('front_warp3d')
subdir('front_warp3d/amiga')
subdir('conform')
subdir('trace')
subdir('cli')
subdir('release')
subdir('bench')
subdir('hosts')

foreach name, program : suites
  foreach driver : ['llvmpipe', 'softpipe', 'gl31', 'bottom_edge']
    # The benchmarks' baselines are bare OpenGL, and know only one fill rule.
    if [name, driver] != ['bench', 'bottom_edge']
      test(name + ' on ' + driver, program, suite: driver, env: drivers[driver], timeout: 900)
    endif
  endforeach
endforeach

if cc.get_id() == 'clang'
  foreach name, sources : fuzzers
    executable(
      'fuzz_' + name,
      sources,
      dependencies: [internals, check],
      link_args: '-fsanitize=fuzzer',
      build_by_default: false,
    )
  endforeach
endif
