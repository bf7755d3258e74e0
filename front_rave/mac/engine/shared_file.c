/* The stream through a file in SheepShaver's shared folder. wire.h gives its layout. Other
 * processes move the counts too, so they are read anew each time. */
#include "front_rave/mac/engine/memory.h"
#include "front_rave/mac/engine/transport.h"
#include "front_rave/mac/wire/wire.h"

enum { ROOT_FOLDER = 2, SHARED_READ_WRITE = 4, FROM_START_UNCACHED = 0x21 };
enum { INPUT_BYTES = 128 << 10 };

static short file;
static uint8_t *input;
static uint32_t header[LINK_HEADER_WORDS];

static bool transfer(short (*call)(struct IOParam *), uint32_t position, const void *bytes,
                     uint32_t size)
{
    struct IOParam block = {.file = file,
                            .buffer = (void *)bytes,
                            .wanted = (long)size,
                            .position_mode = FROM_START_UNCACHED,
                            .position = (long)position};
    return call(&block) == 0;
}

static bool read_header(void)
{
    for (int tries = 0; tries < 100 && transfer(PBReadSync, 0, header, sizeof header); tries++) {
        bool is_whole = true;
        for (int word = 0; word < LINK_HEADER_WORDS; word += 2)
            is_whole &= header[word] == ~header[word + 1];
        if (is_whole)
            return header[LINK_MAGIC] == LINK_FILE_MAGIC;
    }
    return false;
}

static uint32_t current_server(void)
{
    return read_header() ? header[LINK_SERVER] : 0;
}

static bool open_on(short volume, const char *path)
{
    unsigned char name[64] = {0};
    while (*path)
        name[++name[0]] = *path++;
    if (HOpenDF(volume, ROOT_FOLDER, name, SHARED_READ_WRITE, &file) != 0)
        return false;
    if (read_header() && (input = memory_take(INPUT_BYTES)))
        return true;
    FSClose(file);
    return false;
}

/* On Windows, the shared volume's root holds the drives. */
static bool open_file(void)
{
    for (short index = 1;; index++) {
        struct VolumeParam block = {.index = index};
        if (PBHGetVInfoSync(&block) != 0)
            return false;
        if (open_on(block.volume, LINK_FILE_NAME) ||
            open_on(block.volume, ":C:Triptych:" LINK_FILE_NAME))
            return true;
    }
}

static void close_file(void)
{
    FSClose(file);
    memory_give_back(input);
}

/* Moves bytes through a ring, up to its end at most, and then advances our count of them. */
static uint32_t pass(short (*call)(struct IOParam *), uint32_t ring, uint32_t count_word,
                     const void *bytes, uint32_t size)
{
    uint32_t offset = header[count_word] % LINK_RING_BYTES;
    size = smaller(size, LINK_RING_BYTES - offset);
    const uint32_t count[] = {header[count_word] + size, ~(header[count_word] + size)};
    return size && transfer(call, ring + offset, bytes, size) &&
                   transfer(PBWriteSync, 4 * count_word, count, sizeof count)
               ? size
               : 0;
}

static uint32_t send_bytes(const void *bytes, uint32_t size)
{
    if (!read_header())
        return 0;
    uint32_t unread = smaller(header[LINK_UP_WRITTEN] - header[LINK_UP_READ], LINK_RING_BYTES);
    return pass(PBWriteSync, LINK_UP_RING, LINK_UP_WRITTEN, bytes,
                smaller(size, LINK_RING_BYTES - unread));
}

static uint32_t receive_bytes(const uint8_t **bytes)
{
    if (!read_header())
        return 0;
    *bytes = input;
    return pass(PBReadSync, LINK_DOWN_RING, LINK_DOWN_READ, input,
                smaller(header[LINK_DOWN_WRITTEN] - header[LINK_DOWN_READ], INPUT_BYTES));
}

const struct transport file_transport = {open_file, close_file, current_server, send_bytes,
                                         receive_bytes};
