/* The three APIs give a pixel whose centre lies on a horizontal edge to the triangle below it.
 * OpenGL promises only that it has one owner, and drivers differ. Moving vertices a little would
 * spoil the ties on sloping edges, so on such a driver triangles are drawn upside down. */
#pragma once

#include <stdbool.h>

/* Finds out by drawing, unless this driver was the last to be asked. */
void fill_rule_probe(const char *driver);

/* Whether triangles must be drawn so. With several samples, a pixel's centre does not count. */
bool fill_rule_turns_over(bool multisampled);
