mac_bridge_sources = []
mac_bridge_exports = files('exports.txt')
