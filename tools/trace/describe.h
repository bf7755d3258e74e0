/* One checked command as text. Fields that are zero, which is "off", are left out. */
#pragma once

#include "tools/trace/stream.h"

void describe_command(FILE *out, const struct trace_stream *stream);

/* The vertices of the stream's draw, one to a line. */
void describe_vertices(FILE *out, const struct trace_stream *stream);
