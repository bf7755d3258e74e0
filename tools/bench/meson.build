bench_tool_sources = files(
  'baseline.c',
  'baseline_context.c',
  'bench.c',
  'contender.c',
  'growth.c',
  'race.c',
  'scenes.c',
  'startup.c',
  'table.c',
  'trace_time.c',
  'workload.c',
)
