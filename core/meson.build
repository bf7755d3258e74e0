core_sources = files(
  'base/buffer.c',
  'base/counters.c',
  'base/handle.c',
  'base/log.c',
  'base/os/lock.c',
  'base/os/memory.c',
  'base/os/path.c',
  'base/os/thread.c',
  'base/pointer_set.c',
  'base/utf8.c',
  'device.c',
  'draw/bind.c',
  'draw/painter.c',
  'draw/pipeline.c',
  'draw/shapes.c',
  'draw/sorter.c',
  'ir/backend_null.c',
  'pixels/compressed.c',
  'pixels/format.c',
  'pixels/mipmap.c',
  'pixels/pixels.c',
  'pixels/png.c',
  'pixels/sheet.c',
  'pixels/texels.c',
  'pixels/text.c',
  'settings/ini.c',
  'settings/program.c',
  'settings/settings.c',
  'settings/values.c',
  'show/overlay.c',
  'show/present.c',
  'show/screenshot.c',
  'stream/batch.c',
  'stream/queue.c',
  'stream/shadow.c',
  'stream/wait.c',
  'surface/surface.c',
  'surface/surface_cache.c',
  'surface/surface_sync.c',
  'texture/packs.c',
  'texture/texture.c',
  'texture/texture_pool.c',
  'texture/texture_upload.c',
)

subdir('pixels/stb')
subdir('trace')
core_sources += trace_sources
core_dependencies = [dependency('threads'), libm, stb, trace_dependencies]

core_sources += custom_target(
  input: '../presets.ini',
  output: ['presets_text.c', 'presets_text.h'],
  command: [python, embed_text, 'text_', '@OUTPUT@', '@INPUT@'],
)

sample_settings = custom_target(
  input: '../settings.def',
  depend_files: files(
    '../front_cif/settings.def',
    '../front_rave/settings.def',
    '../front_warp3d/settings.def',
    'settings/settings.def',
  ),
  output: 'triptych.ini',
  command: [python, describe_settings, '@INPUT@', '@OUTPUT@'],
  build_by_default: true,
  install: not on_windows,
  install_dir: get_option('datadir') / 'doc' / 'triptych',
)
