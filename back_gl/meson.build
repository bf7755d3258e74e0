back_gl_sources = files(
  'arrays.c',
  'backend_gl.c',
  'capabilities.c',
  'compile.c',
  'covering.c',
  'decoded.c',
  'download.c',
  'draw.c',
  'drivers.c',
  'fallbacks.c',
  'fill_rule.c',
  'gl.c',
  'image.c',
  'passes.c',
  'samplers.c',
  'shader_list.c',
  'share.c',
  'show.c',
  'state_cache.c',
  'targets.c',
  'variant.c',
  'variant_source.c',
)

subdir('glad')

if on_windows
  back_gl_sources += files('context_wgl.c', 'host_gl_wgl.c', 'wgl.c')
  back_gl_dependencies = [glad, cc.find_library('opengl32'), cc.find_library('gdi32')]
elif host_machine.system() == 'darwin'
  back_gl_sources += files('cgl.c', 'context_cgl.c', 'host_gl_cgl.c', 'window_copy.c')
  back_gl_dependencies = [glad]
else
  back_gl_sources += files('context_egl.c', 'egl.c', 'host_gl_unix.c', 'window_copy.c', 'x11.c')
  # EGL and xcb are loaded at run time, so only their headers count.
  back_gl_dependencies = [
    glad,
    dependency('dl'),
    dependency('egl').partial_dependency(compile_args: true),
    dependency('xcb').partial_dependency(compile_args: true),
  ]
endif
