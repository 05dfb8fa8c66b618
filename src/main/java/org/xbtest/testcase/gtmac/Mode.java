package org.xbtest.testcase.gtmac;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xbtest.ip.mac.LaneRate;
import org.xbtest.ip.mac.LinkMode;
import org.xbtest.ip.mac.LinkMode.Fec;

/** The modes of a sequence entry. A test file spells them in lower case. */
enum Mode {
    CONF_10GBE_NO_FEC(LaneRate.GBE_10, Fec.NONE),
    CONF_10GBE_C74_FEC(LaneRate.GBE_10, Fec.CLAUSE_74),
    CONF_25GBE_NO_FEC(LaneRate.GBE_25, Fec.NONE),
    CONF_25GBE_C74_FEC(LaneRate.GBE_25, Fec.CLAUSE_74),
    CONF_25GBE_RS_FEC(LaneRate.GBE_25, Fec.REED_SOLOMON),
    CLEAR_STATUS,
    RUN,
    CHECK_STATUS,
    TX_RST,
    RX_RST,
    TX_RX_RST;

    private final @Nullable LaneRate rate;
    private final Fec fec;

    Mode() {
        this(null, Fec.NONE);
    }

    Mode(@Nullable LaneRate rate, Fec fec) {
        this.rate = rate;
        this.fec = fec;
    }

    /** Present for the modes that configure. */
    Optional<LinkMode> link() {
        return rate == null ? Optional.empty() : Optional.of(new LinkMode(rate, fec));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
