package org.xbtest.testcase.gtprbs;

import java.util.List;
import org.xbtest.design.Ip;
import org.xbtest.result.Track;

/** One GT PRBS IP, resolved. */
record SinglePrbsPlan(Ip ip, Track track, List<Lane> lanes, boolean noReference, List<Mode> modes) {
    record Lane(int index, boolean enabled, int word, double berLimit) {}

    enum Mode {
        INSERT_ERROR_LANE_0,
        INSERT_ERROR_LANE_1,
        INSERT_ERROR_LANE_2,
        INSERT_ERROR_LANE_3,
        CONF_25GBE,
        TX_RX_RST,
        CLEAR_STATUS,
        RUN,
        CHECK_STATUS
    }
}
