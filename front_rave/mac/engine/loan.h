/* Pixels that the host has lent to the program, which works on a copy. */
#pragma once

#include "front_rave/mac/engine/system.h"

/* In the client's memory on the host. */
struct lent_place {
    uint32_t address, size;
};

struct loan {
    struct lent_place place;
    uint32_t *copy;
    uint32_t *original; /* As the host has them, to find what the program changed. */
    uint32_t users;
};

/* Reads the reply's last bytes, or skips them for a NULL loan. On success, and if there were any,
 * the loan has one more user. The copy stays where it was, if its size does. */
TQAError loan_receive(struct loan *loan, struct lent_place place);

/* Sends what the program has changed, if the loan has a user. */
void loan_commit(struct loan *loan);

/* The same, and it has one user fewer. */
void loan_end(struct loan *loan);

void loan_free(struct loan *loan);
