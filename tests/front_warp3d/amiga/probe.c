/* The build renames the plug-in's entry, so that this one stands in front of it. */
#undef triptych_warp3d

#include "tests/front_warp3d/amiga/probe.h"

#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/mman.h>
#include <triptych/amiga.h>
#include <triptych/counters.h>

#include "front_warp3d/amiga/protocol.h"

extern void *(*uni_resolve)(uint32_t address);
uint32_t probed_warp3d(const struct tp_amiga_registers *registers);
__attribute__((visibility("default"))) uint32_t
triptych_warp3d(const struct tp_amiga_registers *registers);

enum { PAGE = 4096, PAGES = 4096, BOARD_SIZE = PAGE * PAGES };
enum { DRAWN = 1, MARKED = 2, UNSEEN = 4 };

static uint32_t host_calls, board_address;
static uint8_t *board; /* NULL unless its pages are being tracked. */
static uint8_t before[BOARD_SIZE];
static volatile uint8_t pages[PAGES];
static struct sigaction emulators_handler;

static void note_write(int signal, siginfo_t *info, void *context)
{
    size_t page = ((uintptr_t)info->si_addr - (uintptr_t)board) / PAGE;
    if (page >= PAGES) {
        emulators_handler.sa_sigaction(signal, info, context);
        return;
    }
    pages[page] = (pages[page] & DRAWN) | MARKED;
    mprotect(board + page * PAGE, PAGE, PROT_READ | PROT_WRITE);
}

static uint32_t count_pages(int kind)
{
    uint32_t count = 0;
    for (size_t page = 0; page < PAGES; page++)
        count += (pages[page] & kind) != 0;
    return count;
}

static uint32_t answer(enum probe_query query)
{
    switch (query) {
    case PROBE_HOST_CALLS:
        return host_calls;
    case PROBE_READ_BACKS:
        return (uint32_t)tp_counter_total(TP_COUNTER_READBACKS);
    case PROBE_TRACK_PAGES:
        memset((void *)pages, 0, sizeof pages);
        board = uni_resolve(board_address);
        sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = note_write, .sa_flags = SA_SIGINFO},
                  &emulators_handler);
        return (uint32_t)mprotect(board, BOARD_SIZE, PROT_READ);
    case PROBE_DRAWN_PAGES:
        return count_pages(DRAWN);
    case PROBE_MARKED_PAGES:
        return count_pages(MARKED);
    default:
        mprotect(board, BOARD_SIZE, PROT_READ | PROT_WRITE);
        sigaction(SIGSEGV, &emulators_handler, NULL);
        board = NULL;
        return count_pages(UNSEEN);
    }
}

static uint32_t call_and_track(const struct tp_amiga_registers *registers)
{
    mprotect(board, BOARD_SIZE, PROT_READ | PROT_WRITE);
    memcpy(before, board, BOARD_SIZE);
    uint32_t result = probed_warp3d(registers);
    for (size_t page = 0; page < PAGES; page++) {
        if (memcmp(before + page * PAGE, board + page * PAGE, PAGE) != 0)
            pages[page] |= DRAWN | UNSEEN;
    }
    mprotect(board, BOARD_SIZE, PROT_READ);
    return result;
}

uint32_t triptych_warp3d(const struct tp_amiga_registers *registers)
{
    if (registers->d6 == OP_QueryDriver && registers->d5 >= PROBE_HOST_CALLS)
        return answer(registers->d5);
    /* The library names the board last. */
    if (registers->d6 == OP_ADD_MEMORY)
        board_address = registers->a1;
    host_calls++;
    return board ? call_and_track(registers) : probed_warp3d(registers);
}
