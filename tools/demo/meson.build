demo_tool_sources = []
