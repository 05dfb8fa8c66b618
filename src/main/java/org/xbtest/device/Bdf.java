package org.xbtest.device;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address of a PCI function. */
public record Bdf(int domain, int bus, int device, int function) {
    private static final Pattern SPELLING =
            Pattern.compile("(?:(\\p{XDigit}{1,7}):)?(\\p{XDigit}{1,2}):([01]?\\p{XDigit})\\.([0-7])");

    /** Reads {@code [domain:]bus:device.function}, in hex of either case, padded or not. */
    public static Optional<Bdf> parse(String text) {
        Matcher match = SPELLING.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        String domain = match.group(1);
        return Optional.of(new Bdf(
                domain == null ? 0 : Integer.parseInt(domain, 16),
                Integer.parseInt(match.group(2), 16),
                Integer.parseInt(match.group(3), 16),
                Integer.parseInt(match.group(4), 16)));
    }

    /** {@code bb:dd.f}, as the AMI driver lists it. */
    public String withoutDomain() {
        return String.format(Locale.ROOT, "%02x:%02x.%x", bus, device, function);
    }

    /** {@code dddd:bb:dd.f}, as sysfs names it. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%04x:%s", domain, withoutDomain());
    }
}
