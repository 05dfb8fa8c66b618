package org.xbtest.ip;

import org.xbtest.design.IpKind;
import org.xbtest.ip.map.CommonRegisters;

/** What one register set says of itself. An info register that its kind of IP lacks is 0. */
public record BuildInfo(
        int major, int minor, long build, int componentId, int scratch, int info4, int info5, int info6, int clocks) {

    /** @param base 0 for the IP as a whole, or the base of a channel or quad */
    public static BuildInfo read(Mailbox mailbox, int base) {
        IpKind kind = mailbox.ip().kind();
        int version = mailbox.read(base | CommonRegisters.VERSION);
        int build = mailbox.read(base | CommonRegisters.BUILD);
        int componentId = mailbox.read(base | CommonRegisters.COMPONENT_ID);
        int scratch = mailbox.read(base | CommonRegisters.SCRATCH);
        boolean has4 = kind != IpKind.VERIFY && kind != IpKind.MEMORY;
        boolean has6 = kind == IpKind.POWER || kind == IpKind.MEMORY;
        int info4 = has4 ? mailbox.read(base | CommonRegisters.INFO_4) : 0;
        int info5 = kind != IpKind.VERIFY ? mailbox.read(base | CommonRegisters.INFO_5) : 0;
        int info6 = has6 ? mailbox.read(base | CommonRegisters.INFO_6) : 0;
        int clocks = mailbox.read(base | CommonRegisters.CLOCKS);
        return new BuildInfo(
                CommonRegisters.MAJOR.get(version),
                CommonRegisters.MINOR.get(version),
                Integer.toUnsignedLong(build),
                componentId,
                scratch,
                info4,
                info5,
                info6,
                clocks);
    }

    /** Writes the opposite of the scratch bit, with ones in all the bits that must be ignored, and reads it back. */
    public int flipScratch(Mailbox mailbox, int base) {
        mailbox.write(base | CommonRegisters.SCRATCH, ~(scratch & 1));
        return mailbox.read(base | CommonRegisters.SCRATCH);
    }

    public String version() {
        return major + "." + minor;
    }
}
