/* The figures of a run: sections of rows, with a column for each contender. */
#pragma once

#include <stdio.h>

#include "tools/bench/contender.h"

enum bound { NO_TARGET, AT_MOST, AT_LEAST };

struct row {
    const char *section, *name;
    int decimals;
    enum bound bound; /* Only the APIs are held to it. */
    double target;
    double values[CONTENDER_COUNT]; /* NaN where there is none. */
};

/* With no values yet. Rows are printed by section, in the order in which each first came. */
struct row *table_add(const char *section, const char *name, int decimals);
struct row *table_add_target(const char *section, const char *name, int decimals, enum bound bound,
                             double target);

/* Divides each figure by its floor's: for ATI3DCIF, the floor that reads depth too. */
void table_set_over_floor(struct row *ratios, const struct row *figures);

void table_print(FILE *out);
void table_print_json(FILE *out, const char *driver);
