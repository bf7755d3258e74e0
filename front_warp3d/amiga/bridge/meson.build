amiga_bridge_sources = files(
  'amiga.c',
  'arguments.c',
  'bridge.c',
  'contexts.c',
  'dispatch.c',
  'drivers.c',
  'fields.c',
  'link.c',
  'primitives.c',
  'program.c',
  'spans.c',
  'tags.c',
  'textures.c',
)
amiga_bridge_exports = files('exports.txt')
