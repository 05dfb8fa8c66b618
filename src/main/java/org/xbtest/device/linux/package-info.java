/** Real cards on Linux: sysfs for identity, and the AMI ioctl or a mapping for the BARs. The only place with JNA. */
@NullMarked
package org.xbtest.device.linux;

import org.jspecify.annotations.NullMarked;
