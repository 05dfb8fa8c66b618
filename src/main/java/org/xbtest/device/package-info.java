/** What the rest of the program knows of a card, real or virtual: its identity, its BARs, its lock and its clock. */
@NullMarked
package org.xbtest.device;

import org.jspecify.annotations.NullMarked;
