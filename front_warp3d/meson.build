front_warp3d_sources = []
front_warp3d_exports = files('exports.txt')
