glad_generated = custom_target(
  output: ['gl.c', 'gl.h'],
  command: [python, generate_glad, find_program('glad'), '@OUTPUT@'],
)
glad = declare_dependency(
  link_with: static_library(
    'glad',
    glad_generated,
    c_args: '-w',
    gnu_symbol_visibility: 'hidden',
  ),
  sources: glad_generated[1],
)
