/** Reads JSON as people save it, keeps the line and column of each value, and checks it against a schema. */
@NullMarked
package org.xbtest.json;

import org.jspecify.annotations.NullMarked;
