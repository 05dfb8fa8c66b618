package org.xbtest.sim;

import org.xbtest.design.Ip;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.VerifyRegisters;

/**
 * One set of the registers that every IP, channel and quad has. Only bit 4 and bits 2:0 of a register number are
 * decoded here, so the others alias.
 */
final class CommonBlock {
    private static final Field IS_CONTROL = Field.bit(4);
    private static final Field INDEX = Field.bits(2, 0);
    private static final Field SCRATCH_BIT = Field.bit(0);
    private static final Field RESET_DETECTION_BITS = Field.bits(1, 0);

    private final int[] buildInfo;
    private final boolean scratchStuck;
    private boolean scratch;
    private int resetDetection;
    private int claim;

    CommonBlock(Ip ip, SimSetup setup, int[] buildInfo) {
        this.buildInfo = buildInfo;
        scratchStuck = setup.has(Fault.SCRATCH_STUCK, ip.name());
    }

    /** The register that this number reaches. */
    static int decode(int register) {
        return register & (IS_CONTROL.mask() | INDEX.mask());
    }

    /** The register that this number reaches where bit 4 is not decoded either. */
    static int decodeAsControl(int register) {
        return decode(register) | IS_CONTROL.mask();
    }

    int read(int register) {
        return switch (decode(register)) {
            case CommonRegisters.SCRATCH -> scratch ? CommonRegisters.SCRATCH_SET : CommonRegisters.SCRATCH_CLEAR;
            case CommonRegisters.RESET_DETECTION -> resetDetection;
            case VerifyRegisters.CLAIM -> claim;
            default -> IS_CONTROL.isSet(register) ? 0 : buildInfo[INDEX.get(register)];
        };
    }

    void write(int register, int value) {
        switch (decode(register)) {
            case CommonRegisters.SCRATCH -> scratch = SCRATCH_BIT.isSet(value) && !scratchStuck;
            case CommonRegisters.RESET_DETECTION -> resetDetection = RESET_DETECTION_BITS.get(value);
            case VerifyRegisters.CLAIM ->
                claim = VerifyRegisters.CLAIMED.isSet(value)
                        ? VerifyRegisters.CLAIMED.mask() | VerifyRegisters.CLAIMED_TWICE.of(claim != 0)
                        : 0;
            default -> {}
        }
    }
}
