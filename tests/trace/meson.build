record_sample = executable('record_sample', 'record_sample.c', dependencies: internals)

trace_test_arguments = [
  '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  '-DRECORD_SAMPLE="@0@"'.format(record_sample.full_path()),
]

suites += {
  'trace': executable(
    'trace',
    'apis.c',
    'draft.c',
    'kept.c',
    'replay.c',
    'replayed.c',
    c_args: trace_test_arguments,
    link_depends: [record_sample, triptych_command],
    dependencies: [stage_support, trace_dependencies],
  ),
  'trace_checker': executable(
    'trace_checker',
    'checker.c',
    'corpus.c',
    'draft.c',
    'format.c',
    'fuzz_trace.c',
    trace_library_sources,
    c_args: trace_test_arguments,
    dependencies: [internals, test_support],
  ),
}
fuzzers += {'trace': files('fuzz_trace.c', 'draft.c') + trace_library_sources}
