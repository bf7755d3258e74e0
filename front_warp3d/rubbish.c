#include "front_warp3d/rubbish.h"

#ifdef __linux__

#include <errno.h>
#include <link.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The kernel reads a signal set before it finds that there is no action -1. */
static bool is_readable(uintptr_t address)
{
    const size_t set_size = 8;
    int saved = errno;
    address &= ~(uintptr_t)(set_size - 1);
    bool readable = address && syscall(SYS_rt_sigprocmask, -1, address, NULL, set_size) == -1 &&
                    errno == EINVAL;
    errno = saved;
    return readable;
}

static int has_as_code(struct dl_phdr_info *object, size_t size, void *address)
{
    (void)size;
    for (int i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
        /* A segment that starts its file has the constants too. */
        bool only_code = segment->p_type == PT_LOAD && segment->p_flags & PF_X && segment->p_offset;
        if (only_code &&
            (uintptr_t)address - object->dlpi_addr - segment->p_vaddr < segment->p_memsz)
            return 1;
    }
    return 0;
}

/* Only addresses above 32 bits count: an image is not likely to match one of those by chance. */
static bool holds_an_address(const uint8_t *bytes, size_t size)
{
    for (size_t at = 0; at + sizeof(uintptr_t) <= size; at += sizeof(uintptr_t)) {
        uintptr_t word;
        memcpy(&word, bytes + at, sizeof word);
        if (word != (uint32_t)word && is_readable(word))
            return true;
    }
    return false;
}

bool w3d_is_rubbish(const void *pointer, size_t size)
{
    uintptr_t first = (uintptr_t)pointer;
    return !is_readable(first) || !is_readable(first + size - 1) ||
           dl_iterate_phdr(has_as_code, (void *)pointer) || holds_an_address(pointer, size);
}

#else

bool w3d_is_rubbish(const void *pointer, size_t size)
{
    (void)pointer;
    (void)size;
    return false;
}

#endif
