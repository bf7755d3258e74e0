front_cif_sources = []
front_cif_exports = files('exports.txt')
