# Core and the back-end, for each DLL that draws.
windows_engine = declare_dependency(
  link_with: static_library(
    'engine',
    core_sources,
    shader_sources,
    back_gl_sources,
    include_directories: includes,
    dependencies: [core_dependencies, back_gl_dependencies],
  ),
  include_directories: includes,
  dependencies: [core_dependencies, back_gl_dependencies],
)
