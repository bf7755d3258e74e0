#include "cpu.h"

#include <stdio.h>
#include <stdlib.h>
#include <unicorn/unicorn.h>

#include "memory.h"

enum {
    STACK_SIZE = 1 << 20,
    CALL_FRAME_SIZE = 320, /* Past the 224 bytes that a leaf function may use below r1. */
    MSR_FLOATING_POINT = 0x2000,
    BLR = 0x4E800020,
};

static struct {
    uc_engine *unicorn;
    uint32_t trap_instruction;
    trap_handler handler;
    uint32_t trap_code, return_address;
    bool halted;
    int status;
} cpu;

static uint32_t get(int name)
{
    uint32_t value = 0;
    uc_reg_read(cpu.unicorn, name, &value);
    return value;
}

static void set(int name, uint32_t value)
{
    uc_reg_write(cpu.unicorn, name, &value);
}

static void fault(const char *cause)
{
    fprintf(stderr, "mac-host: the program crashed near 0x%08X: %s\n", get(UC_PPC_REG_PC), cause);
    cpu_halt(EXIT_FAILURE);
}

/* Both `sc` and an illegal instruction arrive here, with the program counter already past them. */
static void on_exception(uc_engine *unicorn, uint32_t kind, void *user)
{
    (void)kind;
    (void)user;
    if (memory_read(get(UC_PPC_REG_PC) - 4, 4) != cpu.trap_instruction) {
        fault("an exception that is not the trap");
        return;
    }
    struct trap trap = {.number = get(UC_PPC_REG_2)};
    for (int i = 0; i < 8; i++)
        trap.arguments[i] = get(UC_PPC_REG_3 + i);
    uc_reg_read(unicorn, UC_PPC_REG_FPR1, &trap.f1);
    uc_reg_read(unicorn, UC_PPC_REG_FPR2, &trap.f2);
    set(UC_PPC_REG_3, cpu.handler(&trap));
    uc_reg_write(unicorn, UC_PPC_REG_FPR1, &trap.f1);
    if (cpu.halted)
        uc_emu_stop(unicorn);
}

bool cpu_open(uint32_t instruction, trap_handler handler)
{
    const uint32_t size = CPU_MEMORY_SIZE - MEMORY_START;
    /* Unicorn takes a function as a data pointer, which ISO C has no cast for. */
    const union {
        uc_cb_hookintr_t function;
        void *pointer;
    } callback = {on_exception};
    uc_hook hook;
    if (!memory_open(CPU_MEMORY_SIZE) ||
        uc_open(UC_ARCH_PPC, UC_MODE_PPC32 | UC_MODE_BIG_ENDIAN, &cpu.unicorn) ||
        uc_ctl_set_cpu_model(cpu.unicorn, UC_CPU_PPC32_750_V3_1) ||
        uc_mem_map_ptr(cpu.unicorn, MEMORY_START, size, UC_PROT_ALL,
                       memory_at(MEMORY_START, size)) ||
        uc_hook_add(cpu.unicorn, &hook, UC_HOOK_INTR, callback.pointer, NULL, 1, 0)) {
        fputs("mac-host: Unicorn could not make a PowerPC\n", stderr);
        return false;
    }
    cpu.trap_instruction = instruction;
    cpu.handler = handler;
    cpu.trap_code = memory_alloc(12);
    cpu.return_address = cpu.trap_code + 8;
    memory_write(cpu.trap_code, 4, instruction);
    memory_write(cpu.trap_code + 4, 4, BLR);
    set(UC_PPC_REG_1, memory_alloc(STACK_SIZE) + STACK_SIZE);
    set(UC_PPC_REG_MSR, get(UC_PPC_REG_MSR) | MSR_FLOATING_POINT);
    return true;
}

void cpu_close(void)
{
    if (cpu.unicorn)
        uc_close(cpu.unicorn);
    memory_close();
}

uint32_t cpu_new_vector(uint32_t number)
{
    uint32_t vector = memory_alloc(12);
    memory_write(vector, 4, cpu.trap_code);
    memory_write(vector + 4, 4, number);
    return vector;
}

uint32_t cpu_call(uint32_t vector, const uint32_t arguments[5])
{
    if (cpu.halted)
        return 0;
    /* The function itself preserves every other register that its caller may rely on. */
    const uint32_t stack = get(UC_PPC_REG_1), toc = get(UC_PPC_REG_2);
    const uint32_t link = get(UC_PPC_REG_LR), counter = get(UC_PPC_REG_PC);

    memory_write(stack - CALL_FRAME_SIZE, 4, stack);
    set(UC_PPC_REG_1, stack - CALL_FRAME_SIZE);
    set(UC_PPC_REG_2, memory_read(vector + 4, 4));
    set(UC_PPC_REG_12, vector);
    set(UC_PPC_REG_LR, cpu.return_address);
    for (int i = 0; i < 5; i++)
        set(UC_PPC_REG_3 + i, arguments[i]);
    uc_err error = uc_emu_start(cpu.unicorn, memory_read(vector, 4), cpu.return_address, 0, 0);
    if (error && !cpu.halted)
        fault(uc_strerror(error));
    if (cpu.halted)
        return 0;

    set(UC_PPC_REG_1, stack);
    set(UC_PPC_REG_2, toc);
    set(UC_PPC_REG_LR, link);
    set(UC_PPC_REG_PC, counter);
    return get(UC_PPC_REG_3);
}

void cpu_halt(int status)
{
    if (!cpu.halted)
        cpu.status = status;
    cpu.halted = true;
    uc_emu_stop(cpu.unicorn);
}

int cpu_status(void)
{
    return cpu.status;
}
