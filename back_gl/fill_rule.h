/* The three APIs give a pixel whose centre lies on an edge to the triangle on its right, or below
 * it. OpenGL promises only that it has one owner, and drivers differ. */
#pragma once

/* In 256ths of the GPU's pixel, along x and y: how far back a vertex on a line of centres must move
 * to get that rule. Mostly 0. */
extern int fill_rule_shift[2];

/* Finds out by drawing, unless this driver was the last to be asked. */
void fill_rule_probe(const char *driver);
