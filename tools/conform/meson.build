conform_tool_sources = []
