package org.xbtest.device.linux;

import org.xbtest.device.Bar;

/** A BAR behind the AMI driver. A run of words is one ioctl, which the driver turns into single 32-bit accesses. */
record AmiBar(AmiNode node, int index, long size) implements Bar {
    @Override
    public int read(long offset) {
        int[] word = new int[1];
        read(offset, word);
        return word[0];
    }

    @Override
    public void write(long offset, int value) {
        write(offset, new int[] {value});
    }

    @Override
    public void read(long offset, int[] words) {
        requireInside(offset, words.length);
        node.read(index, offset, words);
    }

    @Override
    public void write(long offset, int[] words) {
        requireInside(offset, words.length);
        node.write(index, offset, words);
    }
}
