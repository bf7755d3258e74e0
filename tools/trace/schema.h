/* Every field of every command, as data: the checker takes its ranges from here, and the listing
 * its names. */
#pragma once

#include "core/ir/ir_commands.h"

enum field_kind {
    FIELD_NUMBER,  /* From `lowest` to `highest`. One of four bytes is signed. */
    FIELD_CHOICE,  /* The same, and `names` spells it. */
    FIELD_OPERAND, /* enum ir_operand */
    FIELD_BITS,    /* Any value; best read in hexadecimal. */
    FIELD_FLOAT,   /* Any value. */
    FIELD_GROUP,   /* A structure, which `layout` describes. */
};

struct field {
    const char *name;
    size_t offset, size; /* The size is one element's. */
    size_t count;
    enum field_kind kind;
    int32_t lowest, highest;
    const char *const *names;
    const struct layout *layout;
};

struct layout {
    size_t size;
    const struct field *fields;
    size_t field_count;
};

struct command_schema {
    const char *name;
    const struct layout *layout;
    bool has_tail; /* Pixels or texels follow the fields. */
};

/* NULL for an unknown command. */
const struct command_schema *schema_of_command(uint32_t op);

extern const struct layout schema_rect;

/* One element of a field that is no group, in a structure that starts at `base`. */
static inline int32_t field_value(const struct field *field, const uint8_t *base, size_t element)
{
    int32_t value = 0;
    memcpy(&value, base + field->offset + element * field->size, field->size);
    return value;
}
