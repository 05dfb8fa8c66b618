package org.xbtest.testcase.gtmac;

import org.xbtest.device.MacAddress;

/** A lane of the card. */
record LaneId(int gt, int lane) {
    private static final MacAddress FIRST_TEST_ADDRESS = new MacAddress(0x06_BB_CC_DD_EE_00L);

    /** The address that {@code test_address} stands for: its last two hex digits are the GT and the lane. */
    MacAddress testAddress() {
        return new MacAddress(FIRST_TEST_ADDRESS.value() + 16L * gt + lane);
    }

    String header() {
        return "Lane[" + lane + "]";
    }

    @Override
    public String toString() {
        return "GT " + gt + " lane " + lane;
    }
}
