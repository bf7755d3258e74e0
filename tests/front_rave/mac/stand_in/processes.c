/* Starting programs. Each has its own copy of the manager and the engine. */
#include "tests/front_rave/mac/stand_in/launch.h"
#include "tests/front_rave/mac/stand_in/machine.h"

static const struct launch *launch;
static uint32_t current, next, times_asked;

void StartMac(const struct launch *given);

static void call(uint32_t vector)
{
    if (vector)
        ((void (*)(void))(uintptr_t)vector)();
}

static void run_next(void)
{
    uint32_t outer = current, outer_times = times_asked;
    const struct launch_process *process = &launch->processes[current = next++];
    times_asked = 0;
    for (int i = 0; i < FRAGMENTS_IN_PROCESS; i++)
        call(process->init[i]);
    call(process->main);
    for (int i = FRAGMENTS_IN_PROCESS; i--;)
        call(process->term[i]);
    current = outer;
    times_asked = outer_times;
}

/* This is where a program yields. */
unsigned char Button(void)
{
    if (times_asked && next < launch->process_count && launch->processes[next].starts_inside)
        run_next();
    return times_asked++ >= launch->frames;
}

short GetCurrentProcess(struct ProcessSerialNumber *process)
{
    *process = (struct ProcessSerialNumber){0, 0x2000 + current};
    return 0;
}

short GetProcessInformation(const struct ProcessSerialNumber *process, struct ProcessInfoRec *info)
{
    enum { RECORD_SIZE = 60, PARAMETER_ERROR = -50 };
    const struct launch_process *found = &launch->processes[process->low - 0x2000];
    if (info->length != RECORD_SIZE)
        return PARAMETER_ERROR;
    memcpy(info->name, (const void *)(uintptr_t)found->name, 32);
    info->signature = found->creator;
    return 0;
}

void StartMac(const struct launch *given)
{
    launch = given;
    machine_start(launch->scatters);
    print(STAND_IN_HAS_STARTED, sizeof STAND_IN_HAS_STARTED - 1);
    screen_start(launch->depth);
    while (next < launch->process_count)
        run_next();
    screen_stop();
    char last_line[] = STAND_IN_HAS_STOPPED ", with 0 blocks and 0 files in use";
    last_line[sizeof STAND_IN_HAS_STOPPED + 6] += (char)smaller(live_blocks, 9);
    last_line[sizeof STAND_IN_HAS_STOPPED + 19] += (char)smaller(open_files, 9);
    print(last_line, sizeof last_line - 1);
    for (;;)
        continue;
}
