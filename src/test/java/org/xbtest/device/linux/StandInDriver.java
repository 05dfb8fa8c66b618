package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stands where the drivers would, and knows an AMI request only by its number and raw offsets. The rest is libc's. */
final class StandInDriver implements Libc {
    record Request(long number, int bar, long offset, int words) {}

    record Transfer(long offset, long length) {}

    final List<Transfer> transfers = new ArrayList<>();
    final Deque<Integer> transferErrors = new ArrayDeque<>();
    final List<Request> requests = new ArrayList<>();
    final Map<Long, Integer> memory = new HashMap<>();
    final Map<String, Integer> openErrors = new HashMap<>();
    final Map<String, Integer> openFlags = new HashMap<>();
    final Set<Integer> descriptors = new HashSet<>();
    final List<Long> cacheLifetimes = new ArrayList<>();
    int ioctlError;
    int ioctlResult;
    int mmapError;
    long longestTransfer = Long.MAX_VALUE;
    Runnable duringTransfer = () -> {};

    private final Libc real = Libc.system();

    @Override
    public int open(Path path, int flags) throws ErrnoException {
        String name = path.getFileName().toString();
        failIf(openErrors.getOrDefault(name, 0));
        int descriptor = real.open(path, flags);
        openFlags.put(name, flags);
        descriptors.add(descriptor);
        return descriptor;
    }

    @Override
    public void close(int descriptor) {
        assertThat(descriptors.remove(descriptor)).isTrue();
        real.close(descriptor);
    }

    @Override
    public int ioctl(int descriptor, long number, long argument) throws ErrnoException {
        assertThat(descriptors).contains(descriptor);
        if (number == 0x40026106L) {
            cacheLifetimes.add(argument);
            return 0;
        }
        assertThat(number).isIn(0xC0086101L, 0x40086102L);
        ByteBuffer block =
                ByteBuffer.wrap(new Pointer(argument).getByteArray(0, 40)).order(ByteOrder.LITTLE_ENDIAN);
        Request request = new Request(number, block.get(16), block.getLong(24), block.getInt(0));
        requests.add(request);
        failIf(block.get(32) == 1 ? ioctlError : 1);
        failIf(request.words() == 0 ? 22 : 0);
        Pointer words = new Pointer(block.getLong(8));
        for (long at = 0; at < 4L * request.words(); at += 4) {
            if (number == 0xC0086101L) {
                words.setInt(at, memory.getOrDefault(request.offset() + at, 0));
            } else {
                memory.put(request.offset() + at, words.getInt(at));
            }
        }
        return ioctlResult;
    }

    @Override
    public long mmap(long address, long length, int protection, int flags, int descriptor) throws ErrnoException {
        failIf(mmapError);
        return real.mmap(address, length, protection, flags, descriptor);
    }

    @Override
    public void munmap(long address, long length) {
        real.munmap(address, length);
    }

    @Override
    public long pread(int descriptor, long buffer, long length, long offset) throws ErrnoException {
        return real.pread(descriptor, buffer, allowed(descriptor, length, offset), offset);
    }

    @Override
    public long pwrite(int descriptor, long buffer, long length, long offset) throws ErrnoException {
        return real.pwrite(descriptor, buffer, allowed(descriptor, length, offset), offset);
    }

    @Override
    public void flock(int descriptor, int operation) throws ErrnoException {
        real.flock(descriptor, operation);
    }

    private long allowed(int descriptor, long length, long offset) throws ErrnoException {
        duringTransfer.run();
        assertThat(descriptors).contains(descriptor);
        transfers.add(new Transfer(offset, length));
        failIf(transferErrors.isEmpty() ? 0 : transferErrors.remove());
        return Math.min(length, longestTransfer);
    }

    private static void failIf(int errno) throws ErrnoException {
        if (errno != 0) {
            throw new ErrnoException(errno, "errno " + errno);
        }
    }
}
