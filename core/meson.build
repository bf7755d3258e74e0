core_sources = files(
  'base/buffer.c',
  'base/counters.c',
  'base/handle.c',
  'base/log.c',
  'base/os/lock.c',
  'base/os/path.c',
  'base/pointer_set.c',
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
  'settings/settings.c',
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

settings_table = files('settings/settings.def')
sample_settings = custom_target(
  input: settings_table,
  output: 'triptych.ini',
  command: [python, describe_settings, '@INPUT@', '@OUTPUT@'],
  build_by_default: true,
  install: not on_windows,
  install_dir: get_option('datadir') / 'doc' / 'triptych',
)
