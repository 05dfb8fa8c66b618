/** Register maps: layouts and nothing else. The host's drivers and the virtual card both read them. */
@NullMarked
package org.xbtest.ip.map;

import org.jspecify.annotations.NullMarked;
