front_rave_sources = []
front_rave_exports = files('exports.txt')
