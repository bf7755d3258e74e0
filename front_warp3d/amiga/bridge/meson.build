amiga_bridge_sources = []
amiga_bridge_exports = files('exports.txt')
