package org.xbtest.device;

/** The PCIe generation and lane count in use, and the most the card can do. Zero means unknown. */
public record PcieLink(int generation, int width, int maxGeneration, int maxWidth) {
    @Override
    public String toString() {
        return "Gen" + generation + " x" + width;
    }
}
