package org.xbtest.result;

import java.util.ArrayList;
import java.util.List;

/** Who says a message: one to three log headers, such as {@code GT_MAC[0]} and {@code Lane[2]}. */
public record Origin(List<String> headers) {
    public static final Origin GENERAL = of("GENERAL");

    public static Origin of(String header) {
        return new Origin(List.of(header));
    }

    public Origin sub(String header) {
        List<String> longer = new ArrayList<>(headers);
        longer.add(header);
        return new Origin(List.copyOf(longer));
    }
}
