demo_tool_sources = files('art.c', 'camera.c', 'demo.c', 'frame.c', 'land.c', 'panel.c')
