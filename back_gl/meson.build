back_gl_sources = files(
  'arrays.c',
  'backend_gl.c',
  'compile.c',
  'decoded.c',
  'draw.c',
  'image.c',
  'passes.c',
  'samplers.c',
  'state_cache.c',
  'targets.c',
  'variant.c',
  'variant_source.c',
)

if get_option('gl_loader') == 'glad' or on_windows
  subdir('glad')
  gl_loader = glad
else
  gl_loader = dependency('epoxy')
endif

if on_windows
  back_gl_sources += files('context_wgl.c')
  back_gl_dependencies = [gl_loader, cc.find_library('opengl32'), cc.find_library('gdi32')]
else
  back_gl_sources += files('context_egl.c')
  back_gl_dependencies = [gl_loader, dependency('xcb')]
  if get_option('gl_loader') == 'glad'
    back_gl_dependencies += dependency('egl')
  endif
  window_sources = files('window_glfw.c')
  window_dependencies = [dependency('glfw3', version: '>=3.3')]
endif
