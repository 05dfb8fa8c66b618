package org.xbtest.testcase.power;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id5;

/** What the power test says. */
final class PowerMessages {
    static final Id2 NOT_HERE = new Id2("CMN_050");
    static final Id0 NO_TEMPERATURE_SENSOR = new Id0("PWR_900");
    static final Id0 NO_POWER_SENSOR = new Id0("PWR_901");
    static final Id2 RATE_OR_TARGET = new Id2("PWR_902");
    static final Id1 RESOURCE_OFF = new Id1("PWR_001");

    static final Id0 STARTING = new Id0("PWR_025");
    static final Id1 AVERAGING = new Id1("PWR_012");
    static final Id5 AVERAGE = new Id5("PWR_013");
    static final Id1 IDLE_POWER = new Id1("PWR_043");
    static final Id1 REMOVING_LOAD = new Id1("PWR_054");
    static final Id1 NO_NEW_SAMPLE = new Id1("PWR_059");
    static final Id5 RAMPING = new Id5("PWR_060");
    static final Id1 AVERAGING_GIVEN_UP = new Id1("PWR_061");

    static final Id4 LOAD_LOST = new Id4("PWR_903");
    static final Id0 ENTRY_SKIPPED = new Id0("PWR_904");
    static final Id4 NO_RESPONSE = new Id4("PWR_905");
    static final Id0 POWER_UNKNOWN = new Id0("PWR_906");

    static final Id3 APPROACHING = new Id3("PWR_907");
    static final Id3 OUT_OF_REACH = new Id3("PWR_908");
    static final Id3 NOT_SETTLED = new Id3("PWR_909");
    static final Id2 TARGET_NOT_MEASURED = new Id2("PWR_910");
    static final Id2 MEAN_OFF_TARGET = new Id2("PWR_911");
    static final Id4 TARGET_NOT_HELD = new Id4("PWR_912");
    static final Id3 TARGET_HELD = new Id3("PWR_913");

    private PowerMessages() {}
}
