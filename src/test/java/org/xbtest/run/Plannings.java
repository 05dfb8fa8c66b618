package org.xbtest.run;

import java.util.List;
import org.xbtest.design.Design;
import org.xbtest.device.CardInfo;
import org.xbtest.device.MacAddress;
import org.xbtest.device.PcieLink;

/** Lets tests in other packages plan for a card that has only an identity. */
public final class Plannings {
    private Plannings() {}

    public static Planning withAddresses(Design design, List<MacAddress> board) {
        return new Planning(
                design,
                new CardInfo("sim", "", CardInfo.READY, "", "", "", "", "", new PcieLink(5, 8, 5, 8), board, true));
    }
}
