bench_tool_sources = []
