/** The driver of a GT MAC IP, and the values that go into it and come out of it. */
@NullMarked
package org.xbtest.ip.mac;

import org.jspecify.annotations.NullMarked;
