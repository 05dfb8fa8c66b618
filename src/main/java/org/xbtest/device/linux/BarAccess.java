package org.xbtest.device.linux;

/** The way to a card's BARs. */
public enum BarAccess {
    /** The AMI device node if it opens, else the mapping. */
    AUTO,
    /** One ioctl on the AMI device node for each access. Needs no root. */
    AMI,
    /** A mapping of the sysfs {@code resourceN} file. Needs root, but no driver. */
    MMAP
}
