package org.xbtest.run.sensor;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id5;
import org.xbtest.result.Origin;

/** What the watch over the sensors says. */
public final class SensorMessages {
    public static final Origin ORIGIN = Origin.of("DEVICE_MGMT");

    public static final Id4 MIN_ABOVE_MAX = new Id4("ITF_118");
    public static final Id2 ALREADY_MONITORED = new Id2("ITF_124");
    public static final Id2 REPEATED_SENSOR = new Id2("ITF_129");
    public static final Id2 NOW_MONITORED = new Id2("ITF_132");
    public static final Id3 NO_SUCH_SENSOR = new Id3("ITF_133");
    public static final Id0 NO_SENSORS = new Id0("ITF_177");
    public static final Id1 SLOW_READ = new Id1("MGT_010");
    public static final Id1 TEMPERATURE_LOST = new Id1("MGT_902");
    public static final Id0 NEVER_SAMPLED = new Id0("MGT_904");

    static final Id5 WARNING_THRESHOLD = new Id5("MGT_005");
    static final Id5 ERROR_THRESHOLD = new Id5("MGT_016");
    static final Id5 ABORT_THRESHOLD = new Id5("MGT_019");
    static final Id3 OWN_WARNING_LIMIT = new Id3("MGT_900");
    static final Id3 OWN_CRITICAL_LIMIT = new Id3("MGT_901");
    static final Id2 THRESHOLD_NEVER_CHECKED = new Id2("MGT_903");
    static final Id3 CARD_LIMIT = new Id3("MGT_905");
    static final Id3 NO_VALUE = new Id3("ITF_175");
    static final Id4 MANY_FAILED_SAMPLES = new Id4("MGT_023");
    static final Id4 SOME_FAILED_SAMPLES = new Id4("MGT_024");

    private SensorMessages() {}
}
