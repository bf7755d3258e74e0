trace_tool_sources = []
