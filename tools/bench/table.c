#include "tools/bench/table.h"
#include "tools/cli/json.h"

#include <math.h>
#include <stdlib.h>
#include <triptych/triptych.h>

enum { MOST_ROWS = 128, NAME_WIDTH = 46, COLUMN_WIDTH = 9 };

static struct row rows[MOST_ROWS];
static size_t row_count;

struct row *table_add_target(const char *section, const char *name, int decimals, enum bound bound,
                             double target)
{
    if (row_count == MOST_ROWS)
        abort();
    struct row *row = &rows[row_count++];
    *row = (struct row){section, name, decimals, bound, target, {0}};
    for (int kind = 0; kind < CONTENDER_COUNT; kind++)
        row->values[kind] = NAN;
    return row;
}

struct row *table_add(const char *section, const char *name, int decimals)
{
    return table_add_target(section, name, decimals, NO_TARGET, 0);
}

void table_set_over_floor(struct row *ratios, const struct row *figures)
{
    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        bool reads_depth = kind == FLOOR_Z || kind == FIRST_API + SCENE_CIF;
        ratios->values[kind] =
            figures->values[kind] / figures->values[reads_depth ? FLOOR_Z : FLOOR];
    }
}

static bool misses(const struct row *row, int kind)
{
    double value = row->values[kind];
    return kind >= FIRST_API && ((row->bound == AT_MOST && value > row->target) ||
                                 (row->bound == AT_LEAST && value < row->target));
}

static bool is_empty(const struct row *row)
{
    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        if (isfinite(row->values[kind]))
            return false;
    }
    return true;
}

static bool starts_section(size_t index)
{
    for (size_t i = 0; i < index; i++) {
        if (!is_empty(&rows[i]) && strcmp(rows[i].section, rows[index].section) == 0)
            return false;
    }
    return !is_empty(&rows[index]);
}

static void print_row(FILE *out, const struct row *row)
{
    fprintf(out, "  %-*s", NAME_WIDTH - 2, row->name);
    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        if (isfinite(row->values[kind]))
            fprintf(out, "%*.*f%c", COLUMN_WIDTH, row->decimals, row->values[kind],
                    misses(row, kind) ? '*' : ' ');
        else
            fprintf(out, "%*s ", COLUMN_WIDTH, "");
    }
    if (row->bound)
        fprintf(out, " %s %g", row->bound == AT_MOST ? "<=" : ">=", row->target);
    fputc('\n', out);
}

void table_print(FILE *out)
{
    for (size_t first = 0; first < row_count; first++) {
        if (!starts_section(first))
            continue;
        fprintf(out, "\n%-*s", NAME_WIDTH, rows[first].section);
        for (int kind = 0; kind < CONTENDER_COUNT; kind++)
            fprintf(out, "%*s ", COLUMN_WIDTH, contender_name(kind));
        fputs(rows[first].bound ? " target\n" : "\n", out);
        for (size_t i = first; i < row_count; i++) {
            if (!is_empty(&rows[i]) && strcmp(rows[i].section, rows[first].section) == 0)
                print_row(out, &rows[i]);
        }
    }
    fputs("\nEvery picture that was drawn was checked. * marks a figure that misses its target.\n",
          out);
}

static void print_json_row(FILE *out, const struct row *row)
{
    bool met = true;
    const char *comma = "";
    fprintf(out, "    {\"section\": \"%s\", \"name\": \"%s\", \"values\": {", row->section,
            row->name);
    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        met &= !misses(row, kind);
        if (isfinite(row->values[kind])) {
            fprintf(out, "%s\"%s\": %.7g", comma, contender_name(kind), row->values[kind]);
            comma = ", ";
        }
    }
    fputc('}', out);
    if (row->bound) {
        fprintf(out, ", \"%s\": %g, \"met\": %s", row->bound == AT_MOST ? "at_most" : "at_least",
                row->target, met ? "true" : "false");
    }
    fputc('}', out);
}

void table_print_json(FILE *out, const char *driver)
{
    fprintf(out, "{\n  \"release\": \"%s\",\n  \"driver\": ", tp_version());
    print_json_text(out, driver);
    fputs(",\n  \"rows\": [", out);
    const char *before = "\n";
    for (size_t i = 0; i < row_count; i++) {
        if (is_empty(&rows[i]))
            continue;
        fputs(before, out);
        print_json_row(out, &rows[i]);
        before = ",\n";
    }
    fputs("\n  ]\n}\n", out);
}
