mac_bridge_sources = files(
  'blocks.c',
  'context.c',
  'dispatch.c',
  'engines.c',
  'frames.c',
  'geometry.c',
  'guest.c',
  'guest_engine.c',
  'guest_methods.c',
  'notices.c',
  'objects.c',
  'program.c',
  'records.c',
  'region.c',
  'state.c',
)
mac_bridge_exports = files('exports.txt')
mac_calls = files('calls.def')
