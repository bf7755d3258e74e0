#include "front_rave/mac/engine/loan.h"

#include "front_rave/mac/engine/link.h"
#include "front_rave/mac/engine/memory.h"

/* A message costs about as much as this many unchanged words. */
enum { LONGEST_GAP = 8 };

void loan_free(struct loan *loan)
{
    memory_give_back(loan->copy);
    *loan = (struct loan){0};
}

TQAError loan_receive(struct loan *loan, struct lent_place place)
{
    uint32_t words = wire_words_for(place.size);
    if (!loan || !words)
        return link_read(NULL, 4 * words) ? kQANoErr : kQAError;
    if (loan->place.size != place.size) {
        loan_free(loan);
        loan->copy = memory_take(8 * words);
    }
    if (!link_read(loan->copy, 4 * words))
        return kQAError;
    if (!loan->copy)
        return kQAOutOfMemory;
    loan->place = place;
    loan->original = loan->copy + words;
    loan->users++;
    memcpy(loan->original, loan->copy, 4 * words);
    return kQANoErr;
}

/* Only changes are sent, since a call made meanwhile may have brought the host's pixels on. */
void loan_commit(struct loan *loan)
{
    const uint32_t *copy = loan->copy, words = loan->users ? wire_words_for(loan->place.size) : 0;
    uint32_t *original = loan->original;
    for (uint32_t start = 0, end; start < words; start = end) {
        while (start + 4 <= words &&
               !((copy[start] ^ original[start]) | (copy[start + 1] ^ original[start + 1]) |
                 (copy[start + 2] ^ original[start + 2]) | (copy[start + 3] ^ original[start + 3])))
            start += 4;
        while (start < words && copy[start] == original[start])
            start++;
        end = start;
        for (uint32_t at = start; at < words && at < end + LONGEST_GAP; at++) {
            if (copy[at] != original[at]) {
                original[at] = copy[at];
                end = at + 1;
            }
        }
        if (end > start)
            link_write(loan->place.address + 4 * start, copy + start,
                       smaller(4 * end, loan->place.size) - 4 * start);
    }
}

void loan_end(struct loan *loan)
{
    loan_commit(loan);
    loan->users -= loan->users != 0;
}
