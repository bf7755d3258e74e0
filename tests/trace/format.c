/* The IR's bytes are the trace format, so no change to them may pass unnoticed. */
#include <ctype.h>
#include <stdio.h>

#include "core/trace/format.h"
#include "tests/support/harness.h"
#include "tools/trace/schema.h"

/* Appends a header's structures and enumerations, without comments and spaces. */
static void add_definitions(const char *header, char *text, size_t size)
{
    char path[1024];
    snprintf(path, sizeof path, "%s/%s", SOURCE_ROOT, header);
    FILE *file = fopen(path, "r");
    ck_assert_ptr_nonnull(file);

    size_t used = strlen(text);
    bool in_definition = false;
    bool in_comment = false;
    for (char line[256]; fgets(line, sizeof line, file);) {
        in_definition |= strncmp(line, "struct ", 7) == 0 || strncmp(line, "enum ", 5) == 0;
        for (const char *at = line; in_definition && *at && used + 1 < size; at++) {
            in_comment |= strncmp(at, "/*", 2) == 0;
            if (!in_comment && !isspace((unsigned char)*at))
                text[used++] = *at;
            in_comment &= at == line || strncmp(at - 1, "*/", 2) != 0;
        }
        in_definition &= strstr(line, "};") == NULL;
    }
    text[used] = '\0';
    fclose(file);
}

TEST(the_ir_is_as_this_version_of_the_format_has_it)
{
    static const uint32_t fingerprints[TRACE_VERSION + 1] = {[1] = 0x971734D2, [2] = 0x3FDE75B6};
    static const char *const headers[] = {"core/ir/ir_commands.h", "core/ir/ir_state.h",
                                          "core/ir/ir_vertex.h", "core/trace/format.h"};
    char text[16384] = "";
    for (size_t i = 0; i < COUNT_OF(headers); i++)
        add_definitions(headers[i], text, sizeof text);
    uint32_t fingerprint = hash_bytes(text, strlen(text));
    ck_assert_msg(fingerprint == fingerprints[TRACE_VERSION],
                  "A structure or an enumeration of the IR has changed, and users' traces hold its "
                  "bytes. Unless only a name has, raise TRACE_VERSION and add a migration, as "
                  "\"Changing the format\" in docs/traces.md says. The fingerprint is now 0x%08X.",
                  fingerprint);
}

/* NOLINTNEXTLINE(misc-no-recursion): only as deep as the schema. */
static void assert_covered(const struct layout *layout)
{
    size_t end = 0;
    for (size_t i = 0; i < layout->field_count; i++) {
        const struct field *field = &layout->fields[i];
        size_t largest = field->kind == FIELD_GROUP ? field->layout->size : sizeof(int32_t);
        if (field->offset != end || field->size > largest)
            ck_abort_msg("the schema misses bytes before or in %s", field->name);
        if (field->kind == FIELD_GROUP)
            assert_covered(field->layout);
        end += field->size * field->count;
    }
    ck_assert_uint_eq(end, layout->size);
}

/* With no padding and no field above four bytes, 32-bit Windows lays them out alike. */
TEST(the_schema_describes_every_byte_of_every_command)
{
    for (uint32_t op = 1; op < IR_OP_COUNT; op++) {
        ck_assert_ptr_nonnull(schema_of_command(op));
        assert_covered(schema_of_command(op)->layout);
    }
}
