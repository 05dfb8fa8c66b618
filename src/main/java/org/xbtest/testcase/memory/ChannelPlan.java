package org.xbtest.testcase.memory;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.xbtest.design.Ip;

/** An enabled channel, with one step per entry. */
record ChannelPlan(Ip.Channel channel, ChannelConfig config, List<Step> steps, boolean ownSequence) {
    static String name(Ip.Channel channel) {
        return "channel " + channel.index() + " (" + channel.tag() + ")";
    }

    static String names(Collection<ChannelPlan> channels) {
        return channels.size() == 1
                ? channels.iterator().next().name()
                : channels.stream()
                        .map(plan -> Integer.toString(plan.index()))
                        .collect(Collectors.joining(", ", "channels ", ""));
    }

    String name() {
        return name(channel);
    }

    int index() {
        return channel.index();
    }
}
