package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.cli.Target;
import org.xbtest.design.IpKind;
import org.xbtest.device.CardException;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.PowerIp;
import org.xbtest.testing.Lab;

/** No design at hand has two addressable power IPs, so two cards lend one each. */
class LoadTest {
    @TempDir
    Path folder;

    @Test
    void ipThatNoLongerAnswersDoesNotKeepTheOtherLoaded() {
        Target first = card();
        AtomicBoolean gone = new AtomicBoolean();
        PowerIp failing = powerIp(first, () -> {
            if (gone.get()) {
                throw new CardException(CardException.Reason.GONE, "gone", "None.");
            }
        });
        PowerIp healthy = powerIp(card(), () -> {});
        Load load = new Load(
                List.of(failing, healthy), Set.of(Resource.FF), first.card().clock());
        load.set(20);
        gone.set(true);

        assertThat(load.lower(10)).isTrue();
        assertThat(healthy.read().word()).isEqualTo(0x010033);
        assertThatThrownBy(load::switchOff).hasMessage("gone");
        assertThat(healthy.read().word()).isZero();
    }

    private Target card() {
        Lab lab = new Lab(folder);
        lab.cannedOn("sim", "verify", "-f").exits(0);
        return lab.target();
    }

    private static PowerIp powerIp(Target target, Runnable onAccess) {
        return new PowerIp(
                new Mailbox(target.design().ips(IpKind.POWER).get(0), target.card(), text -> onAccess.run()));
    }
}
