package org.xbtest.sim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.xbtest.ip.map.ControlBlock;

/** One command, as an IP sees it when its start bit rises. What the IP answers reaches the slice when it is done. */
final class Request {
    private final int command;
    private final int data;
    private final IntToLongFunction pointers;
    private final Slice slice;
    private final long time;
    private final Map<Integer, Integer> answer = new LinkedHashMap<>();

    Request(int command, int data, IntToLongFunction pointers, Slice slice, long time) {
        this.pointers = pointers;
        this.command = command;
        this.data = data;
        this.slice = slice;
        this.time = time;
    }

    int command() {
        return command;
    }

    int register() {
        return ControlBlock.REGISTER.get(command);
    }

    int data() {
        return data;
    }

    long pointer(int index) {
        return pointers.applyAsLong(index);
    }

    Slice slice() {
        return slice;
    }

    long time() {
        return time;
    }

    void answer(int word, int value) {
        answer.put(word, value);
    }

    void deliverAnswer() {
        answer.forEach(slice::write);
    }
}
