package dev.gatebook.rest.outbound.protection.threat;

import io.netty.util.NetUtil;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set of IPv4 and IPv6 addresses, as sorted ranges that do not overlap. An IPv4 address stands at its IPv4-mapped place.
 * A range takes 32 bytes, where the trie of the IPAddress library takes over 1,000.
 */
final class AddressRanges {

    record Range(long firstHigh, long firstLow, long lastHigh, long lastLow) {

        /** An address, or a CIDR. Null for anything else. */
        static @Nullable Range parse(String text) {
            int slash = text.indexOf('/');
            String address = slash < 0 ? text : text.substring(0, slash);
            byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
            if (bytes == null) {
                return null;
            }
            int size = address.contains(":") ? 128 : 32;
            String bits = slash < 0 ? Integer.toString(size) : text.substring(slash + 1);
            if (!BITS.matcher(bits).matches() || Integer.parseInt(bits) > size) {
                return null;
            }
            int free = size - Integer.parseInt(bits);
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            long high = bytes.length == 4 ? 0 : buffer.getLong();
            long low =
                    bytes.length == 4 ? 0xFFFF_0000_0000L | Integer.toUnsignedLong(buffer.getInt()) : buffer.getLong();
            return new Range(high & ~ones(free - 64), low & ~ones(free), high | ones(free - 64), low | ones(free));
        }

        private static long ones(int count) {
            return count <= 0 ? 0 : count >= 64 ? -1 : (1L << count) - 1;
        }
    }

    private static final Pattern BITS = Pattern.compile("[0-9]{1,3}");

    /** Four numbers for each range. */
    private final long[] bounds;

    AddressRanges(Stream<Range> ranges) {
        List<Range> sorted = ranges.sorted(
                        (one, other) -> compare(one.firstHigh, one.firstLow, other.firstHigh, other.firstLow))
                .toList();
        long[] merged = new long[4 * sorted.size()];
        int end = 0;
        for (Range range : sorted) {
            boolean apart = end == 0 || compare(range.firstHigh, range.firstLow, merged[end - 2], merged[end - 1]) > 0;
            if (apart) {
                merged[end] = range.firstHigh;
                merged[end + 1] = range.firstLow;
                end += 4;
            }
            if (apart || compare(range.lastHigh, range.lastLow, merged[end - 2], merged[end - 1]) > 0) {
                merged[end - 2] = range.lastHigh;
                merged[end - 1] = range.lastLow;
            }
        }
        bounds = Arrays.copyOf(merged, end);
    }

    boolean holds(String ip) {
        Range address = Range.parse(ip);
        int low = 0;
        int high = address == null ? 0 : bounds.length / 4;
        while (address != null && low < high) {
            int middle = (low + high) >>> 1;
            if (compare(address.firstHigh, address.firstLow, bounds[4 * middle], bounds[4 * middle + 1]) < 0) {
                high = middle;
            } else if (compare(address.firstHigh, address.firstLow, bounds[4 * middle + 2], bounds[4 * middle + 3])
                    > 0) {
                low = middle + 1;
            } else {
                return true;
            }
        }
        return false;
    }

    int bytes() {
        return 8 * bounds.length;
    }

    private static int compare(long high, long low, long otherHigh, long otherLow) {
        return high == otherHigh ? Long.compareUnsigned(low, otherLow) : Long.compareUnsigned(high, otherHigh);
    }
}
