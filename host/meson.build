host_sources = files('host.c', 'picture.c', 'radeon.c', 'screenshot.c', 'targets.c', 'window.c')
host_exports = files('exports.txt')
subdir('window')
