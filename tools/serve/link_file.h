/* The host's end of a stream through an ordinary file, whose layout is in wire.h. */
#pragma once

#include "tools/serve/system.h"

struct link_file {
    system_handle file;
    const char *path;
    uint32_t up_read, down_written;
    int64_t last_traffic;
};

/* False, with the cause in system_error(), if it cannot be made. `path` must outlive it. */
bool link_file_open(struct link_file *link, const char *path);

/* Tells the guest that no server runs. The file stays, since the guest may have it open. */
void link_file_close(struct link_file *link);

/* As system_receive() and system_send(). The stream ends if the file is damaged or deleted. */
ptrdiff_t link_file_receive(struct link_file *link, void *bytes, size_t size, int milliseconds);
ptrdiff_t link_file_send(struct link_file *link, const void *bytes, size_t size, int milliseconds);
