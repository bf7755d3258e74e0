#include "tools/serve/link_file.h"

#include "core/base/guest_memory.h"
#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "front_rave/mac/wire/wire.h"

enum { MILLISECOND = NANOSECONDS_PER_SECOND / 1000 };

static bool write_count(const struct link_file *link, uint32_t word, uint32_t count)
{
    uint32_t pair[2];
    store_be32_array(pair, (const uint32_t[]){count, ~count}, 2);
    return system_write_at(link->file, 4 * word, pair, sizeof pair);
}

/* False if the file is short, or the count still lacks its complement after several readings. */
static bool read_count(const struct link_file *link, uint32_t word, uint32_t *count)
{
    uint32_t pair[2];
    for (int tries = 0; tries < 100 && system_read_at(link->file, 4 * word, pair, sizeof pair);
         tries++) {
        *count = load_be32(pair);
        if (pair[0] == ~pair[1])
            return true;
        clock_sleep(MILLISECOND / 10);
    }
    return false;
}

/* A guest may be using the file, so its counts stay unless they are unusable. */
static bool take_over_count(const struct link_file *link, uint32_t word, uint32_t *count)
{
    return read_count(link, word, count) || write_count(link, word, *count = 0);
}

bool link_file_open(struct link_file *link, const char *path)
{
    *link = (struct link_file){.file = system_open_private(path), .path = path};
    if (link->file == SYSTEM_NO_HANDLE)
        return false;
    if (write_count(link, LINK_SERVER, 0) &&
        take_over_count(link, LINK_UP_WRITTEN, &link->up_read) &&
        take_over_count(link, LINK_DOWN_READ, &link->down_written) &&
        write_count(link, LINK_UP_READ, link->up_read) &&
        write_count(link, LINK_DOWN_WRITTEN, link->down_written) &&
        write_count(link, LINK_MAGIC, LINK_FILE_MAGIC) &&
        system_write_at(link->file, LINK_DOWN_RING + LINK_RING_BYTES - 1, "", 1) &&
        write_count(link, LINK_SERVER, (uint32_t)(clock_nanoseconds() >> 10) | 1))
        return true;
    system_close(link->file);
    return false;
}

void link_file_close(struct link_file *link)
{
    write_count(link, LINK_SERVER, 0);
    system_close(link->file);
}

/* How many bytes may pass: those that the guest has written, or the room that it has left. */
static ptrdiff_t look(const struct link_file *link, bool is_sending)
{
    uint32_t count = 0;
    bool is_good = read_count(link, is_sending ? LINK_DOWN_READ : LINK_UP_WRITTEN, &count);
    uint32_t in_ring = is_sending ? link->down_written - count : count - link->up_read;
    if (!is_good || in_ring > LINK_RING_BYTES) {
        log_warning("%s is damaged, and is made anew", link->path);
        return -1;
    }
    return is_sending ? LINK_RING_BYTES - in_ring : in_ring;
}

/* A file gives no signal, so it is read often while a program draws, and seldom otherwise. */
static ptrdiff_t wait_for_bytes(struct link_file *link, bool is_sending, int milliseconds)
{
    int64_t deadline = clock_nanoseconds() + (int64_t)milliseconds * MILLISECOND;
    ptrdiff_t bytes;
    while ((bytes = look(link, is_sending)) == 0) {
        int64_t now = clock_nanoseconds();
        if (now >= deadline)
            return system_file_is_at(link->file, link->path) ? 0 : -1;
        clock_sleep(clamp_int((now - link->last_traffic) / 32, MILLISECOND / 50, 10 * MILLISECOND));
    }
    link->last_traffic = clock_nanoseconds();
    return bytes;
}

/* Moves bytes through a ring, up to its end at most, and then advances our count of them. */
static ptrdiff_t pass(struct link_file *link, bool is_sending, void *bytes, size_t size,
                      int milliseconds)
{
    ptrdiff_t most = wait_for_bytes(link, is_sending, milliseconds);
    if (most <= 0)
        return most;
    uint32_t *count = is_sending ? &link->down_written : &link->up_read;
    uint32_t offset = *count % LINK_RING_BYTES;
    size = (size_t)clamp_int((int64_t)size, 0, min_int((int)most, (int)(LINK_RING_BYTES - offset)));
    *count += (uint32_t)size;
    bool has_passed = is_sending ? system_write_at(link->file, LINK_DOWN_RING + offset, bytes, size)
                                 : system_read_at(link->file, LINK_UP_RING + offset, bytes, size);
    if (!has_passed || !write_count(link, is_sending ? LINK_DOWN_WRITTEN : LINK_UP_READ, *count))
        return -1;
    return (ptrdiff_t)size;
}

ptrdiff_t link_file_receive(struct link_file *link, void *bytes, size_t size, int milliseconds)
{
    return pass(link, false, bytes, size, milliseconds);
}

ptrdiff_t link_file_send(struct link_file *link, const void *bytes, size_t size, int milliseconds)
{
    return pass(link, true, (void *)bytes, size, milliseconds);
}
