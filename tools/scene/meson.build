scene_sources = files(
  'cif/driver.c',
  'cif/state.c',
  'driver.c',
  'format.c',
  'rave/driver.c',
  'rave/state.c',
  'scene.c',
  'texture.c',
  'warp3d/driver.c',
  'warp3d/state.c',
)
