host_sources = files('host.c', 'screenshot.c', 'targets.c', 'window.c')
host_exports = files('exports.txt')
