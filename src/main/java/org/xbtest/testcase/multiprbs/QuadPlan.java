package org.xbtest.testcase.multiprbs;

import java.util.List;
import org.xbtest.design.Ip;
import org.xbtest.result.Track;

/** One GT's test, fully resolved. The modes go with the entries of the track. */
record QuadPlan(Family family, Ip ip, int gt, Track track, List<Lane> lanes, boolean noReference, List<Mode> modes) {
    /** @param word for the lane's settings register */
    record Lane(int index, boolean enabled, int word, double berLimit) {}

    enum Mode {
        CONF_GT,
        TX_RX_RST,
        TX_RST,
        RX_RST,
        TX_DATAPATH_RST,
        RX_DATAPATH_RST,
        CLEAR_STATUS,
        RUN,
        CHECK_STATUS,
        INSERT_ERROR_LANE_0,
        INSERT_ERROR_LANE_1,
        INSERT_ERROR_LANE_2,
        INSERT_ERROR_LANE_3;

        /** False for the modes that set the quad up, whose seconds are usually cleared again. */
        boolean measures() {
            return compareTo(RUN) >= 0;
        }
    }
}
