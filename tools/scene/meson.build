scene_sources = []
