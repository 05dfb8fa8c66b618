/** Which sensors are watched, what one sample of them holds, and the verdict on it. */
@NullMarked
package org.xbtest.run.sensor;

import org.jspecify.annotations.NullMarked;
