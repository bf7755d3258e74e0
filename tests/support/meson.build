harness = static_library(
  'harness',
  'checks.c',
  'colors.c',
  'files.c',
  'harness.c',
  'inputs.c',
  'messages.c',
  'options.c',
  'picture.c',
  'shell.c',
  c_args: '-DTRIPTYCH_COMMAND="@0@"'.format(triptych_command.full_path()),
  include_directories: includes,
  dependencies: [check, stb],
)
stage = static_library(
  'stage',
  'stage.c',
  scene_sources,
  include_directories: includes,
  dependencies: check,
)

test_support = declare_dependency(
  link_whole: harness,
  include_directories: includes,
  dependencies: [
    check,
    libm,
    public['triptych'],
    public['ati3dcif'],
    public['rave'],
    public['warp3d'],
  ],
)
stage_support = declare_dependency(link_with: stage, dependencies: test_support)

xvfb_run = find_program('xvfb-run', required: false)

# Neither the user's display nor their settings may reach a test, nor a test their cache.
isolated = {
  # GCC 12's leak check guesses where a loaded library's thread-local data lies, and may crash.
  'ASAN_OPTIONS': 'intercept_tls_get_addr=0',
  'DISPLAY': '',
  'LIBGL_ALWAYS_SOFTWARE': '1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'MALLOC_PERTURB_': '0',
  'TRIPTYCH_CONFIG': '/dev/null',
  'TRIPTYCH_SHADER_CACHE': 'off',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'XDG_RUNTIME_DIR': meson.current_build_dir(),
}
drivers = {}
foreach driver : ['llvmpipe', 'softpipe', 'zink']
  drivers += {driver: isolated + {'GALLIUM_DRIVER': driver}}
endforeach

# A Raspberry Pi's OpenGL, and a driver with the other fill rule.
stand_in_egl_source = files('stand_in_egl.c')
stand_in_egl = shared_module(
  'stand_in_egl',
  stand_in_egl_source,
  include_directories: includes,
  dependencies: dependency('dl'),
)
drivers += {
  'gl31': drivers['llvmpipe'] + {
    'MESA_EXTENSION_OVERRIDE': '-GL_ARB_blend_func_extended -GL_ARB_depth_clamp',
    'MESA_GLSL_VERSION_OVERRIDE': '140',
    'MESA_GL_VERSION_OVERRIDE': '3.1',
  },
  'bottom_edge': drivers['llvmpipe'] + {
    'LD_PRELOAD': stand_in_egl.full_path(),
    'STAND_IN_EGL': 'bottom-edge',
  },
}
