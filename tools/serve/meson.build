# What speaks the protocol, which the tests and the fuzzer drive without a socket.
server_sources = files('calls.c', 'client.c', 'contexts.c', 'reply.c', 'server.c')
serve_tool_sources = server_sources + files('link_file.c', 'serve.c')
serve_tool_sources += files(on_windows ? 'system_win32.c' : 'system_posix.c')
