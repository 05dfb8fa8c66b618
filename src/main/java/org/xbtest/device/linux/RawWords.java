package org.xbtest.device.linux;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteOrder;

/**
 * Ordered 32-bit loads and stores at raw addresses, each a single instruction. Nothing is checked here: a buffer view
 * would check bounds and alignment again for every word, at four times the cost of the access itself.
 */
final class RawWords {
    private static final MethodHandle LOAD =
            bind("getIntVolatile", MethodType.methodType(int.class, Object.class, long.class));
    private static final MethodHandle STORE =
            bind("putOrderedInt", MethodType.methodType(void.class, Object.class, long.class, int.class));
    /** PCIe is little-endian. */
    private static final boolean SWAP = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);

    private RawWords() {}

    static int load(long address) {
        try {
            int value = (int) LOAD.invokeExact(address);
            return SWAP ? Integer.reverseBytes(value) : value;
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void store(long address, int value) {
        try {
            STORE.invokeExact(address, SWAP ? Integer.reverseBytes(value) : value);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static Error unchecked(Throwable thrown) {
        return thrown instanceof Error error ? error : new AssertionError(thrown);
    }

    /** By reflection, because the compiler's warning about {@code sun.misc.Unsafe} cannot be switched off. */
    private static MethodHandle bind(String name, MethodType type) {
        try {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            java.lang.reflect.Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            return MethodHandles.insertArguments(
                    MethodHandles.lookup().findVirtual(unsafe, name, type), 0, instance.get(null), null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java runtime has no raw memory access", e);
        }
    }
}
