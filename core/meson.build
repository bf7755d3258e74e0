core_sources = files(
  'backend_null.c',
  'batch.c',
  'bind.c',
  'buffer.c',
  'compressed.c',
  'counters.c',
  'device.c',
  'format.c',
  'handle.c',
  'ini.c',
  'lock.c',
  'log.c',
  'mipmap.c',
  'overlay.c',
  'packs.c',
  'painter.c',
  'path.c',
  'pipeline.c',
  'pixels.c',
  'png.c',
  'pointer_set.c',
  'present.c',
  'queue.c',
  'screenshot.c',
  'settings.c',
  'shapes.c',
  'sorter.c',
  'surface.c',
  'surface_cache.c',
  'surface_sync.c',
  'text.c',
  'texture.c',
  'texture_pool.c',
  'texture_upload.c',
)

subdir('stb')
subdir('trace')
core_sources += trace_sources
core_dependencies = [dependency('threads'), libm, stb, trace_dependencies]

settings_table = files('settings.def')
sample_settings = custom_target(
  input: settings_table,
  output: 'triptych.ini',
  command: [python, describe_settings, '@INPUT@', '@OUTPUT@'],
  build_by_default: true,
  install: not on_windows,
  install_dir: get_option('datadir') / 'doc' / 'triptych',
)
