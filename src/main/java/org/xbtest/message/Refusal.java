package org.xbtest.message;

import java.util.List;
import java.util.stream.Collectors;

/** The input or the set-up cannot be used. Carries every reason, ready to be logged. */
public final class Refusal extends RuntimeException {
    private final transient List<Message> reasons;

    public Refusal(List<Message> reasons) {
        super(reasons.stream().map(Message::toString).collect(Collectors.joining("\n")));
        this.reasons = List.copyOf(reasons);
    }

    public Refusal(Message reason) {
        this(List.of(reason));
    }

    public List<Message> reasons() {
        return reasons;
    }
}
