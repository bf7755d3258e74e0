front_cif_sources = files(
  'chip.c',
  'context.c',
  'library.c',
  'palette.c',
  'pipeline.c',
  'program_memory.c',
  'render.c',
  'state.c',
  'target.c',
  'texture.c',
  'tiling.c',
  'vertex.c',
)
front_cif_exports = files('exports.txt')
