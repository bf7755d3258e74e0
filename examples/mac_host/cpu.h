/* A PowerPC on Unicorn, with the Code Fragment Manager's calling convention. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { CPU_MEMORY_SIZE = 128 << 20 };

/* What a trap passes. The handler returns r3, and may change f1. */
struct trap {
    uint32_t number;       /* r2 */
    uint32_t arguments[8]; /* r3 to r10 */
    double f1, f2;
};

typedef uint32_t (*trap_handler)(struct trap *trap);

/* Opens the memory too. `instruction` is the trap: `sc`, or any word that is not an instruction. */
bool cpu_open(uint32_t instruction, trap_handler handler);
void cpu_close(void);

/* A new transition vector that traps with this number. 0 when memory runs out. */
uint32_t cpu_new_vector(uint32_t number);

/* Runs the function at a transition vector and gives its r3. A trap's handler may call it. */
uint32_t cpu_call(uint32_t vector, const uint32_t arguments[5]);

/* Ends every call in progress, and refuses later ones. The first status stands. */
void cpu_halt(int status);

/* 0 unless it was halted with another status, as it is when the guest faults. */
int cpu_status(void);
