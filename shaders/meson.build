shader_sources = custom_target(
  input: files(
    'constants.glsl',
    'decode.frag.glsl',
    'depth.frag.glsl',
    'draw.frag.glsl',
    'draw.vert.glsl',
    'overlay.frag.glsl',
    'pass.vert.glsl',
    'resample.frag.glsl',
    'show.frag.glsl',
    'texels.glsl',
    'unit.frag.glsl',
    'varyings.glsl',
  ),
  output: ['embedded.c', 'embedded.h'],
  command: [python, embed_text, 'shader_', '@OUTPUT@', '@INPUT@'],
)
